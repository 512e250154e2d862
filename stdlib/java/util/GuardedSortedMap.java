package java.util;

/** A guarded view of a sorted map. */
class GuardedSortedMap<K, V> extends GuardedMap<K, V> implements SortedMap<K, V> {
    private final SortedMap<K, V> sorted;

    GuardedSortedMap(SortedMap<K, ? extends V> source, Guard keys, Guard guard) {
        super(source, keys, guard);
        sorted = (SortedMap<K, V>) source;
    }

    public Comparator<? super K> comparator() {
        return sorted.comparator();
    }

    public K firstKey() {
        return sorted.firstKey();
    }

    public K lastKey() {
        return sorted.lastKey();
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return new GuardedSortedMap<K, V>(sorted.subMap(from, to), keys, guard);
    }

    public SortedMap<K, V> headMap(K to) {
        return new GuardedSortedMap<K, V>(sorted.headMap(to), keys, guard);
    }

    public SortedMap<K, V> tailMap(K from) {
        return new GuardedSortedMap<K, V>(sorted.tailMap(from), keys, guard);
    }
}
