package java.util;

/** A collection without duplicates. */
public interface Set<E> extends Collection<E> {
    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT);
    }

    static <E> Set<E> of(E element) {
        return ImmutableSet.of(new Object[] { element });
    }

    @SafeVarargs
    static <E> Set<E> of(E... elements) {
        return ImmutableSet.of(elements);
    }

    static <E> Set<E> copyOf(Collection<? extends E> source) {
        return source instanceof ImmutableSet ? (Set<E>) source : ImmutableSet.of(new HashSet<E>(source).toArray());
    }
}
