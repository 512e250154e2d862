package mvm.util;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Guard;
import java.util.GuardedList;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list that refuses every change, even one that would have no effect. */
public abstract class ReadOnlyList<E> extends AbstractList<E> implements RandomAccess {
    public boolean remove(Object element) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }

    protected void removeRange(int from, int to) {
        throw new UnsupportedOperationException();
    }

    public boolean removeAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    public boolean retainAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    public ListIterator<E> listIterator(int index) {
        return new GuardedList.ListCursor<>(super.listIterator(index), Guard.READ_ONLY);
    }
}
