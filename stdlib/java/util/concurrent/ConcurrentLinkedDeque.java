package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Deque;

/** A deque that may be changed while it is walked. */
public class ConcurrentLinkedDeque<E> extends Chain<E> implements Deque<E>, Serializable {
    public ConcurrentLinkedDeque() {
        super(Integer.MAX_VALUE);
    }

    public ConcurrentLinkedDeque(Collection<? extends E> source) {
        this();
        addAll(source);
    }
}
