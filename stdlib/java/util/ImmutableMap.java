package java.util;

/** The map behind {@code Map.of}. It iterates in the order given, where the JDK's order changes from run to run. */
final class ImmutableMap<K, V> extends GuardedMap<K, V> {
    private ImmutableMap(Map<K, V> entries) {
        super(entries, Guard.READ_ONLY, Guard.READ_ONLY);
    }

    static <K, V> Map<K, V> ofPairs(Object... keysAndValues) {
        Map<K, V> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) putNew(map, (K) keysAndValues[i], (V) keysAndValues[i + 1]);
        return new ImmutableMap<>(map);
    }

    static <K, V> Map<K, V> ofEntries(Object[] entries) {
        Map<K, V> map = new LinkedHashMap<>();
        for (Object element : entries) {
            Map.Entry<K, V> entry = (Map.Entry<K, V>) element;
            putNew(map, entry.getKey(), entry.getValue());
        }
        return new ImmutableMap<>(map);
    }

    private static <K, V> void putNew(Map<K, V> map, K key, V value) {
        if (key == null || value == null) throw new NullPointerException();
        if (map.put(key, value) != null) throw new IllegalArgumentException("duplicate key: " + key);
    }

    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    public boolean containsValue(Object value) {
        return source.containsValue(Objects.requireNonNull(value));
    }

    public V get(Object key) {
        return source.get(Objects.requireNonNull(key));
    }

    public V getOrDefault(Object key, V fallback) {
        return source.getOrDefault(Objects.requireNonNull(key), fallback);
    }
}
