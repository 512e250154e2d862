package java.util.concurrent;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;

/** The elements of a concurrent queue: a linked deque without nulls, that may be changed while it is walked. */
class Chain<E> extends AbstractCollection<E> implements Deque<E> {
    /** Stands before the first link and after the last. */
    private final Link<E> ends = new Link<>();
    final int capacity;
    private int size;

    /** One that has been removed has no element, and keeps its neighbours for the iterators that are on it. */
    private static final class Link<E> {
        E element;
        Link<E> previous = this;
        Link<E> next = this;
    }

    Chain(int capacity) {
        if (capacity <= 0) throw new IllegalArgumentException();
        this.capacity = capacity;
    }

    private boolean insertAfter(Link<E> before, E element) {
        Objects.requireNonNull(element);
        if (size == capacity) return false;
        Link<E> link = new Link<>();
        link.element = element;
        link.previous = before;
        link.next = before.next;
        before.next.previous = link;
        before.next = link;
        size++;
        return true;
    }

    private E unlink(Link<E> link) {
        E element = link.element;
        if (element == null) return null;
        link.element = null;
        link.previous.next = link.next;
        link.next.previous = link.previous;
        size--;
        return element;
    }

    private static <E> E present(E element) {
        if (element == null) throw new NoSuchElementException();
        return element;
    }

    public int size() {
        return size;
    }

    public boolean offerFirst(E element) {
        return insertAfter(ends, element);
    }

    public boolean offerLast(E element) {
        return insertAfter(ends.previous, element);
    }

    public void addFirst(E element) {
        if (!offerFirst(element)) throw new IllegalStateException("Deque full");
    }

    public E pollFirst() {
        return unlink(ends.next);
    }

    public E peekFirst() {
        return ends.next.element;
    }

    public E removeFirst() {
        return present(pollFirst());
    }

    public E getFirst() {
        return present(peekFirst());
    }

    public boolean removeFirstOccurrence(Object element) {
        return removeFirstMatch(iterator(), element);
    }

    public void addLast(E element) {
        if (!offerLast(element)) throw new IllegalStateException("Deque full");
    }

    public E pollLast() {
        return unlink(ends.previous);
    }

    public E peekLast() {
        return ends.previous.element;
    }

    public E removeLast() {
        return present(pollLast());
    }

    public E getLast() {
        return present(peekLast());
    }

    public boolean removeLastOccurrence(Object element) {
        return removeFirstMatch(descendingIterator(), element);
    }

    public boolean add(E element) {
        addLast(element);
        return true;
    }

    public boolean addAll(Collection<? extends E> other) {
        if (other == this) throw new IllegalArgumentException();
        return super.addAll(List.copyOf(other));
    }

    public boolean offer(E element) {
        return offerLast(element);
    }

    public E poll() {
        return pollFirst();
    }

    public E peek() {
        return peekFirst();
    }

    public E remove() {
        return removeFirst();
    }

    public E element() {
        return getFirst();
    }

    public void push(E element) {
        addFirst(element);
    }

    public E pop() {
        return removeFirst();
    }

    public Iterator<E> iterator() {
        return new Cursor(true);
    }

    public Iterator<E> descendingIterator() {
        return new Cursor(false);
    }

    /** Holds its next element, so that it can give what {@code hasNext} promised. */
    private final class Cursor implements Iterator<E> {
        private final boolean isForward;
        private Link<E> upcoming = ends;
        private E promised;
        private Link<E> returned;

        Cursor(boolean isForward) {
            this.isForward = isForward;
            moveOn();
        }

        private void moveOn() {
            do {
                upcoming = isForward ? upcoming.next : upcoming.previous;
            } while (upcoming != ends && upcoming.element == null);
            promised = upcoming.element;
        }

        public boolean hasNext() {
            return promised != null;
        }

        public E next() {
            E element = present(promised);
            returned = upcoming;
            moveOn();
            return element;
        }

        public void remove() {
            if (returned == null) throw new IllegalStateException();
            unlink(returned);
            returned = null;
        }
    }
}
