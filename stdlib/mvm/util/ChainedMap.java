package mvm.util;

import java.util.AbstractMap;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A chained hash table without nulls. Subclasses decide where keys go and how the table grows, which gives each its own
 * order of iteration.
 */
public abstract class ChainedMap<K, V> extends AbstractMap<K, V> {
    Node<K, V>[] table;
    int size;
    int modCount;
    /** Whether an iterator may be walking the present chains, which must then stay as they are when the table grows. */
    boolean mayBeWalked;

    /** An entry of the table. */
    public static final class Node<K, V> extends AbstractMap.SimpleEntry<K, V> {
        public final int hash;
        public Node<K, V> next;

        public Node(int hash, K key, V value) {
            super(key, value);
            this.hash = hash;
        }

        public V setValue(V value) {
            return super.setValue(Objects.requireNonNull(value));
        }
    }

    ChainedMap(int capacity) {
        table = new Node[capacity];
    }

    abstract int bucket(int hash);

    /** Links in a node for a new key, growing the table if that is due. {@code size} does not count it yet. */
    abstract void insert(Node<K, V> node);

    /** The bucket that iteration visits in the given turn. */
    abstract int bucketInTurn(int turn, int buckets);

    abstract boolean failsFast();

    /** A table with the same entries in the same order. */
    abstract ChainedMap<K, V> copy();

    final void pushOnChain(Node<K, V> node) {
        int index = bucket(node.hash);
        node.next = table[index];
        table[index] = node;
    }

    public int size() {
        return size;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V get(Object key) {
        Node<K, V> node = find(key);
        return node == null ? null : node.getValue();
    }

    public V put(K key, V value) {
        Objects.requireNonNull(value);
        Node<K, V> node = find(key);
        if (node != null) return node.setValue(value);
        insert(new Node<>(key.hashCode(), key, value));
        size++;
        modCount++;
        return null;
    }

    public V remove(Object key) {
        Node<K, V> node = find(key);
        if (node == null) return null;
        int index = bucket(node.hash);
        Node<K, V> before = table[index];
        if (before == node) {
            table[index] = node.next;
        } else {
            while (before.next != node) before = before.next;
            before.next = node.next;
        }
        size--;
        modCount++;
        return node.getValue();
    }

    public void clear() {
        for (int i = 0; i < table.length; i++) table[i] = null;
        size = 0;
        modCount++;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor(failsFast());
            }
        };
    }

    private Node<K, V> find(Object key) {
        int hash = key.hashCode();
        Node<K, V> node = table[bucket(hash)];
        while (node != null && !(node.hash == hash && key.equals(node.getKey()))) node = node.next;
        return node;
    }

    /** The entries, for an enumeration, which does not fail fast. */
    Iterator<Map.Entry<K, V>> lenientIterator() {
        return new Cursor(false);
    }

    /** Walks the buckets from the first on, whichever way the iterators go. */
    void visit(Consumer<Map.Entry<K, V>> action) {
        int expectedModCount = modCount;
        mayBeWalked = true;
        for (Node<K, V> chain : table) {
            for (Node<K, V> node = chain; node != null; node = node.next) {
                action.accept(node);
                if (failsFast() && modCount != expectedModCount) throw new ConcurrentModificationException();
            }
        }
    }

    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    /** Walks the table that the map had at the start, always one entry ahead. */
    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private final boolean isStrict;
        private final Node<K, V>[] buckets = table;
        private int turn;
        private Node<K, V> upcoming;
        private Node<K, V> returned;
        private int expectedModCount = modCount;

        Cursor(boolean isStrict) {
            this.isStrict = isStrict;
            mayBeWalked = true;
            if (size > 0) moveOnTo(null);
        }

        /** Finds the first entry from this one on that has not been removed. */
        private void moveOnTo(Node<K, V> node) {
            while (true) {
                while (node == null && turn < buckets.length) node = buckets[bucketInTurn(turn++, buckets.length)];
                if (node == null || modCount == expectedModCount || containsKey(node.getKey())) break;
                node = node.next;
            }
            upcoming = node;
        }

        public boolean hasNext() {
            return upcoming != null;
        }

        public Map.Entry<K, V> next() {
            checkUnchanged();
            if (upcoming == null) throw new NoSuchElementException();
            returned = upcoming;
            moveOnTo(returned.next);
            Node<K, V> present = buckets == table ? null : find(returned.getKey());
            return present != null ? present : returned;
        }

        public void remove() {
            if (returned == null) throw new IllegalStateException();
            checkUnchanged();
            ChainedMap.this.remove(returned.getKey());
            returned = null;
            if (isStrict) expectedModCount = modCount;
        }

        private void checkUnchanged() {
            if (isStrict && modCount != expectedModCount) throw new ConcurrentModificationException();
        }
    }

    public V putIfAbsent(K key, V value) {
        Objects.requireNonNull(value);
        V present = get(key);
        return present == null ? put(key, value) : present;
    }

    public V replace(K key, V value) {
        Objects.requireNonNull(value);
        return containsKey(key) ? put(key, value) : null;
    }

    public boolean replace(K key, V expected, V value) {
        Objects.requireNonNull(value);
        boolean matches = expected.equals(get(key));
        if (matches) put(key, value);
        return matches;
    }

    public boolean remove(Object key, Object value) {
        V present = get(key);
        return present != null && present.equals(value) && remove(key) != null;
    }
}
