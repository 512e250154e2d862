package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Queue;

/** A first-in, first-out queue that may be changed while it is walked. */
public class ConcurrentLinkedQueue<E> extends QueueOver<E> implements Queue<E>, Serializable {
    public ConcurrentLinkedQueue() {
        super(new Chain<E>(Integer.MAX_VALUE));
    }

    public ConcurrentLinkedQueue(Collection<? extends E> source) {
        this();
        elements.addAll(source);
    }

    public boolean addAll(Collection<? extends E> other) {
        return elements.addAll(other == this ? elements : other);
    }
}
