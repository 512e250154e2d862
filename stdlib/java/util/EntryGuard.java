package java.util;

/** Extends a map's guard to the entries that its entry set hands out. */
final class EntryGuard extends Guard {
    private final Guard values;

    EntryGuard(Guard values) {
        this.values = values;
    }

    void change() {
        values.change();
    }

    <T> T admit(T element) {
        throw new UnsupportedOperationException();
    }

    <T> Collection<? extends T> admitAll(Collection<? extends T> elements) {
        throw new UnsupportedOperationException();
    }

    <T> T expose(T element) {
        return (T) new GuardedEntry<>((Map.Entry<Object, Object>) element, values);
    }

    private static final class GuardedEntry<K, V> implements Map.Entry<K, V> {
        private final Map.Entry<K, V> source;
        private final Guard guard;

        GuardedEntry(Map.Entry<K, V> source, Guard guard) {
            this.source = source;
            this.guard = guard;
        }

        public K getKey() {
            return source.getKey();
        }

        public V getValue() {
            return source.getValue();
        }

        public V setValue(V value) {
            guard.change();
            return source.setValue(guard.admit(value));
        }

        public boolean equals(Object other) {
            return source.equals(other instanceof GuardedEntry<?, ?> entry ? entry.source : other);
        }

        public int hashCode() {
            return source.hashCode();
        }

        public String toString() {
            return source.toString();
        }
    }
}
