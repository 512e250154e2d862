package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list in an array that grows. Slots past {@code size} are null. */
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private static final int FIRST_CAPACITY = 4;
    private Object[] elements;
    private int size;

    public ArrayList() {
        elements = new Object[FIRST_CAPACITY];
    }

    public ArrayList(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        elements = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> source) {
        Object[] array = source.toArray();
        size = array.length;
        // The array may have a narrower element type, or be kept by its collection.
        elements = Arrays.copyAsObjects(array, size);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public E get(int index) {
        if (index < 0 || index >= size) throw Bounds.outsideLength(index, size);
        return (E) elements[index];
    }

    public E set(int index, E element) {
        if (index < 0 || index >= size) throw Bounds.outsideLength(index, size);
        Object old = elements[index];
        elements[index] = element;
        return (E) old;
    }

    public boolean add(E element) {
        int end = size;
        if (end == elements.length) grow(end + 1);
        elements[end] = element;
        size = end + 1;
        modCount++;
        return true;
    }

    public void add(int index, E element) {
        openGap(index, 1);
        elements[index] = element;
    }

    public boolean addAll(Collection<? extends E> other) {
        return insert(size, other.toArray());
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        Bounds.checkPosition(index, size);
        return insert(index, other.toArray());
    }

    public E remove(int index) {
        if (index < 0 || index >= size) throw Bounds.outsideLength(index, size);
        Object old = elements[index];
        delete(index);
        return (E) old;
    }

    public boolean remove(Object element) {
        int index = find(element);
        if (index >= 0) delete(index);
        return index >= 0;
    }

    protected void removeRange(int from, int to) {
        if (from > to) throw new IndexOutOfBoundsException("From Index: " + from + " > To Index: " + to);
        System.arraycopy(elements, to, elements, from, size - to);
        truncate(size - (to - from));
    }

    /** If {@code other} throws, what was removed until then stays removed. */
    boolean removeWhere(Collection<?> other, boolean isContained) {
        int oldSize = size;
        boolean[] doomed = new boolean[oldSize];
        try {
            for (int i = 0; i < oldSize; i++) doomed[i] = other.contains(elements[i]) == isContained;
        } finally {
            dropDoomed(doomed);
        }
        return size < oldSize;
    }

    /** Tests every element before moving any, since the filter may read the list or throw. */
    public boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        int expectedModCount = modCount;
        boolean[] doomed = new boolean[size];
        for (int i = 0; i < doomed.length; i++) {
            doomed[i] = filter.test((E) elements[i]);
            checkUnchanged(expectedModCount);
        }
        return dropDoomed(doomed);
    }

    private boolean dropDoomed(boolean[] doomed) {
        int kept = 0;
        for (int i = 0; i < doomed.length; i++) {
            if (!doomed[i]) elements[kept++] = elements[i];
        }
        if (kept == size) return false;
        truncate(kept);
        return true;
    }

    public void clear() {
        truncate(0);
    }

    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    public int indexOf(Object element) {
        return find(element);
    }

    public int lastIndexOf(Object element) {
        int index = size - 1;
        while (index >= 0 && !Objects.equals(element, elements[index])) index--;
        return index;
    }

    public Object[] toArray() {
        return copyOfElements();
    }

    Object[] copyOfElements() {
        return Arrays.copyAsObjects(elements, size);
    }

    public void ensureCapacity(int capacity) {
        if (capacity <= elements.length) return;
        modCount++;
        grow(capacity);
    }

    public void trimToSize() {
        modCount++;
        elements = Arrays.copyAsObjects(elements, size);
    }

    public Object clone() {
        try {
            ArrayList<E> copy = (ArrayList<E>) super.clone();
            copy.elements = Arrays.copyAsObjects(elements, size);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expectedModCount = modCount;
        for (int i = 0; i < size; i++) {
            action.accept((E) elements[i]);
            checkUnchanged(expectedModCount);
        }
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int expectedModCount = modCount;
        for (int i = 0; i < size; i++) {
            elements[i] = operator.apply((E) elements[i]);
            checkUnchanged(expectedModCount);
        }
        modCount++;
    }

    public void sort(Comparator<? super E> order) {
        int expectedModCount = modCount;
        MergeSort.sort(elements, 0, size, order);
        checkUnchanged(expectedModCount);
        modCount++;
    }

    public Iterator<E> iterator() {
        return new Cursor<>(this);
    }

    private int find(Object element) {
        for (int i = 0; i < size; i++) {
            if (Objects.equals(element, elements[i])) return i;
        }
        return -1;
    }

    private boolean insert(int index, Object[] added) {
        openGap(index, added.length);
        System.arraycopy(added, 0, elements, index, added.length);
        return added.length > 0;
    }

    private void openGap(int index, int width) {
        Bounds.checkPosition(index, size);
        if (width > elements.length - size) grow(size + width);
        if (index < size) System.arraycopy(elements, index, elements, index + width, size - index);
        size += width;
        modCount++;
    }

    private void delete(int index) {
        int last = --size;
        if (index < last) System.arraycopy(elements, index + 1, elements, index, last - index);
        elements[last] = null;
        modCount++;
    }

    private void truncate(int newSize) {
        for (int i = newSize; i < size; i++) elements[i] = null;
        size = newSize;
        modCount++;
    }

    private void grow(int needed) {
        int roomy = size + (size >> 1) + FIRST_CAPACITY;
        elements = Arrays.copyAsObjects(elements, roomy > needed ? roomy : needed);
    }

    private void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) throw new ConcurrentModificationException();
    }

    private static final class Cursor<E> implements Iterator<E> {
        private final ArrayList<E> list;
        private int position;

        /** Where the last removal left the cursor: there is nothing to remove until it moves on. */
        private int settled;
        private int expectedModCount;

        Cursor(ArrayList<E> list) {
            this.list = list;
            expectedModCount = list.modCount;
        }

        public boolean hasNext() {
            return position != list.size;
        }

        public E next() {
            ArrayList<E> list = this.list;
            int index = position;
    if (list.modCount != expectedModCount || index >= list.size) {
                throw failure(list.modCount != expectedModCount);
            }
            position = index + 1;
            return (E) list.elements[index];
        }

        public void remove() {
            if (position == settled) throw new IllegalStateException();
            list.checkUnchanged(expectedModCount);
            list.remove(position - 1);
            settled = --position;
            expectedModCount = list.modCount;
        }

        private static RuntimeException failure(boolean changed) {
            if (changed) return new ConcurrentModificationException();
            return new NoSuchElementException();
        }
    }
}
