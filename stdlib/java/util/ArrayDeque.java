package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A deque in a ring. Positions count on without wrapping, and are masked to give slots; unused slots are null. */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    /** Its length is a power of two. */
    private Object[] ring = new Object[16];

    /** The position of the first element, and that after the last. */
    private int head;
    private int tail;

    public ArrayDeque() {}

    public ArrayDeque(int expectedSize) {}

    public ArrayDeque(Collection<? extends E> source) {
        for (E element : source) addLast(element);
    }

    public int size() {
        return tail - head;
    }

    public boolean isEmpty() {
        return tail == head;
    }

    public void addFirst(E element) {
        if (element == null || tail - head == ring.length) makeRoomFor(element);
        ring[--head & (ring.length - 1)] = element;
    }

    public void addLast(E element) {
        if (element == null || tail - head == ring.length) makeRoomFor(element);
        ring[tail++ & (ring.length - 1)] = element;
    }

    public E pollFirst() {
        if (head == tail) return null;
        Object[] slots = ring;
        int slot = head++ & (slots.length - 1);
        Object element = slots[slot];
        slots[slot] = null;
        return (E) element;
    }

    public E pollLast() {
        if (head == tail) return null;
        Object[] slots = ring;
        int slot = --tail & (slots.length - 1);
        Object element = slots[slot];
        slots[slot] = null;
        return (E) element;
    }

    public E peekFirst() {
        return (E) ring[head & (ring.length - 1)];
    }

    public E peekLast() {
        return (E) ring[(tail - 1) & (ring.length - 1)];
    }

    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    public E removeFirst() {
        if (head == tail) throw new NoSuchElementException();
        return pollFirst();
    }

    public E getFirst() {
        if (head == tail) throw new NoSuchElementException();
        return peekFirst();
    }

    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    public E removeLast() {
        if (head == tail) throw new NoSuchElementException();
        return pollLast();
    }

    public E getLast() {
        if (head == tail) throw new NoSuchElementException();
        return peekLast();
    }

    public boolean add(E element) {
        addLast(element);
        return true;
    }

    public boolean offer(E element) {
        addLast(element);
        return true;
    }

    public boolean addAll(Collection<? extends E> other) {
        int before = size();
        for (E element : other == this ? new ArrayList<E>(this) : other) addLast(element);
        return size() > before;
    }

    public E remove() {
        return removeFirst();
    }

    public E poll() {
        return pollFirst();
    }

    public E element() {
        return getFirst();
    }

    public E peek() {
        return peekFirst();
    }

    public void push(E element) {
        addFirst(element);
    }

    public E pop() {
        return removeFirst();
    }

    public boolean removeFirstOccurrence(Object element) {
        return removeFirstMatch(iterator(), element);
    }

    public boolean removeLastOccurrence(Object element) {
        return removeFirstMatch(descendingIterator(), element);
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
        clear();
        for (E element : kept) addLast(element);
        return true;
    }

    public void clear() {
        while (head != tail) ring[--tail & (ring.length - 1)] = null;
    }

    public Iterator<E> iterator() {
        return new Cursor(head, 1);
    }

    public Iterator<E> descendingIterator() {
        return new Cursor(tail - 1, -1);
    }

    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    public ArrayDeque<E> clone() {
        try {
            ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
            copy.ring = ring.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private void makeRoomFor(E element) {
        if (element == null) throw new NullPointerException();
        Object[] larger = new Object[2 * ring.length];
        for (int at = head; at != tail; at++) larger[at & (larger.length - 1)] = ring[at & (ring.length - 1)];
        ring = larger;
    }

    /** Like the JDK's, this notices a change only when an element it expects is gone. */
    private final class Cursor implements Iterator<E> {
        private final int direction;
        private int position;
        private int remaining = tail - head;
        private boolean removable;

        Cursor(int position, int direction) {
            this.position = position;
            this.direction = direction;
        }

        public boolean hasNext() {
            return remaining > 0;
        }

        public E next() {
            if (remaining == 0) throw new NoSuchElementException();
            Object element = ring[position & (ring.length - 1)];
            if (element == null) throw new ConcurrentModificationException();
            position += direction;
            remaining--;
            removable = true;
            return (E) element;
        }

        /** Closes the gap with the elements already passed, so the others keep their positions. */
        public void remove() {
            if (!removable) throw new IllegalStateException();
            removable = false;
            int mask = ring.length - 1;
            int end = direction > 0 ? head++ : --tail;
            for (int at = position - direction; (at - end) * direction > 0; at -= direction) {
                ring[at & mask] = ring[(at - direction) & mask];
            }
            ring[end & mask] = null;
        }
    }
}
