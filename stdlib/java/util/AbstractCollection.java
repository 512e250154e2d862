package java.util;

/** Builds a whole collection from {@code iterator} and {@code size}. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();

    public abstract int size();

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean contains(Object wanted) {
        for (E element : this) {
            if (Objects.equals(wanted, element)) return true;
        }
        return false;
    }

    public Object[] toArray() {
        return copyOfElements();
    }

    /** Apart from {@code toArray}, since a subclass may build either form of that on the other. */
    Object[] copyOfElements() {
        Object[] array = new Object[size()];
        int count = 0;
        for (E element : this) {
            if (count == array.length) array = Arrays.copyAsObjects(array, 2 * count + 1);
            array[count++] = element;
        }
        return count == array.length ? array : Arrays.copyAsObjects(array, count);
    }

    public <T> T[] toArray(T[] array) {
        return copyInto(copyOfElements(), array);
    }

    static <T> T[] copyInto(Object[] elements, T[] array) {
        if (array.length < elements.length) array = (T[]) Arrays.newArrayLike(array, elements.length);
        System.arraycopy(elements, 0, array, 0, elements.length);
        if (array.length > elements.length) array[elements.length] = null;
        return array;
    }

    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object element) {
        return removeFirstMatch(iterator(), element);
    }

    static boolean removeFirstMatch(Iterator<?> cursor, Object element) {
        while (cursor.hasNext()) {
            if (Objects.equals(element, cursor.next())) {
                cursor.remove();
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(Collection<?> other) {
        for (Object element : other) {
            if (!contains(element)) return false;
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> other) {
        boolean changed = false;
        for (E element : other) changed |= add(element);
        return changed;
    }

    public boolean removeAll(Collection<?> other) {
        Objects.requireNonNull(other);
        return removeWhere(other, true);
    }

    public boolean retainAll(Collection<?> other) {
        Objects.requireNonNull(other);
        return removeWhere(other, false);
    }

    /** Removes the elements that are in {@code other}, or those that are not. */
    boolean removeWhere(Collection<?> other, boolean isContained) {
        boolean changed = false;
        for (Iterator<E> cursor = iterator(); cursor.hasNext();) {
            if (other.contains(cursor.next()) == isContained) {
                cursor.remove();
                changed = true;
            }
        }
        return changed;
    }

    public void clear() {
        for (Iterator<E> cursor = iterator(); cursor.hasNext();) {
            cursor.next();
            cursor.remove();
        }
    }

    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (E element : this) {
            text.append(separator).append(element == this ? "(this Collection)" : String.valueOf(element));
            separator = ", ";
        }
        return text.append("]").toString();
    }
}
