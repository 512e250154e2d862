package java.util;

import java.io.Serializable;
import mvm.util.EntryView;

/** A map that tells keys apart by {@code ==}. */
public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private final HashMap<Identity, Map.Entry<K, V>> entries = new HashMap<>();

    private static final class Identity {
        private final Object key;

        Identity(Object key) {
            this.key = key;
        }

        public boolean equals(Object other) {
            return other instanceof Identity identity && identity.key == key;
        }

        public int hashCode() {
            return System.identityHashCode(key);
        }
    }

    public IdentityHashMap() {}

    public IdentityHashMap(int expectedSize) {}

    public IdentityHashMap(Map<? extends K, ? extends V> source) {
        putAll(source);
    }

    public int size() {
        return entries.size();
    }

    public boolean containsKey(Object key) {
        return entries.containsKey(new Identity(key));
    }

    public boolean containsValue(Object value) {
        for (Map.Entry<K, V> entry : entries.values()) {
            if (entry.getValue() == value) return true;
        }
        return false;
    }

    public V get(Object key) {
        return valueOf(entries.get(new Identity(key)));
    }

    public V put(K key, V value) {
        return valueOf(entries.put(new Identity(key), new AbstractMap.SimpleEntry<K, V>(key, value)));
    }

    public V remove(Object key) {
        return valueOf(entries.remove(new Identity(key)));
    }

    public void clear() {
        entries.clear();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return entries.values().iterator();
            }
        };
    }

    public Object clone() {
        return new IdentityHashMap<K, V>(this);
    }

    private V valueOf(Map.Entry<K, V> entry) {
        return entry == null ? null : entry.getValue();
    }
}
