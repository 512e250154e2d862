package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A binary min-heap. Its layout shows in iteration and in the order of ties, and is the JDK's. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private final Comparator<? super E> order;
    private Object[] heap = new Object[16];
    private int size;
    private int modCount;

    public PriorityQueue() {
        order = null;
    }

    public PriorityQueue(int capacity) {
        this(capacity, null);
    }

    public PriorityQueue(Comparator<? super E> order) {
        this.order = order;
    }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1) throw new IllegalArgumentException();
        this.order = order;
    }

    public PriorityQueue(Collection<? extends E> source) {
        if (source instanceof SortedSet<?> sorted) {
            order = (Comparator<? super E>) sorted.comparator();
        } else if (source instanceof PriorityQueue<?> queue) {
            order = (Comparator<? super E>) queue.order;
        } else {
            order = null;
        }
        rebuild(source.toArray());
    }

    public PriorityQueue(PriorityQueue<? extends E> source) {
        this((Collection<? extends E>) source);
    }

    public PriorityQueue(SortedSet<? extends E> source) {
        this((Collection<? extends E>) source);
    }

    public Comparator<? super E> comparator() {
        return order;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean add(E element) {
        return offer(element);
    }

    public boolean offer(E element) {
        if (element == null) throw new NullPointerException();
        if (size == heap.length) heap = Arrays.copyAsObjects(heap, 2 * size);
        // A lone element meets no comparison, but must be comparable all the same.
        if (size == 0 && order == null) element = (E) (Comparable<?>) element;
        modCount++;
        rise(size, element);
        size++;
        return true;
    }

    public E peek() {
        return (E) heap[0];
    }

    public E poll() {
        Object least = heap[0];
        if (least != null) {
            modCount++;
            Object filler = heap[--size];
            heap[size] = null;
            if (size > 0) sink(0, filler);
        }
        return (E) least;
    }

    public boolean remove(Object element) {
        for (int i = 0; element != null && i < size; i++) {
            if (element.equals(heap[i])) {
                removeAt(i);
                return true;
            }
        }
        return false;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatches(Objects.requireNonNull(filter));
    }

    boolean removeWhere(Collection<?> other, boolean isContained) {
        return removeMatches(element -> other.contains(element) == isContained);
    }

    private boolean removeMatches(Predicate<? super E> filter) {
        ArrayList<E> kept = new ArrayList<>(this);
        if (!kept.removeIf(filter)) return false;
        rebuild(kept.toArray());
        return true;
    }

    public void clear() {
        while (size > 0) heap[--size] = null;
        modCount++;
    }

    public Object[] toArray() {
        return Arrays.copyAsObjects(heap, size);
    }

    public Iterator<E> iterator() {
        return new Cursor();
    }

    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.NONNULL);
    }

    private void rebuild(Object[] elements) {
        for (Object element : elements) Objects.requireNonNull(element);
        size = elements.length;
        heap = Arrays.copyAsObjects(elements, size + 1);
        modCount++;
        for (int parent = size / 2 - 1; parent >= 0; parent--) sink(parent, heap[parent]);
    }

    /** Fills the hole with the last element, and returns that if it ends up before the hole. */
    private Object removeAt(int hole) {
        modCount++;
        Object filler = heap[--size];
        heap[size] = null;
        if (hole == size) return null;
        sink(hole, filler);
        if (heap[hole] == filler) {
            rise(hole, filler);
            if (heap[hole] != filler) return filler;
        }
        return null;
    }

    private void rise(int hole, Object element) {
        Object[] slots = heap;
        while (hole > 0) {
            int parent = (hole - 1) >> 1;
            Object above = slots[parent];
            if (compare(element, above) >= 0) break;
            slots[hole] = above;
            hole = parent;
        }
        slots[hole] = element;
    }

    private void sink(int hole, Object element) {
        Object[] slots = heap;
        int count = size;
        for (int child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
            if (child + 1 < count && compare(slots[child], slots[child + 1]) > 0) child++;
            Object below = slots[child];
            if (compare(element, below) <= 0) break;
            slots[hole] = below;
            hole = child;
        }
        slots[hole] = element;
    }

    private int compare(Object a, Object b) {
        return order == null ? ((Comparable<Object>) a).compareTo(b) : order.compare((E) a, (E) b);
    }

    private final class Cursor implements Iterator<E> {
        private int position;
        private Object returned;
        private int expectedModCount = modCount;

        /** Elements that a removal moved behind the cursor. They come last. */
        private Object[] overtaken = new Object[0];
        private int overtakenSeen;

        public boolean hasNext() {
            return position < size || overtakenSeen < overtaken.length;
        }

        public E next() {
            if (modCount != expectedModCount) throw new ConcurrentModificationException();
            if (!hasNext()) throw new NoSuchElementException();
            returned = position < size ? heap[position++] : overtaken[overtakenSeen++];
            return (E) returned;
        }

        public void remove() {
            if (modCount != expectedModCount) throw new ConcurrentModificationException();
            if (returned == null) throw new IllegalStateException();
            if (overtakenSeen > 0) {
                int index = 0;
                while (heap[index] != returned) index++;
                removeAt(index);
            } else {
                keepInView(removeAt(position - 1));
            }
            returned = null;
            expectedModCount = modCount;
        }

        private void keepInView(Object moved) {
            if (moved == null) {
                position--;
            } else {
                overtaken = Arrays.copyAsObjects(overtaken, overtaken.length + 1);
                overtaken[overtaken.length - 1] = moved;
            }
        }
    }
}
