package java.util;

/** What the entries of all the maps share. */
abstract class Pairing<K, V> implements Map.Entry<K, V> {
    final K key;
    V value;

    Pairing(K key, V value) {
        this.key = key;
        this.value = value;
    }

    public K getKey() {
        return key;
    }

    public V getValue() {
        return value;
    }

    public V setValue(V newValue) {
        V old = value;
        value = newValue;
        return old;
    }

    public boolean equals(Object object) {
        return (
            object instanceof Map.Entry<?, ?> other &&
            Objects.equals(key, other.getKey()) &&
            Objects.equals(value, other.getValue())
        );
    }

    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    public String toString() {
        return key + "=" + value;
    }
}
