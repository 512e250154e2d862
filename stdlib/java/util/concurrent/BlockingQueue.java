package java.util.concurrent;

import java.util.Collection;
import java.util.Queue;

/** A queue whose operations can wait for another thread. There is none, so an endless wait is an error. */
public interface BlockingQueue<E> extends Queue<E> {
    int remainingCapacity();

    default void put(E element) throws InterruptedException {
        if (!offer(element)) throw new IllegalStateException("deadlock: the only thread waits on a full queue");
    }

    default E take() throws InterruptedException {
        if (isEmpty()) throw new IllegalStateException("deadlock: the only thread waits on an empty queue");
        return poll();
    }

    default boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        if (remainingCapacity() == 0) unit.sleep(timeout);
        return offer(element);
    }

    default E poll(long timeout, TimeUnit unit) throws InterruptedException {
        if (isEmpty()) unit.sleep(timeout);
        return poll();
    }

    default int drainTo(Collection<? super E> target) {
        return drainTo(target, Integer.MAX_VALUE);
    }

    default int drainTo(Collection<? super E> target, int limit) {
        int count = 0;
        for (; count < limit && !isEmpty(); count++) target.add(poll());
        return count;
    }
}
