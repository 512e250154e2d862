package java.util;

import java.util.function.UnaryOperator;

/** A guarded view of a list. */
class GuardedList<E> extends GuardedCollection<E> implements List<E> {
    GuardedList(List<? extends E> source, Guard guard) {
        super(source, guard);
    }

    static <E> List<E> of(List<? extends E> source, Guard guard) {
        return source instanceof RandomAccess ? new Indexed<E>(source, guard) : new GuardedList<E>(source, guard);
    }

    private List<E> list() {
        return (List<E>) source;
    }

    public E get(int index) {
        return list().get(index);
    }

    public int indexOf(Object element) {
        return list().indexOf(element);
    }

    public int lastIndexOf(Object element) {
        return list().lastIndexOf(element);
    }

    public E remove(int index) {
        guard.change();
        return list().remove(index);
    }

    public void sort(Comparator<? super E> order) {
        guard.change();
        list().sort(order);
    }

    public E set(int index, E element) {
        guard.change();
        return list().set(index, guard.admit(element));
    }

    public void add(int index, E element) {
        guard.change();
        list().add(index, guard.admit(element));
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        guard.change();
        return list().addAll(index, guard.<E>admitAll(other));
    }

    public void replaceAll(UnaryOperator<E> operator) {
        guard.change();
        Objects.requireNonNull(operator);
        list().replaceAll(element -> guard.admit(operator.apply(element)));
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return new ListCursor<>(list().listIterator(index), guard);
    }

    public List<E> subList(int from, int to) {
        return of(list().subList(from, to), guard);
    }

    public boolean equals(Object other) {
        return other == this || source.equals(other);
    }

    public int hashCode() {
        return source.hashCode();
    }

    private static final class Indexed<E> extends GuardedList<E> implements RandomAccess {
        Indexed(List<? extends E> source, Guard guard) {
            super(source, guard);
        }
    }

    static final class ListCursor<E> extends GuardedCollection.Cursor<E> implements ListIterator<E> {
        private final ListIterator<E> cursor;

        ListCursor(ListIterator<E> cursor, Guard guard) {
            super(cursor, guard);
            this.cursor = cursor;
        }

        public boolean hasPrevious() {
            return cursor.hasPrevious();
        }

        public E previous() {
            return cursor.previous();
        }

        public int nextIndex() {
            return cursor.nextIndex();
        }

        public int previousIndex() {
            return cursor.previousIndex();
        }

        public void set(E element) {
            guard.change();
            cursor.set(guard.admit(element));
        }

        public void add(E element) {
            guard.change();
            cursor.add(guard.admit(element));
        }
    }
}
