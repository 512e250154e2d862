package java.util;

import java.io.Serializable;
import mvm.util.EntryView;
import mvm.util.KeyView;
import mvm.util.ValueView;

/** Builds a whole map from {@code entrySet}. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    protected AbstractMap() {}

    public abstract Set<Map.Entry<K, V>> entrySet();

    public int size() {
        return entrySet().size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean containsKey(Object key) {
        return search(entrySet().iterator(), key) != null;
    }

    public boolean containsValue(Object value) {
        for (Map.Entry<K, V> entry : entrySet()) {
            if (Objects.equals(value, entry.getValue())) return true;
        }
        return false;
    }

    public V get(Object key) {
        Map.Entry<K, V> entry = search(entrySet().iterator(), key);
        return entry == null ? null : entry.getValue();
    }

    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public V remove(Object key) {
        Iterator<Map.Entry<K, V>> cursor = entrySet().iterator();
        Map.Entry<K, V> entry = search(cursor, key);
        if (entry == null) return null;
        V value = entry.getValue();
        cursor.remove();
        return value;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) put(entry.getKey(), entry.getValue());
    }

    public void clear() {
        entrySet().clear();
    }

    public Set<K> keySet() {
        return new KeyView<>(this);
    }

    public Collection<V> values() {
        return new ValueView<>(this);
    }

    public boolean equals(Object object) {
        if (object == this) return true;
        if (!(object instanceof Map<?, ?> other) || other.size() != size()) return false;
        try {
            for (Map.Entry<K, V> entry : entrySet()) {
                if (!EntryView.holds(other, entry)) return false;
            }

            return true;
        } catch (ClassCastException | NullPointerException notAKey) {
            return false;
        }
    }

    public int hashCode() {
        int sum = 0;
        for (Map.Entry<K, V> entry : entrySet()) sum += entry.hashCode();
        return sum;
    }

    public String toString() {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Map.Entry<K, V> entry : entrySet()) {
            text.append(separator).append(show(entry.getKey())).append("=").append(show(entry.getValue()));
            separator = ", ";
        }
        return text.append("}").toString();
    }

    protected Object clone() throws CloneNotSupportedException {
        return super.clone();
    }

    /** A field-for-field copy, of the same class as this map. */
    final Object shallowCopy() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private String show(Object part) {
        return part == this ? "(this Map)" : String.valueOf(part);
    }

    private Map.Entry<K, V> search(Iterator<Map.Entry<K, V>> cursor, Object key) {
        while (cursor.hasNext()) {
            Map.Entry<K, V> entry = cursor.next();
            if (Objects.equals(key, entry.getKey())) return entry;
        }
        return null;
    }

    /** A key and a value that can be replaced. */
    public static class SimpleEntry<K, V> extends Pairing<K, V> implements Serializable {
        public SimpleEntry(K key, V value) {
            super(key, value);
        }

        public SimpleEntry(Map.Entry<? extends K, ? extends V> source) {
            super(source.getKey(), source.getValue());
        }
    }

    /** A key and a value, both fixed. */
    public static class SimpleImmutableEntry<K, V> extends Pairing<K, V> implements Serializable {
        public SimpleImmutableEntry(K key, V value) {
            super(key, value);
        }

        public SimpleImmutableEntry(Map.Entry<? extends K, ? extends V> source) {
            super(source.getKey(), source.getValue());
        }

        public V setValue(V value) {
            throw new UnsupportedOperationException();
        }
    }
}
