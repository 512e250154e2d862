package java.util;

/** A guarded view of a navigable set. */
final class GuardedNavigableSet<E> extends GuardedSortedSet<E> implements NavigableSet<E> {
    private final NavigableSet<E> navigable;

    GuardedNavigableSet(NavigableSet<E> source, Guard guard) {
        super(source, guard);
        navigable = source;
    }

    public E lower(E element) {
        return navigable.lower(element);
    }

    public E floor(E element) {
        return navigable.floor(element);
    }

    public E ceiling(E element) {
        return navigable.ceiling(element);
    }

    public E higher(E element) {
        return navigable.higher(element);
    }

    public E pollFirst() {
        guard.change();
        return navigable.pollFirst();
    }

    public E pollLast() {
        guard.change();
        return navigable.pollLast();
    }

    public Iterator<E> descendingIterator() {
        return descendingSet().iterator();
    }

    public NavigableSet<E> descendingSet() {
        return new GuardedNavigableSet<>(navigable.descendingSet(), guard);
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new GuardedNavigableSet<>(navigable.subSet(from, fromInclusive, to, toInclusive), guard);
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new GuardedNavigableSet<>(navigable.headSet(to, inclusive), guard);
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new GuardedNavigableSet<>(navigable.tailSet(from, inclusive), guard);
    }
}
