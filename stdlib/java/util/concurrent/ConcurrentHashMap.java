package java.util.concurrent;

import java.io.Serializable;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.Set;
import mvm.util.SplitTable;

/** A hash map without nulls that may be changed while it is walked. */
public class ConcurrentHashMap<K, V> extends SplitTable<K, V> implements ConcurrentMap<K, V>, Serializable {
    public ConcurrentHashMap() {
        super(16);
    }

    public ConcurrentHashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public ConcurrentHashMap(int capacity, float loadFactor) {
        super((int) (1 + capacity / loadFactor));
        if (capacity < 0 || !(loadFactor > 0)) throw new IllegalArgumentException();
    }

    public ConcurrentHashMap(int capacity, float loadFactor, int threads) {
        this(Math.max(capacity, threads), loadFactor);
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public static <K> Set<K> newKeySet() {
        return Collections.newSetFromMap(new ConcurrentHashMap<K, Boolean>());
    }

    public static <K> Set<K> newKeySet(int capacity) {
        return Collections.newSetFromMap(new ConcurrentHashMap<K, Boolean>(capacity));
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    public long mappingCount() {
        return size();
    }

    public Enumeration<K> keys() {
        return Collections.enumeration(keySet());
    }

    public Enumeration<V> elements() {
        return Collections.enumeration(values());
    }
}
