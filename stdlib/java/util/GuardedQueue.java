package java.util;

/** A guarded view of a queue. */
final class GuardedQueue<E> extends GuardedCollection<E> implements Queue<E> {
    private final Queue<E> queue;

    GuardedQueue(Queue<E> source, Guard guard) {
        super(source, guard);
        queue = source;
    }

    public boolean offer(E element) {
        guard.change();
        return queue.offer(guard.admit(element));
    }

    public E peek() {
        return queue.peek();
    }

    public E element() {
        return queue.element();
    }

    public E poll() {
        guard.change();
        return queue.poll();
    }

    public E remove() {
        guard.change();
        return queue.remove();
    }
}
