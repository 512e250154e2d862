package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Iterator;

/** A first-in, first-out queue with an optional capacity. */
public class LinkedBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable {
    private final ArrayDeque<E> elements = new ArrayDeque<>();
    private final int capacity;

    public LinkedBlockingQueue() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        if (capacity <= 0) throw new IllegalArgumentException();
        this.capacity = capacity;
    }

    public LinkedBlockingQueue(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public int size() {
        return elements.size();
    }

    public int remainingCapacity() {
        return capacity - elements.size();
    }

    public boolean offer(E element) {
        return elements.size() < capacity && elements.offer(element);
    }

    public E poll() {
        return elements.poll();
    }

    public E peek() {
        return elements.peek();
    }

    public Iterator<E> iterator() {
        return elements.iterator();
    }
}
