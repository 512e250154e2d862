package java.util.concurrent;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.PriorityQueue;

/** A blocking queue in order of priority, whose iterators walk a copy. */
abstract class WaitingHeap<E> extends WaitingQueue<E> {
    WaitingHeap(PriorityQueue<E> elements) {
        super(elements);
    }

    public Iterator<E> iterator() {
        Iterator<E> copy = new ArrayList<E>(elements).iterator();
        return new Iterator<E>() {
            private E returned;

            public boolean hasNext() {
                return copy.hasNext();
            }

            public E next() {
                return returned = copy.next();
            }

            public void remove() {
                if (returned == null) throw new IllegalStateException();
                Iterator<E> cursor = elements.iterator();
                while (cursor.hasNext() && returned != null) {
                    if (cursor.next() == returned) {
                        cursor.remove();
                        returned = null;
                    }
                }
                returned = null;
            }
        };
    }
}
