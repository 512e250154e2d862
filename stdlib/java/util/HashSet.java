package java.util;

import java.io.Serializable;

/** The keys of a {@link HashMap}. */
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    private HashMap<E, Object> map;

    public HashSet() {
        map = new HashMap<>();
    }

    public HashSet(int capacity) {
        map = new HashMap<>(capacity);
    }

    public HashSet(int capacity, float loadFactor) {
        map = new HashMap<>(capacity, loadFactor);
    }

    public HashSet(Collection<? extends E> source) {
        map = new HashMap<>(Math.max((int) (source.size() / 0.75f) + 1, 16));
        addAll(source);
    }

    HashSet(HashMap<E, Object> map) {
        this.map = map;
    }

    public int size() {
        return map.size;
    }

    public boolean isEmpty() {
        return map.size == 0;
    }

    public boolean contains(Object element) {
        return map.find(element) != null;
    }

    public boolean add(E element) {
        return map.findOrAppend(element, null) == null;
    }

    public boolean remove(Object element) {
        HashMap.Node<E, Object> node = map.find(element);
        if (node != null) map.unlink(node);
        return node != null;
    }

    public void clear() {
        map.clear();
    }

    public Iterator<E> iterator() {
        return new HashMap.KeyCursor<>(map);
    }

    public Object clone() {
        try {
            HashSet<E> copy = (HashSet<E>) super.clone();
            copy.map = (HashMap<E, Object>) map.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
