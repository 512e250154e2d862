package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import mvm.util.ChainedMap;

/** The older hash map, which holds no nulls and has an order of its own. */
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    /** A {@link Table}, except in {@link Properties}, which has another order. */
    ChainedMap<K, V> entries;
    private boolean isHashing;

    private static final class Table<K, V> extends ChainedMap<K, V> {
        final float loadFactor;

        Table(int capacity, float loadFactor) {
            super(capacity);
            this.loadFactor = loadFactor;
        }

        int bucket(int hash) {
            return (hash & Integer.MAX_VALUE) % table.length;
        }

        int bucketInTurn(int turn, int buckets) {
            return buckets - 1 - turn;
        }

        boolean failsFast() {
            return true;
        }

        void insert(ChainedMap.Node<K, V> node) {
            if (size >= (int) (table.length * loadFactor)) grow();
            pushOnChain(node);
        }

        void grow() {
            Object[] nodes = entrySet().toArray();
            table = new ChainedMap.Node[2 * table.length + 1];
            modCount++;
            for (Object moved : nodes) pushOnChain((ChainedMap.Node<K, V>) moved);
        }

        ChainedMap<K, V> copy() {
            Table<K, V> copy = new Table<>(table.length, loadFactor);
            Object[] nodes = entrySet().toArray();
            for (int i = nodes.length - 1; i >= 0; i--) {
                Map.Entry<K, V> entry = (Map.Entry<K, V>) nodes[i];
                copy.put(entry.getKey(), entry.getValue());
            }
            return copy;
        }
    }

    public Hashtable() {
        this(11);
    }

    public Hashtable(int capacity) {
        this(capacity, 0.75f);
    }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        entries = new Table<>(Math.max(capacity, 1), loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11));
        putAll(source);
    }

    public int size() {
        return entries.size();
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public boolean contains(Object value) {
        return entries.containsValue(Objects.requireNonNull(value));
    }

    public boolean containsValue(Object value) {
        return contains(value);
    }

    public boolean containsKey(Object key) {
        return entries.containsKey(key);
    }

    public V get(Object key) {
        return entries.get(key);
    }

    public V put(K key, V value) {
        return entries.put(key, value);
    }

    public V remove(Object key) {
        return entries.remove(key);
    }

    public V putIfAbsent(K key, V value) {
        return entries.putIfAbsent(key, value);
    }

    public V replace(K key, V value) {
        return entries.replace(key, value);
    }

    public boolean replace(K key, V expected, V value) {
        return entries.replace(key, expected, value);
    }

    public boolean remove(Object key, Object value) {
        return entries.remove(key, Objects.requireNonNull(value));
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        if (!(entries instanceof Table)) {
            entries.putAll(other);
            return;
        }
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) put(entry.getKey(), entry.getValue());
    }

    public void clear() {
        entries.clear();
    }

    public Enumeration<K> keys() {
        return enumerate(entry -> entry.getKey());
    }

    public Enumeration<V> elements() {
        return enumerate(entry -> entry.getValue());
    }

    private <T> Enumeration<T> enumerate(Function<Map.Entry<K, V>, T> part) {
        Iterator<Map.Entry<K, V>> cursor = entries.lenientIterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() {
                return cursor.hasNext();
            }

            public T nextElement() {
                return part.apply(cursor.next());
            }
        };
    }

    protected void rehash() {
        if (entries instanceof Table<K, V> table) table.grow();
    }

    public Set<K> keySet() {
        return entries.keySet();
    }

    public Collection<V> values() {
        return entries.values();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return entries.entrySet();
    }

    public boolean equals(Object object) {
        return entries.equals(object);
    }

    /** A table that holds itself counts there as zero. */
    public int hashCode() {
        if (isHashing) return 0;
        isHashing = true;
        try {
            return entries.hashCode();
        } finally {
            isHashing = false;
        }
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        entries.visit(entry -> action.accept(entry.getKey(), entry.getValue()));
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        entries.visit(entry -> entry.setValue(function.apply(entry.getKey(), entry.getValue())));
    }

    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Map.Entry<K, V> entry : entrySet()) text.add(show(entry.getKey()) + "=" + show(entry.getValue()));
        return text.toString();
    }

    private String show(Object part) {
        return part == this ? "(this Map)" : part.toString();
    }

    public Object clone() {
        try {
            Hashtable<K, V> copy = (Hashtable<K, V>) super.clone();
            copy.entries = entries.copy();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
