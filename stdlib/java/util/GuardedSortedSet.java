package java.util;

/** A guarded view of a sorted set. */
class GuardedSortedSet<E> extends GuardedSet<E> implements SortedSet<E> {
    private final SortedSet<E> sorted;

    GuardedSortedSet(SortedSet<E> source, Guard guard) {
        super(source, guard);
        sorted = source;
    }

    public Comparator<? super E> comparator() {
        return sorted.comparator();
    }

    public E first() {
        return sorted.first();
    }

    public E last() {
        return sorted.last();
    }

    public SortedSet<E> subSet(E from, E to) {
        return over(sorted.subSet(from, to));
    }

    public SortedSet<E> headSet(E to) {
        return over(sorted.headSet(to));
    }

    public SortedSet<E> tailSet(E from) {
        return over(sorted.tailSet(from));
    }

    SortedSet<E> over(SortedSet<E> part) {
        return new GuardedSortedSet<>(part, guard);
    }
}
