package java.util;

/** What a view of a collection allows. This one allows everything, as a synchronized view does with one thread. */
class Guard {
    static final Guard OPEN = new Guard();
    static final Guard READ_ONLY = new ReadOnly();

    /** Comes before every operation that could change the collection, even if it would not. */
    void change() {}

    /** Comes before an element is stored. */
    <T> T admit(T element) {
        return element;
    }

    <T> Collection<? extends T> admitAll(Collection<? extends T> elements) {
        return elements;
    }

    /** What an iterator gives for an element. */
    <T> T expose(T element) {
        return element;
    }

    /** The guard for the entries of a map whose values this one guards. */
    Guard ofEntries() {
        return this;
    }

    /** Whether wrapping something in a read-only view of a class would only repeat what it is. */
    static boolean isReadOnlyView(Object source, Class<?> kind) {
        if (source.getClass() != kind) return false;
        if (source instanceof GuardedMap<?, ?> map) return map.guard == READ_ONLY;
        return ((GuardedCollection<?>) source).guard == READ_ONLY;
    }

    private static final class ReadOnly extends Guard {
        void change() {
            throw new UnsupportedOperationException();
        }

        Guard ofEntries() {
            return new EntryGuard(this);
        }
    }
}
