package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;

/** A first-in, first-out queue with an optional capacity. */
public class LinkedBlockingQueue<E> extends WaitingQueue<E> implements BlockingQueue<E>, Serializable {
    public LinkedBlockingQueue() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        super(new Chain<E>(capacity));
    }

    public LinkedBlockingQueue(Collection<? extends E> source) {
        this();
        elements.addAll(source);
    }
}
