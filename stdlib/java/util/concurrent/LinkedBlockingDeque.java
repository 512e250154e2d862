package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;

/** A deque with an optional capacity. */
public class LinkedBlockingDeque<E> extends WaitingQueue<E> implements BlockingDeque<E>, Serializable {
    public LinkedBlockingDeque() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingDeque(int capacity) {
        super(new Chain<E>(capacity));
    }

    public LinkedBlockingDeque(Collection<? extends E> source) {
        this();
        elements.addAll(source);
    }

    private Deque<E> deque() {
        return (Deque<E>) elements;
    }

    public boolean add(E element) {
        return deque().add(element);
    }

    public boolean addAll(Collection<? extends E> other) {
        return elements.addAll(other == this ? elements : other);
    }

    public void push(E element) {
        addFirst(element);
    }

    public E pop() {
        return removeFirst();
    }

    public Iterator<E> descendingIterator() {
        return deque().descendingIterator();
    }

    public void addFirst(E element) {
        deque().addFirst(element);
    }

    public boolean offerFirst(E element) {
        return deque().offerFirst(element);
    }

    public E pollFirst() {
        return deque().pollFirst();
    }

    public E peekFirst() {
        return deque().peekFirst();
    }

    public E removeFirst() {
        return deque().removeFirst();
    }

    public E getFirst() {
        return deque().getFirst();
    }

    public boolean removeFirstOccurrence(Object element) {
        return deque().removeFirstOccurrence(element);
    }

    public void putFirst(E element) throws InterruptedException {
        Objects.requireNonNull(element);
        Waiting.until(remainingCapacity() > 0, "a full queue");
        addFirst(element);
    }

    public E takeFirst() throws InterruptedException {
        Waiting.until(!isEmpty(), "an empty queue");
        return pollFirst();
    }

    public boolean offerFirst(E element, long timeout, TimeUnit unit) throws InterruptedException {
        Objects.requireNonNull(element);
        return Waiting.until(remainingCapacity() > 0, timeout, unit) && offerFirst(element);
    }

    public E pollFirst(long timeout, TimeUnit unit) throws InterruptedException {
        return Waiting.until(!isEmpty(), timeout, unit) ? pollFirst() : null;
    }

    public void addLast(E element) {
        deque().addLast(element);
    }

    public boolean offerLast(E element) {
        return deque().offerLast(element);
    }

    public E pollLast() {
        return deque().pollLast();
    }

    public E peekLast() {
        return deque().peekLast();
    }

    public E removeLast() {
        return deque().removeLast();
    }

    public E getLast() {
        return deque().getLast();
    }

    public boolean removeLastOccurrence(Object element) {
        return deque().removeLastOccurrence(element);
    }

    public void putLast(E element) throws InterruptedException {
        Objects.requireNonNull(element);
        Waiting.until(remainingCapacity() > 0, "a full queue");
        addLast(element);
    }

    public E takeLast() throws InterruptedException {
        Waiting.until(!isEmpty(), "an empty queue");
        return pollLast();
    }

    public boolean offerLast(E element, long timeout, TimeUnit unit) throws InterruptedException {
        Objects.requireNonNull(element);
        return Waiting.until(remainingCapacity() > 0, timeout, unit) && offerLast(element);
    }

    public E pollLast(long timeout, TimeUnit unit) throws InterruptedException {
        return Waiting.until(!isEmpty(), timeout, unit) ? pollLast() : null;
    }
}
