package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A live view that asks a {@link Guard} before it passes a change on. The subclasses do so for the other kinds. */
class GuardedCollection<E> implements Collection<E>, Serializable {
    Collection<E> source;
    Guard guard;

    GuardedCollection(Collection<? extends E> source, Guard guard) {
        this.source = (Collection<E>) Objects.requireNonNull(source);
        this.guard = guard;
    }

    public int size() {
        return source.size();
    }

    public boolean isEmpty() {
        return source.isEmpty();
    }

    public boolean contains(Object element) {
        return source.contains(element);
    }

    public boolean containsAll(Collection<?> other) {
        return source.containsAll(other);
    }

    public Object[] toArray() {
        return source.toArray();
    }

    public <T> T[] toArray(T[] array) {
        return source.toArray(array);
    }

    public Spliterator<E> spliterator() {
        return source.spliterator();
    }

    public String toString() {
        return source.toString();
    }

    public boolean remove(Object element) {
        guard.change();
        return source.remove(element);
    }

    public boolean removeAll(Collection<?> other) {
        guard.change();
        return source.removeAll(other);
    }

    public boolean retainAll(Collection<?> other) {
        guard.change();
        return source.retainAll(other);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        guard.change();
        return source.removeIf(filter);
    }

    public void clear() {
        guard.change();
        source.clear();
    }

    public boolean add(E element) {
        guard.change();
        return source.add(guard.admit(element));
    }

    public boolean addAll(Collection<? extends E> other) {
        guard.change();
        return source.addAll(guard.<E>admitAll(other));
    }

    public Iterator<E> iterator() {
        return new Cursor<>(source.iterator(), guard);
    }

    static class Cursor<E> implements Iterator<E> {
        private final Iterator<E> source;
        final Guard guard;

        Cursor(Iterator<E> source, Guard guard) {
            this.source = source;
            this.guard = guard;
        }

        public boolean hasNext() {
            return source.hasNext();
        }

        public E next() {
            return guard.expose(source.next());
        }

        public void remove() {
            guard.change();
            source.remove();
        }
    }
}
