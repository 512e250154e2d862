package java.util;

import java.io.Serializable;

/** A map in a balanced search tree. */
public class TreeMap<K, V> extends TreeWindow<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    public TreeMap() {
        super(new SearchTree<K, V>(null));
    }

    public TreeMap(Comparator<? super K> order) {
        super(new SearchTree<K, V>(order));
    }

    public TreeMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public TreeMap(SortedMap<K, ? extends V> source) {
        this(source.comparator());
        appendAll(source);
    }

    public Object clone() {
        TreeMap<K, V> copy = (TreeMap<K, V>) shallowCopy();
        copy.tree = new SearchTree<K, V>(tree.order);
        copy.appendAll(this);
        return copy;
    }
}
