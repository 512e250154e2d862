package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A live view of a map, with one {@link Guard} for its values and its changes, and one for its keys. */
class GuardedMap<K, V> implements Map<K, V>, Serializable {
    final Map<K, V> source;
    final Guard keys;
    final Guard guard;

    GuardedMap(Map<? extends K, ? extends V> source, Guard keys, Guard guard) {
        this.source = (Map<K, V>) Objects.requireNonNull(source);
        this.keys = keys;
        this.guard = guard;
    }

    public int size() {
        return source.size();
    }

    public boolean isEmpty() {
        return source.isEmpty();
    }

    public boolean containsKey(Object key) {
        return source.containsKey(key);
    }

    public boolean containsValue(Object value) {
        return source.containsValue(value);
    }

    public V get(Object key) {
        return source.get(key);
    }

    public V getOrDefault(Object key, V fallback) {
        return source.getOrDefault(key, fallback);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        source.forEach(action);
    }

    public int hashCode() {
        return source.hashCode();
    }

    public String toString() {
        return source.toString();
    }

    public V remove(Object key) {
        guard.change();
        return source.remove(key);
    }

    public boolean remove(Object key, Object value) {
        guard.change();
        return source.remove(key, value);
    }

    public void clear() {
        guard.change();
        source.clear();
    }

    public boolean equals(Object other) {
        return other == this || source.equals(other);
    }

    public Set<K> keySet() {
        return new GuardedSet<>(source.keySet(), keys);
    }

    public Collection<V> values() {
        return new GuardedCollection<>(source.values(), guard);
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new Entries<>(source.entrySet(), guard.ofEntries());
    }

    /** Begins a change that may store a key. */
    private K admit(K key) {
        guard.change();
        return keys.admit(key);
    }

    public V put(K key, V value) {
        return source.put(admit(key), guard.admit(value));
    }

    public V putIfAbsent(K key, V value) {
        return source.putIfAbsent(admit(key), guard.admit(value));
    }

    public V replace(K key, V value) {
        return source.replace(admit(key), guard.admit(value));
    }

    public boolean replace(K key, V expected, V value) {
        return source.replace(admit(key), expected, guard.admit(value));
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        guard.change();
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
            keys.admit(entry.getKey());
            guard.admit(entry.getValue());
        }
        source.putAll(other);
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        source.replaceAll(guarded(function));
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        guard.change();
        Objects.requireNonNull(function);
        return source.computeIfAbsent(key, absent -> admit(key, function.apply(absent)));
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return source.computeIfPresent(key, guarded(function));
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return source.compute(key, guarded(function));
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        guard.change();
        Objects.requireNonNull(function);
        return source.merge(key, value, (old, added) -> guard.admit(function.apply(old, added)));
    }

    private BiFunction<K, V, V> guarded(BiFunction<? super K, ? super V, ? extends V> function) {
        guard.change();
        Objects.requireNonNull(function);
        return (key, value) -> admit(key, function.apply(key, value));
    }

    private V admit(K key, V value) {
        keys.admit(key);
        return guard.admit(value);
    }

    /** Hands out entries by its iterator alone, which guards them. */
    private static final class Entries<E> extends GuardedSet<E> {
        Entries(Set<E> source, Guard guard) {
            super(source, guard);
        }

        public Object[] toArray() {
            Object[] entries = source.toArray();
            for (int i = 0; i < entries.length; i++) entries[i] = guard.expose(entries[i]);
            return entries;
        }

        public <T> T[] toArray(T[] array) {
            return AbstractCollection.copyInto(toArray(), array);
        }

        public Spliterator<E> spliterator() {
            return Spliterators.spliterator(this, source.spliterator().characteristics());
        }
    }
}
