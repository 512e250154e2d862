package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Guard;
import java.util.GuardedSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mvm.util.KeyView;

/** A hash map without nulls that may be changed while it is walked. */
public class ConcurrentHashMap<K, V> extends BulkTable<K, V> implements ConcurrentMap<K, V>, Serializable {
    public ConcurrentHashMap() {
        super(16);
    }

    public ConcurrentHashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public ConcurrentHashMap(int capacity, float loadFactor) {
        super(bucketsFor(capacity, loadFactor));
    }

    public ConcurrentHashMap(int capacity, float loadFactor, int threads) {
        this(capacity < 0 || threads <= 0 ? -1 : Math.max(capacity, threads), loadFactor);
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    private static int bucketsFor(int capacity, float loadFactor) {
        if (capacity < 0 || !(loadFactor > 0)) throw new IllegalArgumentException();
        return (int) (1 + Math.max(capacity, 1) / loadFactor);
    }

    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new ConcurrentHashMap<K, Boolean>().keySet(true);
    }

    public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
        return new ConcurrentHashMap<K, Boolean>(capacity).keySet(true);
    }

    public KeySetView<K, V> keySet() {
        return new KeySetView<>(this, null);
    }

    public KeySetView<K, V> keySet(V mappedValue) {
        return new KeySetView<>(this, Objects.requireNonNull(mappedValue));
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

    /** The keys of a map. With a value to map them to, keys can be added. */
    public static class KeySetView<K, V> extends GuardedSet<K> implements Set<K>, Serializable {
        private final ConcurrentHashMap<K, V> map;
        private final V mappedValue;

        KeySetView(ConcurrentHashMap<K, V> map, V mappedValue) {
            super(new KeyView<K, V>(map), Guard.OPEN);
            this.map = map;
            this.mappedValue = mappedValue;
        }

        public ConcurrentHashMap<K, V> getMap() {
            return map;
        }

        public V getMappedValue() {
            return mappedValue;
        }

        public boolean add(K key) {
            checkAddable();
            return map.putIfAbsent(key, mappedValue) == null;
        }

        public boolean addAll(Collection<? extends K> keys) {
            checkAddable();
            boolean changed = false;
            for (K key : keys) changed |= add(key);
            return changed;
        }

        private void checkAddable() {
            if (mappedValue == null) throw new UnsupportedOperationException();
        }
    }
}
