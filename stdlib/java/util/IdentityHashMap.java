package java.util;

import java.io.Serializable;
import mvm.util.EntryView;
import mvm.util.KeyView;
import mvm.util.ValueView;

/** A map that tells keys and values apart by {@code ==}. */
public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private HashMap<Identity, Map.Entry<K, V>> entries = new HashMap<>();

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

    private static final class Pair<K, V> extends Pairing<K, V> {
        Pair(K key, V value) {
            super(key, value);
        }

        public boolean equals(Object object) {
            return object instanceof Map.Entry<?, ?> other && other.getKey() == key && other.getValue() == value;
        }

        public int hashCode() {
            return System.identityHashCode(key) ^ System.identityHashCode(value);
        }
    }

    public IdentityHashMap() {}

    public IdentityHashMap(int expectedSize) {
        if (expectedSize < 0) throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
    }

    public IdentityHashMap(Map<? extends K, ? extends V> source) {
        putAll(source);
    }

    public int size() {
        return entries.size();
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public boolean containsValue(Object value) {
        for (Map.Entry<K, V> entry : entries.values()) {
            if (entry.getValue() == value) return true;
        }
        return false;
    }

    public V get(Object key) {
        return valueOf(find(key));
    }

    public V put(K key, V value) {
        Map.Entry<K, V> known = entries.putIfAbsent(new Identity(key), new Pair<K, V>(key, value));
        return known == null ? null : known.setValue(value);
    }

    public V remove(Object key) {
        return valueOf(entries.remove(new Identity(key)));
    }

    public void clear() {
        entries.clear();
    }

    public Set<K> keySet() {
        return new KeyView<K, V>(this) {
            public boolean removeAll(Collection<?> other) {
                return removeWhere(Objects.requireNonNull(other), true);
            }

            public int hashCode() {
                int sum = 0;
                for (K key : this) sum += System.identityHashCode(key);
                return sum;
            }
        };
    }

    public Collection<V> values() {
        return new ValueView<K, V>(this) {
            public boolean remove(Object value) {
                for (Iterator<V> cursor = iterator(); cursor.hasNext();) {
                    if (cursor.next() == value) {
                        cursor.remove();
                        return true;
                    }
                }
                return false;
            }
        };
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return entries.values().iterator();
            }

            public boolean contains(Object object) {
                return object instanceof Map.Entry<?, ?> entry && Objects.equals(find(entry.getKey()), entry);
            }

            public boolean removeAll(Collection<?> other) {
                return removeWhere(Objects.requireNonNull(other), true);
            }
        };
    }

    public boolean equals(Object object) {
        return object instanceof Map<?, ?> other && entrySet().equals(other.entrySet());
    }

    public Object clone() {
        IdentityHashMap<K, V> copy = (IdentityHashMap<K, V>) shallowCopy();
        copy.entries = new HashMap<>();
        copy.putAll(this);
        return copy;
    }

    private Map.Entry<K, V> find(Object key) {
        return entries.get(new Identity(key));
    }

    private V valueOf(Map.Entry<K, V> entry) {
        return entry == null ? null : entry.getValue();
    }
}
