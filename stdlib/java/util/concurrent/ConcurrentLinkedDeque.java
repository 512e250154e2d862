package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.Collection;

/** With one thread, an {@link ArrayDeque}. */
public class ConcurrentLinkedDeque<E> extends ArrayDeque<E> {
    public ConcurrentLinkedDeque() {}

    public ConcurrentLinkedDeque(Collection<? extends E> source) {
        super(source);
    }
}
