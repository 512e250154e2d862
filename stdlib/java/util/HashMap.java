package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import mvm.util.EntryView;
import mvm.util.KeyView;
import mvm.util.ValueView;

/**
 * A hash table with a chain in each bucket, and a search tree beside each long chain.
 *
 * <p>Programs print hash maps, so everything that decides the order of iteration follows the JDK: the spreading of hash
 * codes, the size of the table and the moment it doubles, and the end of the chain that a new key joins.
 */
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private static final int DEFAULT_CAPACITY = 16;
    private static final int MAX_CAPACITY = 1 << 30;
    private static final float DEFAULT_LOAD_FACTOR = 0.75f;

    /** A chain of this length doubles a table of fewer than {@code SMALL_TABLE} buckets, and else gets a tree. */
    private static final int LONG_CHAIN = 8;
    private static final int SMALL_TABLE = 64;

    /** When a table doubles, a part of a tree that is no longer than this becomes a plain chain again. */
    private static final int SHORT_CHAIN = 6;

    /** Null until the first insertion. */
    private Node<K, V>[] table;

    /** The size of the first table, or 0 if nothing has asked for one. */
    private int firstCapacity;
    private float loadFactor = DEFAULT_LOAD_FACTOR;

    /** The table doubles when it holds more keys than this. */
    private int threshold;
    /** For each bucket its tree, if it has one. Null until some bucket does. */
    private Crowd<K, V>[] crowds;
    int size;
    int modCount;

    static class Node<K, V> extends Pairing<K, V> {
        final int hash;
        /** Its number in its bucket's tree, if there is one. */
        int place;
        Node<K, V> next;

        Node(int hash, K key, V value) {
            super(key, value);
            this.hash = hash;
        }
    }

    public HashMap() {}

    public HashMap(int capacity) {
        this(capacity, DEFAULT_LOAD_FACTOR);
    }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        this.loadFactor = loadFactor;
        firstCapacity = powerOfTwoFor(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        copyFrom(source, true);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public V get(Object key) {
        Node<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    public V getOrDefault(Object key, V fallback) {
        Node<K, V> node = find(key);
        return node == null ? fallback : node.value;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V put(K key, V value) {
        Node<K, V> node = findOrAppend(key, value);
        if (node == null) return null;
        V old = node.value;
        node.value = value;
        return old;
    }

    public V putIfAbsent(K key, V value) {
        Node<K, V> node = findOrAppend(key, value);
        if (node == null) return null;
        V old = node.value;
        if (old == null) node.value = value;
        return old;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        copyFrom(other, false);
    }

    public V remove(Object key) {
        Node<K, V> node = find(key);
        if (node == null) return null;
        unlink(node);
        return node.value;
    }

    public void clear() {
        modCount++;
        if (size == 0) return;
        size = 0;
        crowds = null;
        for (int i = 0; i < table.length; i++) table[i] = null;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        Node<K, V> node = findForUpdate(key);
        if (node != null && node.value != null) {
            accessed(node);
            return node.value;
        }
        int expectedModCount = modCount;
        V value = function.apply(key);
        checkUnchanged(expectedModCount);
        return value == null ? null : update(node, key, value);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Node<K, V> node = find(key);
        return node == null || node.value == null ? null : recompute(node, key, function);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return recompute(findForUpdate(key), key, function);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        if (value == null) throw new NullPointerException();
        Node<K, V> node = findForUpdate(key);
        if (node != null && node.value != null) {
            int expectedModCount = modCount;
            value = function.apply(node.value, value);
            checkUnchanged(expectedModCount);
        }
        return update(node, key, value);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expectedModCount = modCount;
        for (Node<K, V> node = firstNode(); node != null; node = nodeAfter(node)) action.accept(node.key, node.value);
        checkUnchanged(expectedModCount);
    }

    public boolean replace(K key, V expected, V value) {
        Node<K, V> node = findPair(key, expected);
        if (node == null) return false;
        node.value = value;
        accessed(node);
        return true;
    }

    public V replace(K key, V value) {
        Node<K, V> node = find(key);
        if (node == null) return null;
        accessed(node);
        return node.setValue(value);
    }

    public boolean remove(Object key, Object value) {
        Node<K, V> node = findPair(key, value);
        if (node != null) unlink(node);
        return node != null;
    }

    /** Unlike {@code get}, this is no access that would reorder a {@link LinkedHashMap}. */
    private Node<K, V> findPair(Object key, Object value) {
        Node<K, V> node = find(key);
        return node != null && Objects.equals(value, node.value) ? node : null;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return new EntryCursor<>(HashMap.this);
            }

            public boolean contains(Object object) {
                return object instanceof Map.Entry<?, ?> entry && findPair(entry.getKey(), entry.getValue()) != null;
            }
        };
    }

    public Set<K> keySet() {
        return new KeyView<K, V>(this) {
            public Iterator<K> iterator() {
                return new KeyCursor<>(HashMap.this);
            }
        };
    }

    public Collection<V> values() {
        return new ValueView<K, V>(this) {
            public Iterator<V> iterator() {
                return new ValueCursor<>(HashMap.this);
            }
        };
    }

    public Object clone() {
        HashMap<K, V> copy = (HashMap<K, V>) shallowCopy();
        copy.table = null;
        copy.crowds = null;
        copy.firstCapacity = 0;
        copy.threshold = 0;
        copy.size = 0;
        copy.forgetOrder();
        copy.copyFrom(this, true);
        return copy;
    }

    // The hooks through which LinkedHashMap keeps its own order.

    Node<K, V> newNode(int hash, K key, V value) {
        return new Node<>(hash, key, value);
    }

    void accessed(Node<K, V> node) {}

    void inserted() {}

    void forgetOrder() {}

    Node<K, V> firstNode() {
        return size == 0 ? null : firstNodeFrom(0);
    }

    Node<K, V> nodeAfter(Node<K, V> node) {
        return node.next != null ? node.next : firstNodeFrom((node.hash & (table.length - 1)) + 1);
    }

    final void unlink(Node<K, V> node) {
        unlink(node, true);
    }

    /** An iterator must not have the rest of the chain reordered. */
    void unlink(Node<K, V> node, boolean mayReorder) {
        int index = node.hash & (table.length - 1);
        Node<K, V> before = table[index];
        if (crowds != null && crowds[index] != null) {
            if (!crowds[index].remove(node, mayReorder)) crowds[index] = null;
        } else if (before == node) {
            table[index] = node.next;
        } else {
            while (before.next != node) before = before.next;
            before.next = node.next;
        }
        size--;
        modCount++;
    }

    final Node<K, V> find(Object key) {
        Node<K, V>[] buckets = table;
        if (buckets == null) return null;
        int hash = spread(key);
        int index = hash & (buckets.length - 1);
        if (crowds != null && crowds[index] != null) return crowds[index].find(hash, key);
        for (Node<K, V> node = buckets[index]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || (key != null && key.equals(node.key)))) return node;
        }
        return null;
    }

    /** Returns the key's node if it has one; otherwise adds one at the end of its chain and returns null. */
    final Node<K, V> findOrAppend(K key, V value) {
        if (table == null) grow();
        int hash = spread(key);
        int index = hash & (table.length - 1);
        Crowd<K, V> crowd = crowds == null ? null : crowds[index];
        Node<K, V> last = null;
        int chainLength = 0;
        for (Node<K, V> node = crowd == null ? table[index] : crowd.find(hash, key); node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || (key != null && key.equals(node.key)))) {
                accessed(node);
                return node;
            }
            last = node;
            chainLength++;
        }
        Node<K, V> added = newNode(hash, key, value);
        if (crowd != null) {
            crowd.add(added);
        } else if (last == null) {
            table[index] = added;
        } else {
            last.next = added;
            if (chainLength >= LONG_CHAIN) relieve(index);
        }
        modCount++;
        if (++size > threshold) grow();
        inserted();
        return null;
    }

    /** Unlike {@code put}, the computing methods make room before they look, and not after they add. */
    private Node<K, V> findForUpdate(K key) {
        if (table == null || size > threshold) grow();
        return find(key);
    }

    private V recompute(Node<K, V> node, K key, BiFunction<? super K, ? super V, ? extends V> function) {
        int expectedModCount = modCount;
        V value = function.apply(key, node == null ? null : node.value);
        checkUnchanged(expectedModCount);
        return update(node, key, value);
    }

    /** Stores a computed value for a key, whose node may be null. A null value removes the key. */
    private V update(Node<K, V> node, K key, V value) {
        if (value == null) {
            if (node != null) unlink(node);
        } else if (node == null) {
            prepend(key, value);
        } else {
            node.value = value;
            accessed(node);
        }
        return value;
    }

    private void prepend(K key, V value) {
        int hash = spread(key);
        int index = hash & (table.length - 1);
        Node<K, V> added = newNode(hash, key, value);
        if (crowds != null && crowds[index] != null) {
            crowds[index].add(added);
        } else {
            added.next = table[index];
            table[index] = added;
            if (chainLength(added) >= LONG_CHAIN) relieve(index);
        }
        modCount++;
        size++;
        inserted();
    }

    /** Stores all of {@code source}. A map that is {@code underConstruction} evicts nothing. */
    void copyFrom(Map<? extends K, ? extends V> source, boolean underConstruction) {
        int count = source.size();
        if (count == 0) return;
        if (table == null) {
            int needed = powerOfTwoFor((int) (count / loadFactor + 1));
            if (needed > firstCapacity) firstCapacity = needed;
        }
        while (table != null && count > threshold) grow();
        for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
            Node<K, V> node = findOrAppend(entry.getKey(), entry.getValue());
            if (node != null) node.value = entry.getValue();
        }
    }

    private void relieve(int index) {
        if (table.length < SMALL_TABLE) {
            grow();
            return;
        }
        if (crowds == null) crowds = new Crowd[table.length];
        crowds[index] = new Crowd<>(table, index);
    }

    /** Follows a doubling. A tree whose chain has gone to one bucket whole keeps its shape. */
    private void splitCrowds() {
        Crowd<K, V>[] old = crowds;
        crowds = new Crowd[table.length];
        for (int index = 0; index < table.length; index++) {
            Crowd<K, V> crowd = old[index & (old.length - 1)];
            if (crowd == null || chainLength(table[index]) <= SHORT_CHAIN) continue;
            crowds[index] = table[index ^ old.length] == null ? crowd.moveTo(table, index) : new Crowd<>(table, index);
        }
    }

    /** Makes or doubles the table. Each chain splits in two, and both halves keep their order. */
    private void grow() {
        Node<K, V>[] old = table;
        int capacity = old != null ? 2 * old.length : firstCapacity > 0 ? firstCapacity : DEFAULT_CAPACITY;
        Node<K, V>[] buckets = new Node[capacity];
        table = buckets;
        threshold = capacity == MAX_CAPACITY ? Integer.MAX_VALUE : (int) (capacity * loadFactor);
        if (old == null) return;
        for (int low = 0; low < old.length; low++) {
            Node<K, V> lowEnd = null;
            Node<K, V> highEnd = null;
            for (Node<K, V> node = old[low]; node != null; node = node.next) {
                boolean moves = (node.hash & old.length) != 0;
                Node<K, V> end = moves ? highEnd : lowEnd;
                if (end == null) {
                    buckets[node.hash & (capacity - 1)] = node;
                } else {
                    end.next = node;
                }
                if (moves) {
                    highEnd = node;
                } else {
                    lowEnd = node;
                }
            }
            if (lowEnd != null) lowEnd.next = null;
            if (highEnd != null) highEnd.next = null;
        }
        if (crowds != null) splitCrowds();
    }

    private Node<K, V> firstNodeFrom(int index) {
        Node<K, V>[] buckets = table;
        for (; index < buckets.length; index++) {
            if (buckets[index] != null) return buckets[index];
        }
        return null;
    }

    private void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) throw new ConcurrentModificationException();
    }

    private static int spread(Object key) {
        if (key == null) return 0;
        int hash = key.hashCode();
        return hash ^ (hash >>> 16);
    }

    private static int chainLength(Node<?, ?> node) {
        int length = 0;
        for (; node != null; node = node.next) length++;
        return length;
    }

    private static int powerOfTwoFor(int count) {
        int capacity = 1;
        while (capacity < count && capacity < MAX_CAPACITY) capacity *= 2;
        return capacity;
    }

    private abstract static class Cursor<K, V> {
        private final HashMap<K, V> map;
        private Node<K, V> upcoming;
        private Node<K, V> last;
        private int expectedModCount;

        Cursor(HashMap<K, V> map) {
            this.map = map;
            upcoming = map.firstNode();
            expectedModCount = map.modCount;
        }

        public final boolean hasNext() {
            return upcoming != null;
        }

        final Node<K, V> nextNode() {
            if (map.modCount != expectedModCount) throw new ConcurrentModificationException();
            Node<K, V> node = upcoming;
            if (node == null) throw new NoSuchElementException();
            upcoming = map.nodeAfter(node);
            last = node;
            return node;
        }

        public final void remove() {
            if (last == null) throw new IllegalStateException();
            map.checkUnchanged(expectedModCount);
            map.unlink(last, false);
            last = null;
            expectedModCount = map.modCount;
        }
    }

    static final class KeyCursor<K, V> extends Cursor<K, V> implements Iterator<K> {
        KeyCursor(HashMap<K, V> map) {
            super(map);
        }

        public K next() {
            return nextNode().key;
        }
    }

    private static final class ValueCursor<K, V> extends Cursor<K, V> implements Iterator<V> {
        ValueCursor(HashMap<K, V> map) {
            super(map);
        }

        public V next() {
            return nextNode().value;
        }
    }

    private static final class EntryCursor<K, V> extends Cursor<K, V> implements Iterator<Map.Entry<K, V>> {
        EntryCursor(HashMap<K, V> map) {
            super(map);
        }

        public Map.Entry<K, V> next() {
            return nextNode();
        }
    }
}
