package java.util.concurrent;

import java.util.Collection;
import java.util.Objects;
import java.util.Queue;

/** The operations that the blocking queues share. */
abstract class WaitingQueue<E> extends QueueOver<E> implements BlockingQueue<E> {
    WaitingQueue(Queue<E> elements) {
        super(elements);
    }

    public int remainingCapacity() {
        return elements instanceof Chain<?> chain ? chain.capacity - size() : Integer.MAX_VALUE;
    }

    public void put(E element) throws InterruptedException {
        Objects.requireNonNull(element);
        Waiting.until(remainingCapacity() > 0, "a full queue");
        offer(element);
    }

    public E take() throws InterruptedException {
        Waiting.until(!isEmpty(), "an empty queue");
        return poll();
    }

    public boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        Objects.requireNonNull(element);
        return Waiting.until(remainingCapacity() > 0, timeout, unit) && offer(element);
    }

    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return Waiting.until(!isEmpty(), timeout, unit) ? poll() : null;
    }

    public int drainTo(Collection<? super E> target) {
        return drainTo(target, Integer.MAX_VALUE);
    }

    public int drainTo(Collection<? super E> target, int limit) {
        if (Objects.requireNonNull(target) == this) throw new IllegalArgumentException();
        int count = 0;
        for (; count < limit && hasDueElement(); count++) {
            target.add(peek());
            poll();
        }
        return count;
    }

    boolean hasDueElement() {
        return !isEmpty();
    }
}
