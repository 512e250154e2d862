package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Predicate;

/** A set, in order of insertion, whose iterators see it as it was when they were made. */
public class CopyOnWriteArraySet<E> extends AbstractSet<E> implements Serializable {
    private final CopyOnWriteArrayList<E> elements = new CopyOnWriteArrayList<>();

    public CopyOnWriteArraySet() {}

    public CopyOnWriteArraySet(Collection<? extends E> source) {
        elements.addAllAbsent(source);
    }

    public int size() {
        return elements.size();
    }

    public boolean add(E element) {
        return elements.addIfAbsent(element);
    }

    public boolean remove(Object element) {
        return elements.remove(element);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return elements.removeIf(filter);
    }

    public boolean removeAll(Collection<?> other) {
        return elements.removeAll(other);
    }

    public boolean retainAll(Collection<?> other) {
        return elements.retainAll(other);
    }

    public void clear() {
        elements.clear();
    }

    public Iterator<E> iterator() {
        return elements.iterator();
    }
}
