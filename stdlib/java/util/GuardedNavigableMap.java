package java.util;

/** A guarded view of a navigable map. */
final class GuardedNavigableMap<K, V> extends GuardedSortedMap<K, V> implements NavigableMap<K, V> {
    private final NavigableMap<K, V> navigable;

    GuardedNavigableMap(NavigableMap<K, ? extends V> source, Guard keys, Guard guard) {
        super(source, keys, guard);
        navigable = (NavigableMap<K, V>) source;
    }

    public K lowerKey(K key) {
        return navigable.lowerKey(key);
    }

    public K floorKey(K key) {
        return navigable.floorKey(key);
    }

    public K ceilingKey(K key) {
        return navigable.ceilingKey(key);
    }

    public K higherKey(K key) {
        return navigable.higherKey(key);
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return expose(navigable.lowerEntry(key));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return expose(navigable.floorEntry(key));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return expose(navigable.ceilingEntry(key));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return expose(navigable.higherEntry(key));
    }

    public Map.Entry<K, V> firstEntry() {
        return expose(navigable.firstEntry());
    }

    public Map.Entry<K, V> lastEntry() {
        return expose(navigable.lastEntry());
    }

    public Map.Entry<K, V> pollFirstEntry() {
        guard.change();
        return expose(navigable.pollFirstEntry());
    }

    public Map.Entry<K, V> pollLastEntry() {
        guard.change();
        return expose(navigable.pollLastEntry());
    }

    public Set<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        return new GuardedNavigableSet<>(navigable.navigableKeySet(), keys);
    }

    public NavigableSet<K> descendingKeySet() {
        return new GuardedNavigableSet<>(navigable.descendingKeySet(), keys);
    }

    public NavigableMap<K, V> descendingMap() {
        return over(navigable.descendingMap());
    }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return over(navigable.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return over(navigable.headMap(to, inclusive));
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return over(navigable.tailMap(from, inclusive));
    }

    private NavigableMap<K, V> over(NavigableMap<K, V> part) {
        return new GuardedNavigableMap<K, V>(part, keys, guard);
    }

    private Map.Entry<K, V> expose(Map.Entry<K, V> entry) {
        return entry == null ? null : guard.ofEntries().expose(entry);
    }
}
