package java.util;

import java.util.function.BiFunction;
import java.util.function.Function;
import mvm.util.EntryView;

/**
 * A map over the keys of a {@link SearchTree} between two optional limits, in either direction. {@link TreeMap} is the
 * window without limits, and its views are narrower or reversed ones.
 */
class TreeWindow<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    SearchTree<K, V> tree;

    /** The limits, in the tree's own order; null for none. */
    private Limit low;
    private Limit high;
    private boolean descending;

    private static final class Limit {
        final Object key;
        final boolean inclusive;

        Limit(Object key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }

    TreeWindow(SearchTree<K, V> tree) {
        this.tree = tree;
    }

    /** A window of the same kind on the same tree. */
    TreeWindow<K, V> newView() {
        return new TreeWindow<>(tree);
    }

    Iterator<Map.Entry<K, V>> entryIterator() {
        return new Cursor();
    }

    void checkUnchanged(int expectedModCount) {
        if (tree.modCount != expectedModCount) throw new ConcurrentModificationException();
    }

    void appendAll(SortedMap<K, ? extends V> source) {
        for (Map.Entry<K, ? extends V> entry : source.entrySet()) tree.append(entry.getKey(), entry.getValue());
    }

    public Comparator<? super K> comparator() {
        if (descending) return Collections.reverseOrder(tree.order);
        return tree.order;
    }

    public int size() {
        if (low == null && high == null) return tree.size;
        int count = 0;
        for (Cursor cursor = new Cursor(); cursor.hasNext(); cursor.next()) count++;
        return count;
    }

    public boolean isEmpty() {
        return low == null && high == null ? tree.size == 0 : end(false) == null;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V get(Object key) {
        SearchTree.Node<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    public V getOrDefault(Object key, V fallback) {
        SearchTree.Node<K, V> node = find(key);
        return node == null ? fallback : node.value;
    }

    public V put(K key, V value) {
        SearchTree.Node<K, V> node = findOrAdd(key, value);
        return node == null ? null : node.setValue(value);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Objects.requireNonNull(value);
        SearchTree.Node<K, V> node = findOrAdd(key, value);
        if (node == null) return value;
        int expectedModCount = tree.modCount;
        V merged = node.value == null ? value : function.apply(node.value, value);
        checkUnchanged(expectedModCount);
        if (merged == null) {
            tree.remove(node);
        } else {
            node.value = merged;
        }
        return merged;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V value = get(key);
        if (value != null) return value;
        int expectedModCount = tree.modCount;
        value = function.apply(key);
        checkUnchanged(expectedModCount);
        if (value != null) put(key, value);
        return value;
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return get(key) == null ? null : compute(key, function);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        SearchTree.Node<K, V> node = tree.size == 0 && !tree.refusesNull ? null : find(key);
        int expectedModCount = tree.modCount;
        V value = function.apply(key, node == null ? null : node.value);
        checkUnchanged(expectedModCount);
        if (value == null) {
            if (node != null || tree.modCount != expectedModCount) remove(key);
        } else if (node != null && tree.modCount == expectedModCount) {
            node.value = value;
        } else {
            put(key, value);
        }
        return value;
    }

    public V remove(Object key) {
        SearchTree.Node<K, V> node = find(key);
        if (node == null) return null;
        tree.remove(node);
        return node.value;
    }

    public void clear() {
        if (low == null && high == null) {
            tree.clear();
        } else {
            for (SearchTree.Node<K, V> node = end(false); node != null; node = end(false)) tree.remove(node);
        }
    }

    public K firstKey() {
        return existingKey(end(descending));
    }

    public K lastKey() {
        return existingKey(end(!descending));
    }

    public Map.Entry<K, V> firstEntry() {
        return snapshot(end(descending));
    }

    public Map.Entry<K, V> lastEntry() {
        return snapshot(end(!descending));
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return poll(end(descending));
    }

    public Map.Entry<K, V> pollLastEntry() {
        return poll(end(!descending));
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return snapshot(nearest(key, descending, false));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return snapshot(nearest(key, descending, true));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearest(key, !descending, true));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return snapshot(nearest(key, !descending, false));
    }

    public K lowerKey(K key) {
        return keyOf(nearest(key, descending, false));
    }

    public K floorKey(K key) {
        return keyOf(nearest(key, descending, true));
    }

    public K ceilingKey(K key) {
        return keyOf(nearest(key, !descending, true));
    }

    public K higherKey(K key) {
        return keyOf(nearest(key, !descending, false));
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return entryIterator();
            }
        };
    }

    public Set<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        return new SortedKeys<>(this);
    }

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    public NavigableMap<K, V> descendingMap() {
        TreeWindow<K, V> view = narrow(null, null);
        view.descending = !descending;
        return view;
    }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        TreeWindow<K, V> view = narrow(limit(from, fromInclusive, "fromKey"), limit(to, toInclusive, "toKey"));
        if (tree.compare(view.low.key, view.high.key) > 0) throw new IllegalArgumentException("fromKey > toKey");
        return view;
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return narrow(null, limit(to, inclusive, "toKey"));
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return narrow(limit(from, inclusive, "fromKey"), null);
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    /** A view with new limits, given in this window's direction. Null keeps a limit as it is. */
    private TreeWindow<K, V> narrow(Limit from, Limit to) {
        Limit newLow = descending ? to : from;
        Limit newHigh = descending ? from : to;
        TreeWindow<K, V> view = newView();
        view.low = newLow == null ? low : newLow;
        view.high = newHigh == null ? high : newHigh;
        view.descending = descending;
        return view;
    }

    private Limit limit(K key, boolean inclusive, String name) {
        tree.compare(key, key);
        boolean outside = inclusive
            ? !covers(key)
            : (low != null && tree.compare(key, low.key) < 0) || (high != null && tree.compare(key, high.key) > 0);
        if (outside) throw new IllegalArgumentException(name + " out of range");
        return new Limit(key, inclusive);
    }

    private boolean covers(Object key) {
        return (low == null || !beyond(key, false)) && (high == null || !beyond(key, true));
    }

    /** Whether a key is past the high limit, or the low one. */
    private boolean beyond(Object key, boolean highEnd) {
        Limit limit = highEnd ? high : low;
        if (limit == null) return false;
        int sign = tree.compare(key, limit.key);
        return sign == 0 ? !limit.inclusive : (sign > 0) == highEnd;
    }

    private SearchTree.Node<K, V> find(Object key) {
        return covers(key) ? tree.find(key) : null;
    }

    private SearchTree.Node<K, V> findOrAdd(K key, V value) {
        if (!covers(key)) throw new IllegalArgumentException("key out of range");
        return tree.findOrAdd(key, value);
    }

    /** The highest node in the window, or the lowest. */
    private SearchTree.Node<K, V> end(boolean highest) {
        Limit limit = highest ? high : low;
        SearchTree.Node<K, V> node = limit == null
            ? tree.extreme(highest)
            : tree.nearest(limit.key, !highest, limit.inclusive);
        return node == null || beyond(node.key, !highest) ? null : node;
    }

    private SearchTree.Node<K, V> nearest(K key, boolean above, boolean inclusive) {
        if (beyond(key, !above)) return end(!above);
        SearchTree.Node<K, V> node = tree.nearest(key, above, inclusive);
        return node == null || beyond(node.key, above) ? null : node;
    }

    private K keyOf(SearchTree.Node<K, V> node) {
        return node == null ? null : node.key;
    }

    private K existingKey(SearchTree.Node<K, V> node) {
        if (node == null) throw new NoSuchElementException();
        return node.key;
    }

    private Map.Entry<K, V> snapshot(SearchTree.Node<K, V> node) {
        return node == null ? null : new AbstractMap.SimpleImmutableEntry<K, V>(node.key, node.value);
    }

    private Map.Entry<K, V> poll(SearchTree.Node<K, V> node) {
        if (node != null) tree.remove(node);
        return snapshot(node);
    }

    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private SearchTree.Node<K, V> upcoming = end(descending);
        private SearchTree.Node<K, V> returned;
        private int expectedModCount = tree.modCount;

        public boolean hasNext() {
            return upcoming != null;
        }

        public Map.Entry<K, V> next() {
            if (upcoming == null) throw new NoSuchElementException();
            if (tree.modCount != expectedModCount) throw new ConcurrentModificationException();
            returned = upcoming;
            SearchTree.Node<K, V> node = returned.neighbour(!descending);
            upcoming = node == null || beyond(node.key, !descending) ? null : node;
            return returned;
        }

        public void remove() {
            if (returned == null) throw new IllegalStateException();
            if (tree.modCount != expectedModCount) throw new ConcurrentModificationException();
            tree.remove(returned);
            returned = null;
            expectedModCount = tree.modCount;
        }
    }
}
