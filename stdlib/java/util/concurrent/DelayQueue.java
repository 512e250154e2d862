package java.util.concurrent;

import java.util.Collection;
import java.util.PriorityQueue;

/** A queue that gives an element only once it is due. */
public class DelayQueue<E extends Delayed> extends WaitingHeap<E> implements BlockingQueue<E> {
    public DelayQueue() {
        super(new PriorityQueue<E>());
    }

    public DelayQueue(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    private long nanosUntilDue() {
        return isEmpty() ? Long.MAX_VALUE : peek().getDelay(TimeUnit.NANOSECONDS);
    }

    boolean hasDueElement() {
        return nanosUntilDue() <= 0;
    }

    public E poll() {
        return hasDueElement() ? super.poll() : null;
    }

    public E take() throws InterruptedException {
        Waiting.until(!isEmpty(), "an empty queue");
        while (!hasDueElement()) TimeUnit.NANOSECONDS.sleep(nanosUntilDue());
        return super.poll();
    }

    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return Waiting.until(nanosUntilDue() <= unit.toNanos(timeout) && !isEmpty(), timeout, unit) ? take() : poll();
    }

    public E peek() {
        return super.peek();
    }

    public boolean add(E element) {
        return offer(element);
    }

    public boolean offer(E element) {
        return super.offer(element);
    }

    public void put(E element) {
        offer(element);
    }

    public boolean offer(E element, long timeout, TimeUnit unit) {
        return offer(element);
    }
}
