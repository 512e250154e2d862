package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Objects;

/** A first-in, first-out queue without a capacity. With one thread, no consumer is ever waiting. */
public class LinkedTransferQueue<E> extends WaitingQueue<E> implements TransferQueue<E>, Serializable {
    public LinkedTransferQueue() {
        super(new Chain<E>(Integer.MAX_VALUE));
    }

    public LinkedTransferQueue(Collection<? extends E> source) {
        this();
        elements.addAll(source);
    }

    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }

    public void put(E element) {
        offer(element);
    }

    public boolean offer(E element, long timeout, TimeUnit unit) {
        return offer(element);
    }

    public boolean tryTransfer(E element) {
        Objects.requireNonNull(element);
        return hasWaitingConsumer();
    }

    public boolean tryTransfer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return Waiting.until(tryTransfer(element), timeout, unit);
    }

    public void transfer(E element) throws InterruptedException {
        Waiting.until(tryTransfer(element), "a consumer");
    }

    public boolean hasWaitingConsumer() {
        return getWaitingConsumerCount() > 0;
    }

    public int getWaitingConsumerCount() {
        return 0;
    }
}
