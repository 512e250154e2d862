package java.util;

/** Builds the throwing methods of a queue from {@code offer}, {@code poll} and {@code peek}. */
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {}

    public boolean add(E element) {
        if (!offer(element)) throw new IllegalStateException("Queue full");
        return true;
    }

    public E remove() {
        return present(poll());
    }

    public E element() {
        return present(peek());
    }

    public void clear() {
        while (!isEmpty()) poll();
    }

    public boolean addAll(Collection<? extends E> other) {
        if (other == this) throw new IllegalArgumentException();
        return super.addAll(other);
    }

    private E present(E element) {
        if (element == null) throw new NoSuchElementException();
        return element;
    }
}
