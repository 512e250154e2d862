package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One element, some number of times: the empty list, a singleton or copies. */
final class Repeated<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final int count;
    private final E element;
    /** A singleton refuses more changes that would have no effect than the others do. */
    private final boolean isSingleton;

    Repeated(int count, E element, boolean isSingleton) {
        this.count = count;
        this.element = element;
        this.isSingleton = isSingleton;
    }

    public int size() {
        return count;
    }

    public E get(int index) {
        if (count == 0) throw new IndexOutOfBoundsException("Index: " + index);
        if (index < 0 || index >= count) throw Bounds.outsideSize(index, count);
        return element;
    }

    public boolean contains(Object wanted) {
        return count > 0 && Objects.equals(wanted, element);
    }

    public int indexOf(Object wanted) {
        return contains(wanted) ? 0 : -1;
    }

    public int lastIndexOf(Object wanted) {
        return contains(wanted) ? count - 1 : -1;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        if (isSingleton) throw new UnsupportedOperationException();
        return super.removeIf(filter);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        if (!isSingleton) Objects.requireNonNull(operator);
        if (count > 0) throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        if (!isSingleton && count > 0) throw new UnsupportedOperationException();
    }
}
