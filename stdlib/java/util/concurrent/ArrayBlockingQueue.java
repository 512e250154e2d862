package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;

/** A first-in, first-out queue with a capacity. */
public class ArrayBlockingQueue<E> extends WaitingQueue<E> implements BlockingQueue<E>, Serializable {
    public ArrayBlockingQueue(int capacity) {
        super(new Chain<E>(capacity));
    }

    public ArrayBlockingQueue(int capacity, boolean fair) {
        this(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> source) {
        this(capacity);
        for (E element : source) {
            if (!elements.offer(element)) throw new IllegalArgumentException();
        }
    }
}
