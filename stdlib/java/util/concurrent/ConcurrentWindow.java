package java.util.concurrent;

import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.SearchTree;
import java.util.TreeWindow;
import java.util.function.BiFunction;

/** A {@link TreeWindow} without nulls, that may be changed while it is walked. */
class ConcurrentWindow<K, V> extends TreeWindow<K, V> implements ConcurrentNavigableMap<K, V> {
    ConcurrentWindow(SearchTree<K, V> tree) {
        super(tree);
        tree.refusesNull = true;
    }

    TreeWindow<K, V> newView() {
        return new ConcurrentWindow<>(tree);
    }

    void checkUnchanged(int expectedModCount) {}

    public V put(K key, V value) {
        return super.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
    }

    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        return compute(key, (same, present) -> present == null ? value : function.apply(present, value));
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        forEach((key, value) -> replace(key, function.apply(key, value)));
    }

    public V putIfAbsent(K key, V value) {
        Objects.requireNonNull(value);
        V present = get(key);
        return present == null ? put(key, value) : present;
    }

    public V replace(K key, V value) {
        Objects.requireNonNull(value);
        return containsKey(key) ? put(key, value) : null;
    }

    public boolean replace(K key, V expected, V value) {
        Objects.requireNonNull(value);
        boolean matches = expected.equals(get(key));
        if (matches) put(key, value);
        return matches;
    }

    public boolean remove(Object key, Object value) {
        V present = get(key);
        return present != null && present.equals(value) && remove(key) != null;
    }

    public NavigableSet<K> keySet() {
        return navigableKeySet();
    }

    public ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return (ConcurrentNavigableMap<K, V>) super.subMap(from, fromInclusive, to, toInclusive);
    }

    public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return (ConcurrentNavigableMap<K, V>) super.headMap(to, inclusive);
    }

    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return (ConcurrentNavigableMap<K, V>) super.tailMap(from, inclusive);
    }

    public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
        return (ConcurrentNavigableMap<K, V>) super.subMap(from, to);
    }

    public ConcurrentNavigableMap<K, V> headMap(K to) {
        return (ConcurrentNavigableMap<K, V>) super.headMap(to);
    }

    public ConcurrentNavigableMap<K, V> tailMap(K from) {
        return (ConcurrentNavigableMap<K, V>) super.tailMap(from);
    }

    public ConcurrentNavigableMap<K, V> descendingMap() {
        return (ConcurrentNavigableMap<K, V>) super.descendingMap();
    }

    /** Stays one entry ahead, and finds its place again by key. */
    Iterator<Map.Entry<K, V>> entryIterator() {
        return new Iterator<Map.Entry<K, V>>() {
            private Map.Entry<K, V> upcoming = firstEntry();
            private K returned;

            public boolean hasNext() {
                return upcoming != null;
            }

            public Map.Entry<K, V> next() {
                Map.Entry<K, V> entry = upcoming;
                if (entry == null) throw new NoSuchElementException();
                returned = entry.getKey();
                upcoming = higherEntry(returned);
                return entry;
            }

            public void remove() {
                if (returned == null) throw new IllegalStateException();
                ConcurrentWindow.this.remove(returned);
                returned = null;
            }
        };
    }
}
