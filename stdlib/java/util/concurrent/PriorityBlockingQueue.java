package java.util.concurrent;

import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;

/** With one thread, a {@link PriorityQueue}. */
public class PriorityBlockingQueue<E> extends PriorityQueue<E> implements BlockingQueue<E> {
    public PriorityBlockingQueue() {}

    public PriorityBlockingQueue(int capacity) {
        super(capacity);
    }

    public PriorityBlockingQueue(int capacity, Comparator<? super E> order) {
        super(capacity, order);
    }

    public PriorityBlockingQueue(Collection<? extends E> source) {
        super(source);
    }

    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }
}
