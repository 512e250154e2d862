package java.util;

/** The set behind {@code Set.of}. It iterates in the order given, where the JDK's order changes from run to run. */
final class ImmutableSet<E> extends GuardedSet<E> {
    private ImmutableSet(Set<E> elements) {
        super(elements, Guard.READ_ONLY);
    }

    static <E> Set<E> of(Object[] elements) {
        Set<E> set = new LinkedHashSet<>();
        for (Object element : elements) {
            if (!set.add((E) Objects.requireNonNull(element))) {
                throw new IllegalArgumentException("duplicate element: " + element);
            }
        }
        return new ImmutableSet<>(set);
    }

    public boolean contains(Object element) {
        return source.contains(Objects.requireNonNull(element));
    }

    public boolean containsAll(Collection<?> other) {
        for (Object element : other) {
            if (!contains(element)) return false;
        }
        return true;
    }
}
