package java.util;

/** The fixed-size list that {@code Arrays.asList} lays over an array. */
final class ArrayView<E> extends AbstractList<E> implements RandomAccess {
    private final E[] array;

    ArrayView(E[] array) {
        this.array = Objects.requireNonNull(array);
    }

    public int size() {
        return array.length;
    }

    public E get(int index) {
        return array[index];
    }

    public E set(int index, E element) {
        E old = array[index];
        array[index] = element;
        return old;
    }

    public Iterator<E> iterator() {
        return new Iterator<E>() {
            private int position;

            public boolean hasNext() {
                return position < array.length;
            }

            public E next() {
                if (position >= array.length) throw new NoSuchElementException();
                return array[position++];
            }
        };
    }

    public Object[] toArray() {
        return Arrays.copyAsObjects(array, array.length);
    }
}
