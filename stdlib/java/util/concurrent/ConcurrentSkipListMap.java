package java.util.concurrent;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.SearchTree;
import java.util.SortedMap;

/** A sorted map without nulls that may be changed while it is walked. With one thread, a search tree serves. */
public class ConcurrentSkipListMap<K, V> extends ConcurrentWindow<K, V>
        implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    public ConcurrentSkipListMap() {
        super(new SearchTree<K, V>(null));
    }

    public ConcurrentSkipListMap(Comparator<? super K> order) {
        super(new SearchTree<K, V>(order));
    }

    public ConcurrentSkipListMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public ConcurrentSkipListMap(SortedMap<K, ? extends V> source) {
        this(source.comparator());
        putAll(source);
    }

    public ConcurrentSkipListMap<K, V> clone() {
        ConcurrentSkipListMap<K, V> copy = (ConcurrentSkipListMap<K, V>) shallowCopy();
        copy.tree = new SearchTree<K, V>(tree.order);
        copy.tree.refusesNull = true;
        copy.appendAll(this);
        return copy;
    }
}
