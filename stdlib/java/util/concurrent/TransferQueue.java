package java.util.concurrent;

/** A queue whose producers can wait for a consumer. */
public interface TransferQueue<E> extends BlockingQueue<E> {
    boolean tryTransfer(E element);

    boolean tryTransfer(E element, long timeout, TimeUnit unit) throws InterruptedException;

    void transfer(E element) throws InterruptedException;

    boolean hasWaitingConsumer();

    int getWaitingConsumerCount();
}
