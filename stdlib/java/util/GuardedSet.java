package java.util;

/** A guarded view of a set. */
class GuardedSet<E> extends GuardedCollection<E> implements Set<E> {
    GuardedSet(Set<? extends E> source, Guard guard) {
        super(source, guard);
    }

    public Spliterator<E> spliterator() {
        return source.spliterator();
    }

    public boolean equals(Object other) {
        return other == this || source.equals(other);
    }

    public int hashCode() {
        return source.hashCode();
    }
}
