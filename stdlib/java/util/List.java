package java.util;

import java.util.function.UnaryOperator;
import mvm.util.ImmutableList;

/** A sequence with access by index. */
public interface List<E> extends Collection<E> {
    E get(int index);

    E set(int index, E element);

    void add(int index, E element);

    E remove(int index);

    boolean addAll(int index, Collection<? extends E> other);

    int indexOf(Object element);

    int lastIndexOf(Object element);

    ListIterator<E> listIterator();

    ListIterator<E> listIterator(int index);

    List<E> subList(int from, int to);

    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (ListIterator<E> cursor = listIterator(); cursor.hasNext();) cursor.set(operator.apply(cursor.next()));
    }

    default void sort(Comparator<? super E> order) {
        Object[] sorted = toArray();
        MergeSort.sort(sorted, 0, sorted.length, order);
        Collections.overwrite(this, sorted);
    }

    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    static <E> List<E> of() {
        return ImmutableList.withoutNulls(new Object[0]);
    }

    static <E> List<E> of(E element) {
        return ImmutableList.withoutNulls(new Object[] { element });
    }

    static <E> List<E> of(E first, E second) {
        return ImmutableList.withoutNulls(new Object[] { first, second });
    }

    static <E> List<E> of(E e1, E e2, E e3) {
        return ImmutableList.withoutNulls(new Object[] {e1, e2, e3});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4) {
        return ImmutableList.withoutNulls(new Object[] {e1, e2, e3, e4});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5) {
        return ImmutableList.withoutNulls(new Object[] {e1, e2, e3, e4, e5});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return ImmutableList.withoutNulls(new Object[] {e1, e2, e3, e4, e5, e6});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return ImmutableList.withoutNulls(new Object[] {e1, e2, e3, e4, e5, e6, e7});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return ImmutableList.withoutNulls(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return ImmutableList.withoutNulls(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8, e9});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return ImmutableList.withoutNulls(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8, e9, e10});
    }

    @SafeVarargs
    static <E> List<E> of(E... elements) {
        return ImmutableList.withoutNulls(Arrays.copyAsObjects(elements, elements.length));
    }

    static <E> List<E> copyOf(Collection<? extends E> source) {
        return ImmutableList.copyOf(source);
    }
}
