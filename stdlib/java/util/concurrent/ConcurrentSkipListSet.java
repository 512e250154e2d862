package java.util.concurrent;

import java.util.Collection;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;

/** With one thread, a {@link TreeSet}. */
public class ConcurrentSkipListSet<E> extends TreeSet<E> {
    public ConcurrentSkipListSet() {}

    public ConcurrentSkipListSet(Comparator<? super E> order) {
        super(order);
    }

    public ConcurrentSkipListSet(Collection<? extends E> source) {
        super(source);
    }

    public ConcurrentSkipListSet(SortedSet<E> source) {
        super(source);
    }
}
