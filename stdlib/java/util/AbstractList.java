package java.util;

/** Builds a whole list from {@code get} and {@code size}, and from {@code set}, {@code add} and {@code remove}. */
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    /** Counts changes of size, so that iterators and sublists notice them. */
    protected transient int modCount;

    protected AbstractList() {}

    public abstract E get(int index);

    public boolean add(E element) {
        add(size(), element);
        return true;
    }

    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public int indexOf(Object wanted) {
        int index = 0;
        for (E element : this) {
            if (Objects.equals(wanted, element)) return index;
            index++;
        }
        return -1;
    }

    public int lastIndexOf(Object wanted) {
        for (ListIterator<E> cursor = listIterator(size()); cursor.hasPrevious();) {
            if (Objects.equals(wanted, cursor.previous())) return cursor.nextIndex();
        }
        return -1;
    }

    public void clear() {
        removeRange(0, size());
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        Bounds.checkPosition(index, size());
        Object[] added = other.toArray();
        for (Object element : added) add(index++, (E) element);
        return added.length > 0;
    }

    public Iterator<E> iterator() {
        return new IndexCursor<>(this, 0);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        Bounds.checkPosition(index, size());
        return new IndexCursor<>(this, index);
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size());
        return SubList.of(this, from, to);
    }

    protected void removeRange(int from, int to) {
        ListIterator<E> cursor = listIterator(from);
        for (int left = to - from; left > 0; left--) {
            cursor.next();
            cursor.remove();
        }
    }

    public boolean equals(Object object) {
        if (object == this) return true;
        if (!(object instanceof List<?> other)) return false;
        Iterator<?> theirs = other.iterator();
        for (E element : this) {
            if (!theirs.hasNext() || !Objects.equals(element, theirs.next())) return false;
        }
        return !theirs.hasNext();
    }

    public int hashCode() {
        int hash = 1;
        for (E element : this) hash = 31 * hash + Objects.hashCode(element);
        return hash;
    }
}
