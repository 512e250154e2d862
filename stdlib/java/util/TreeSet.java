package java.util;

import java.io.Serializable;

/** The keys of a {@link TreeMap}, or of a view of one. */
public class TreeSet<E> extends SortedKeys<E> implements NavigableSet<E>, Cloneable, Serializable {
    /** The value of every key. */
    private static final Object PRESENT = "present";

    public TreeSet() {
        super(new TreeMap<E, Object>());
    }

    public TreeSet(Comparator<? super E> order) {
        super(new TreeMap<E, Object>(order));
    }

    public TreeSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public TreeSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    NavigableSet<E> over(NavigableMap<E, ?> view) {
        TreeSet<E> set = new TreeSet<>();
        set.map = view;
        return set;
    }

    public boolean add(E element) {
        return ((Map<E, Object>) map).put(element, PRESENT) == null;
    }

    public boolean remove(Object element) {
        return map.remove(element) != null;
    }

    public Object clone() {
        try {
            TreeSet<E> copy = (TreeSet<E>) super.clone();
            copy.map = new TreeMap<E, Object>(map);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
