package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The older growing list, whose capacity is visible. */
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;

    public Vector() {
        this(10, 0);
    }

    public Vector(int capacity) {
        this(capacity, 0);
    }

    public Vector(int capacity, int capacityIncrement) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        elementData = new Object[capacity];
        this.capacityIncrement = capacityIncrement;
    }

    public Vector(Collection<? extends E> source) {
        Object[] array = source.toArray();
        elementCount = array.length;
        elementData = Arrays.copyAsObjects(array, elementCount);
    }

    public int size() {
        return elementCount;
    }

    public boolean isEmpty() {
        return elementCount == 0;
    }

    public int capacity() {
        return elementData.length;
    }

    public void ensureCapacity(int needed) {
        if (needed > 0) modCount++;
        int capacity = elementData.length;
        if (needed <= capacity) return;
        capacity += capacityIncrement > 0 ? capacityIncrement : capacity;
        elementData = Arrays.copyAsObjects(elementData, Math.max(needed, capacity));
    }

    public void trimToSize() {
        modCount++;
        elementData = Arrays.copyAsObjects(elementData, elementCount);
    }

    public void setSize(int size) {
        ensureCapacity(size);
        for (int i = size; i < elementCount; i++) elementData[i] = null;
        elementCount = size;
        modCount++;
    }

    public E get(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
        return (E) elementData[index];
    }

    public E set(int index, E element) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
        Object old = elementData[index];
        elementData[index] = element;
        return (E) old;
    }

    public boolean add(E element) {
        append(element);
        return true;
    }

    public void add(int index, E element) {
        insertElementAt(element, index);
    }

    public boolean addAll(Collection<? extends E> other) {
        Object[] added = other.toArray();
        ensureCapacity(elementCount + added.length);
        for (Object element : added) append(element);
        return added.length > 0;
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        if (index < 0 || index > elementCount) throw new ArrayIndexOutOfBoundsException(index);
        Object[] added = other.toArray();
        ensureCapacity(elementCount + added.length);
        System.arraycopy(elementData, index, elementData, index + added.length, elementCount - index);
        System.arraycopy(added, 0, elementData, index, added.length);
        elementCount += added.length;
        modCount++;
        return added.length > 0;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        ArrayList<E> kept = new ArrayList<>(this);
        int expectedModCount = modCount;
        boolean changed = kept.removeIf(filter);
        if (modCount != expectedModCount) throw new ConcurrentModificationException();
        if (changed) {
            System.arraycopy(kept.toArray(), 0, elementData, 0, kept.size());
            setSize(kept.size());
        }
        return changed;
    }

    boolean removeWhere(Collection<?> other, boolean isContained) {
        return removeIf(element -> other.contains(element) == isContained);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        super.replaceAll(operator);
        modCount++;
    }

    public void sort(Comparator<? super E> order) {
        MergeSort.sort(elementData, 0, elementCount, order);
        modCount++;
    }

    public void clear() {
        removeAllElements();
    }

    public E remove(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
        Object old = elementData[index];
        removeRange(index, index + 1);
        return (E) old;
    }

    protected void removeRange(int from, int to) {
        if (to < elementCount) System.arraycopy(elementData, to, elementData, from, elementCount - to);
        for (; from < to; from++) elementData[--elementCount] = null;
        modCount++;
    }

    public int indexOf(Object element, int from) {
        for (int i = from; i < elementCount; i++) {
            if (Objects.equals(element, elementData[i])) return i;
        }
        return -1;
    }

    public int lastIndexOf(Object element, int from) {
        if (from >= elementCount) throw new IndexOutOfBoundsException(from + " >= " + elementCount);
        if (from < 0) return -1;
        while (from >= 0 && !Objects.equals(element, elementData[from])) from--;
        return from;
    }

    public E elementAt(int index) {
        checkElement(index);
        return (E) elementData[index];
    }

    public E firstElement() {
        if (elementCount == 0) throw new NoSuchElementException();
        return (E) elementData[0];
    }

    public E lastElement() {
        if (elementCount == 0) throw new NoSuchElementException();
        return (E) elementData[elementCount - 1];
    }

    public void setElementAt(E element, int index) {
        checkElement(index);
        elementData[index] = element;
    }

    public void addElement(E element) {
        append(element);
    }

    public void insertElementAt(E element, int index) {
        if (index > elementCount) throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        ensureCapacity(elementCount + 1);
        System.arraycopy(elementData, index, elementData, index + 1, elementCount - index);
        elementData[index] = element;
        elementCount++;
        modCount++;
    }

    public void removeElementAt(int index) {
        checkElement(index);
        if (index < 0) throw new ArrayIndexOutOfBoundsException(index);
        removeRange(index, index + 1);
    }

    public boolean removeElement(Object element) {
        return remove(element);
    }

    public void removeAllElements() {
        removeRange(0, elementCount);
    }

    public void copyInto(Object[] array) {
        System.arraycopy(elementData, 0, array, 0, elementCount);
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int position;

            public boolean hasMoreElements() {
                return position < elementCount;
            }

            public E nextElement() {
                if (position >= elementCount) throw new NoSuchElementException("Vector Enumeration");
                return (E) elementData[position++];
            }
        };
    }

    public Object clone() {
        try {
            Vector<E> copy = (Vector<E>) super.clone();
            copy.elementData = Arrays.copyAsObjects(elementData, elementCount);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private void append(Object element) {
        if (elementCount == elementData.length) ensureCapacity(elementCount + 1);
        elementData[elementCount++] = element;
        modCount++;
    }

    private void checkElement(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
    }
}
