package java.util.concurrent;

import java.util.Collection;

/** A first-in, first-out queue with a capacity. */
public class ArrayBlockingQueue<E> extends LinkedBlockingQueue<E> {
    public ArrayBlockingQueue(int capacity) {
        super(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean fair) {
        super(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> source) {
        super(capacity);
        addAll(source);
    }
}
