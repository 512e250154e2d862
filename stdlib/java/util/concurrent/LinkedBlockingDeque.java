package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.Collection;

/** With one thread, an {@link ArrayDeque}. It has no capacity. */
public class LinkedBlockingDeque<E> extends ArrayDeque<E> implements BlockingQueue<E> {
    public LinkedBlockingDeque() {}

    public LinkedBlockingDeque(Collection<? extends E> source) {
        super(source);
    }

    public int remainingCapacity() {
        return Integer.MAX_VALUE - size();
    }
}
