package mvm.util;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Guard;
import java.util.GuardedList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;

/** The list behind {@code List.of} and {@code Stream.toList}. It owns its array. */
public final class ImmutableList<E> extends ReadOnlyList<E> implements Serializable {
    private final Object[] elements;
    private boolean rejectsNull;

    public ImmutableList(Object[] elements) {
        this.elements = elements;
    }

    public static <E> List<E> withoutNulls(Object[] elements) {
        for (Object element : elements) Objects.requireNonNull(element);
        ImmutableList<E> list = new ImmutableList<>(elements);
        list.rejectsNull = true;
        return list;
    }

    public static <E> List<E> copyOf(Collection<? extends E> source) {
        if (source instanceof ImmutableList<?> list && list.rejectsNull) return (List<E>) source;
        Object[] elements = source.toArray();
        return withoutNulls(Arrays.copyAsObjects(elements, elements.length));
    }

    public int size() {
        return elements.length;
    }

    public E get(int index) {
        if (index < 0 || index >= elements.length) checkShortList(index);
        return (E) elements[index];
    }

    public Iterator<E> iterator() {
        return new Iterator<E>() {
            private int position;

            public boolean hasNext() {
                return position < elements.length;
            }

            public E next() {
                if (position >= elements.length) throw new NoSuchElementException();
                return (E) elements[position++];
            }

            public void remove() {
                throw new UnsupportedOperationException();
            }
        };
    }

    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    public int indexOf(Object element) {
        if (rejectsNull) Objects.requireNonNull(element);
        return super.indexOf(element);
    }

    public int lastIndexOf(Object element) {
        if (rejectsNull) Objects.requireNonNull(element);
        return super.lastIndexOf(element);
    }

    public List<E> subList(int from, int to) {
        return GuardedList.of(super.subList(from, to), Guard.READ_ONLY);
    }

    /** The JDK words the error differently for one or two elements; other lists fail as arrays do. */
    private void checkShortList(int index) {
        int size = elements.length;
        if (rejectsNull && (size == 1 || size == 2)) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
    }
}
