package java.util;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import mvm.util.EntryView;
import mvm.util.KeyView;

/**
 * A chained hash table that drops an entry once nothing else refers to its key.
 *
 * <p>Programs print maps, so the order of iteration is the JDK's: from the last bucket to the first, and in each the
 * newest key first.
 */
public class WeakHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V> {
    private static final int MAX_BUCKETS = 1 << 30;

    /** Stands for the null key, since a null referent means a dead one. */
    private static final Object NULL_STAND_IN = new Object();

    private final ReferenceQueue<Object> dead = new ReferenceQueue<>();
    private final float loadFactor;
    private Link<K, V>[] buckets;
    private int count;

    /** Changes that the program made. Dropping a dead key is none. */
    private int changes;

    private static final class Link<K, V> extends WeakReference<Object> implements Map.Entry<K, V> {
        final int hash;
        V value;
        Link<K, V> following;

        Link(Object key, V value, int hash, ReferenceQueue<Object> dead) {
            super(key, dead);
            this.value = value;
            this.hash = hash;
        }

        public K getKey() {
            Object key = get();
            return key == NULL_STAND_IN ? null : (K) key;
        }

        public V getValue() {
            return value;
        }

        public V setValue(V newValue) {
            V old = value;
            value = newValue;
            return old;
        }

        public boolean equals(Object other) {
            return snapshot().equals(other);
        }

        public int hashCode() {
            return snapshot().hashCode();
        }

        public String toString() {
            return snapshot().toString();
        }

        private Map.Entry<K, V> snapshot() {
            return new AbstractMap.SimpleEntry<>(this);
        }
    }

    public WeakHashMap() {
        this(16);
    }

    public WeakHashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public WeakHashMap(Map<? extends K, ? extends V> source) {
        this(Math.max(16, (int) (source.size() / 0.75f + 1)));
        putAll(source);
    }

    public WeakHashMap(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Initial Capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load factor: " + loadFactor);
        this.loadFactor = loadFactor;
        int length = 1;
        while (length < Math.min(capacity, MAX_BUCKETS)) length *= 2;
        buckets = new Link[length];
    }

    public int size() {
        dropDead();
        return count;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V get(Object key) {
        Link<K, V> link = find(key);
        return link == null ? null : link.value;
    }

    public V put(K key, V value) {
        Link<K, V> link = find(key);
        if (link != null) return link.setValue(value);
        Object held = nonNull(key);
        prepend(new Link<>(held, value, hashOf(held), dead));
        changes++;
        if (++count >= (int) (buckets.length * loadFactor) && buckets.length < MAX_BUCKETS) grow();
        return null;
    }

    public V remove(Object key) {
        Link<K, V> link = find(key);
        if (link == null) return null;
        unlink(link);
        changes++;
        return link.value;
    }

    public void clear() {
        Arrays.fill(buckets, null);
        count = 0;
        changes++;
    }

    public Set<K> keySet() {
        return new KeyView<K, V>(this);
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor();
            }
        };
    }

    private static Object nonNull(Object key) {
        return key == null ? NULL_STAND_IN : key;
    }

    private static int hashOf(Object key) {
        int code = key.hashCode();
        int folded = code ^ code >>> 12 ^ code >>> 20;
        return folded ^ folded >>> 4 ^ folded >>> 7;
    }

    private int indexOf(int hash) {
        return hash & buckets.length - 1;
    }

    private Link<K, V> find(Object key) {
        dropDead();
        Object wanted = nonNull(key);
        int hash = hashOf(wanted);
        for (Link<K, V> link = buckets[indexOf(hash)]; link != null; link = link.following) {
            if (link.hash != hash) continue;
            Object held = link.get();
            if (held == wanted || held != null && wanted.equals(held)) return link;
        }
        return null;
    }

    private void prepend(Link<K, V> link) {
        link.following = buckets[indexOf(link.hash)];
        buckets[indexOf(link.hash)] = link;
    }

    /** Does nothing if it is gone already. It keeps its successor, for a cursor that stands on it. */
    private void unlink(Link<K, V> link) {
        Link<K, V> before = null;
        Link<K, V> current = buckets[indexOf(link.hash)];
        while (current != null && current != link) {
            before = current;
            current = current.following;
        }
        if (current == null) return;
        if (before == null) {
            buckets[indexOf(link.hash)] = link.following;
        } else {
            before.following = link.following;
        }
        count--;
    }

    private void dropDead() {
        for (Object link = dead.poll(); link != null; link = dead.poll()) unlink((Link<K, V>) link);
    }

    private void grow() {
        Link<K, V>[] old = buckets;
        buckets = new Link[old.length * 2];
        for (Link<K, V> link : old) {
            while (link != null) {
                Link<K, V> following = link.following;
                prepend(link);
                link = following;
            }
        }
    }

    /** Holds the keys of the entry that it last gave and of the one that it has promised, so that neither dies. */
    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private int bucket = buckets.length;
        private Link<K, V> upcoming;
        private Object upcomingKey;
        private Link<K, V> given;
        private Object givenKey;
        private int expectedChanges = changes;

        public boolean hasNext() {
            while (upcomingKey == null) {
                while (upcoming == null && bucket > 0) upcoming = buckets[--bucket];
                if (upcoming == null) return false;
                upcomingKey = upcoming.get();
                if (upcomingKey == null) upcoming = upcoming.following;
            }
            return true;
        }

        public Map.Entry<K, V> next() {
            if (changes != expectedChanges) throw new ConcurrentModificationException();
            if (!hasNext()) throw new NoSuchElementException();
            given = upcoming;
            givenKey = upcomingKey;
            upcoming = upcoming.following;
            upcomingKey = null;
            return given;
        }

        public void remove() {
            if (given == null) throw new IllegalStateException();
            if (changes != expectedChanges) throw new ConcurrentModificationException();
            unlink(given);
            expectedChanges = ++changes;
            given = null;
            givenKey = null;
        }
    }
}
