package java.util;

import java.io.Serializable;
import mvm.util.EntryView;

/** A map in an array indexed by the keys' ordinals. */
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Cloneable, Serializable {
    private final K[] keys;
    private Map.Entry<K, V>[] entries;
    private int size;

    public EnumMap(Class<K> type) {
        this(type.getEnumConstants());
    }

    public EnumMap(Map<K, ? extends V> source) {
        this(keysOf(source));
        putAll(source);
    }

    public EnumMap(EnumMap<K, ? extends V> source) {
        this((Map<K, ? extends V>) source);
    }

    private EnumMap(K[] keys) {
        this.keys = keys;
        entries = new Map.Entry[keys.length];
    }

    private static <K extends Enum<K>> K[] keysOf(Map<K, ?> source) {
        if (source instanceof EnumMap<?, ?> map) return (K[]) map.keys;
        if (source.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
        return source.keySet().iterator().next().getDeclaringClass().getEnumConstants();
    }

    static boolean isIn(Enum<?>[] universe, Object key) {
        return key instanceof Enum<?> constant && constant.ordinal() < universe.length
                && universe[constant.ordinal()] == key;
    }

    static int ordinalIn(Enum<?>[] universe, Enum<?> key) {
        int ordinal = key.ordinal();
        if (isIn(universe, key)) return ordinal;
        String wanted = universe.length == 0 ? "an empty enum" : universe[0].getDeclaringClass().toString();
        throw new ClassCastException(key.getClass() + " != " + wanted);
    }

    public int size() {
        return size;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V get(Object key) {
        Map.Entry<K, V> entry = find(key);
        return entry == null ? null : entry.getValue();
    }

    public V put(K key, V value) {
        int ordinal = ordinalIn(keys, key);
        if (entries[ordinal] != null) return entries[ordinal].setValue(value);
        entries[ordinal] = new AbstractMap.SimpleEntry<K, V>(key, value);
        size++;
        return null;
    }

    public V remove(Object key) {
        Map.Entry<K, V> entry = find(key);
        if (entry == null) return null;
        entries[entry.getKey().ordinal()] = null;
        size--;
        return entry.getValue();
    }

    public void clear() {
        entries = new Map.Entry[keys.length];
        size = 0;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor();
            }
        };
    }

    public EnumMap<K, V> clone() {
        EnumMap<K, V> copy = (EnumMap<K, V>) shallowCopy();
        copy.entries = new Map.Entry[keys.length];
        for (int i = 0; i < keys.length; i++) {
            if (entries[i] != null) copy.entries[i] = new AbstractMap.SimpleEntry<K, V>(entries[i]);
        }
        return copy;
    }

    private Map.Entry<K, V> find(Object key) {
        return isIn(keys, key) ? entries[((Enum<?>) key).ordinal()] : null;
    }

    /** Tolerates changes to the map. */
    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private int ordinal;
        private K returned;

        public boolean hasNext() {
            while (ordinal < entries.length && entries[ordinal] == null) ordinal++;
            return ordinal < entries.length;
        }

        public Map.Entry<K, V> next() {
            if (!hasNext()) throw new NoSuchElementException();
            returned = keys[ordinal];
            return entries[ordinal++];
        }

        public void remove() {
            if (returned == null) throw new IllegalStateException();
            EnumMap.this.remove(returned);
            returned = null;
        }
    }
}
