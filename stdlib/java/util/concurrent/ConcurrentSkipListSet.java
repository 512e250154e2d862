package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedKeys;
import java.util.SortedSet;

/** The keys of a {@link ConcurrentSkipListMap}, or of a view of one. */
public class ConcurrentSkipListSet<E> extends SortedKeys<E> implements NavigableSet<E>, Cloneable, Serializable {
    public ConcurrentSkipListSet() {
        super(new ConcurrentSkipListMap<E, Boolean>());
    }

    public ConcurrentSkipListSet(Comparator<? super E> order) {
        super(new ConcurrentSkipListMap<E, Boolean>(order));
    }

    public ConcurrentSkipListSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public ConcurrentSkipListSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    NavigableSet<E> over(NavigableMap<E, ?> view) {
        ConcurrentSkipListSet<E> set = new ConcurrentSkipListSet<>();
        set.map = view;
        return set;
    }

    public boolean add(E element) {
        return ((Map<E, Boolean>) map).put(element, true) == null;
    }

    public NavigableSet<E> subSet(E from, E to) {
        return (NavigableSet<E>) super.subSet(from, to);
    }

    public NavigableSet<E> headSet(E to) {
        return (NavigableSet<E>) super.headSet(to);
    }

    public NavigableSet<E> tailSet(E from) {
        return (NavigableSet<E>) super.tailSet(from);
    }

    public ConcurrentSkipListSet<E> clone() {
        try {
            ConcurrentSkipListSet<E> copy = (ConcurrentSkipListSet<E>) super.clone();
            copy.map = new ConcurrentSkipListMap<E, Object>(map);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
