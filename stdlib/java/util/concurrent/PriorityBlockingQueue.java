package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A {@link PriorityQueue} that may be changed while it is walked. */
public class PriorityBlockingQueue<E> extends WaitingHeap<E> implements BlockingQueue<E>, Serializable {
    public PriorityBlockingQueue() {
        super(new PriorityQueue<E>());
    }

    public PriorityBlockingQueue(int capacity) {
        super(new PriorityQueue<E>(capacity));
    }

    public PriorityBlockingQueue(int capacity, Comparator<? super E> order) {
        super(new PriorityQueue<E>(capacity, order));
    }

    public PriorityBlockingQueue(Collection<? extends E> source) {
        super(new PriorityQueue<E>(source instanceof WaitingHeap ? ((WaitingHeap<E>) source).elements : source));
    }

    public Comparator<? super E> comparator() {
        return ((PriorityQueue<E>) elements).comparator();
    }

    public void put(E element) {
        offer(element);
    }

    public boolean offer(E element, long timeout, TimeUnit unit) {
        return offer(element);
    }
}
