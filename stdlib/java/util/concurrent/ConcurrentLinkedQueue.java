package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.Collection;

/** With one thread, an {@link ArrayDeque}. */
public class ConcurrentLinkedQueue<E> extends ArrayDeque<E> {
    public ConcurrentLinkedQueue() {}

    public ConcurrentLinkedQueue(Collection<? extends E> source) {
        super(source);
    }
}
