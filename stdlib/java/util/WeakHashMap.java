package java.util;

/** A hash map that is allowed to drop keys which nothing else refers to. This one keeps them. */
public class WeakHashMap<K, V> extends HashMap<K, V> {
    public WeakHashMap() {}

    public WeakHashMap(int capacity) {
        super(capacity);
    }

    public WeakHashMap(Map<? extends K, ? extends V> source) {
        super(source);
    }

    public WeakHashMap(int capacity, float loadFactor) {
        super(capacity, loadFactor);
    }
}
