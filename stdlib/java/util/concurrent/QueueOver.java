package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.Iterator;
import java.util.Queue;
import java.util.function.Predicate;

/** A queue that keeps its elements in another. */
abstract class QueueOver<E> extends AbstractQueue<E> {
    final Queue<E> elements;

    QueueOver(Queue<E> elements) {
        this.elements = elements;
    }

    public int size() {
        return elements.size();
    }

    public boolean offer(E element) {
        return elements.offer(element);
    }

    public E poll() {
        return elements.poll();
    }

    public E peek() {
        return elements.peek();
    }

    public boolean remove(Object element) {
        return elements.remove(element);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return elements.removeIf(filter);
    }

    public void clear() {
        elements.clear();
    }

    public Iterator<E> iterator() {
        return elements.iterator();
    }
}
