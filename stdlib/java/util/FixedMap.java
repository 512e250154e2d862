package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The empty map, or a singleton. */
final class FixedMap<K, V> extends AbstractMap<K, V> implements Serializable {
    private final Set<Map.Entry<K, V>> entries;

    FixedMap(Set<Map.Entry<K, V>> entries) {
        this.entries = entries;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return entries;
    }

    public Set<K> keySet() {
        return isEmpty() ? Collections.<K>emptySet() : Collections.singleton(entries.iterator().next().getKey());
    }

    public Collection<V> values() {
        return isEmpty() ? Collections.<V>emptySet() : Collections.singleton(entries.iterator().next().getValue());
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        if (!isEmpty()) throw new UnsupportedOperationException();
        Objects.requireNonNull(function);
    }

    public V putIfAbsent(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object key, Object value) {
        throw new UnsupportedOperationException();
    }

    public V replace(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public boolean replace(K key, V expected, V value) {
        throw new UnsupportedOperationException();
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }
}
