package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** The empty set, or a singleton. It refuses only the changes that would have an effect. */
final class FixedSet<E> extends AbstractSet<E> implements Serializable {
    private final List<E> elements;

    FixedSet(List<E> elements) {
        this.elements = elements;
    }

    public int size() {
        return elements.size();
    }

    public boolean contains(Object element) {
        return elements.contains(element);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return elements.removeIf(filter);
    }

    public Iterator<E> iterator() {
        Iterator<E> cursor = elements.iterator();
        return elements.isEmpty() ? cursor : new GuardedCollection.Cursor<>(cursor, Guard.READ_ONLY);
    }
}
