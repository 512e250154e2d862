package mvm.util;

import java.util.AbstractMap;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;

/**
 * A chained hash table without nulls. Subclasses decide where keys go and how the table grows, which gives each its own
 * order of iteration.
 */
public abstract class ChainedMap<K, V> extends AbstractMap<K, V> {
    protected Node<K, V>[] table;
    protected int size;
    protected int modCount;

    /** An entry of the table. */
    public static final class Node<K, V> extends AbstractMap.SimpleEntry<K, V> {
        public final int hash;
        public Node<K, V> next;

        Node(int hash, K key, V value) {
            super(key, value);
            this.hash = hash;
        }
    }

    protected ChainedMap(int capacity) {
        table = new Node[capacity];
    }

    protected abstract int bucket(int hash);

    /** Links in a node for a new key, growing the table if that is due. {@code size} does not count it yet. */
    protected abstract void insert(Node<K, V> node);

    /** The bucket that iteration visits in the given turn. */
    protected abstract int bucketInTurn(int turn);

    protected abstract boolean failsFast();

    /** A table with the same entries in the same order. */
    public abstract ChainedMap<K, V> copy();

    protected final void pushOnChain(Node<K, V> node) {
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
        table = new Node[table.length];
        size = 0;
        modCount++;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor();
            }
        };
    }

    private Node<K, V> find(Object key) {
        int hash = key.hashCode();
        Node<K, V> node = table[bucket(hash)];
        while (node != null && !(node.hash == hash && key.equals(node.getKey()))) node = node.next;
        return node;
    }

    /** Walks the entries that the table had at the start, and passes over those removed since. */
    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private final Node<K, V>[] nodes = new Node[size];
        private int position;
        private Node<K, V> returned;
        private int expectedModCount = modCount;

        Cursor() {
            int count = 0;
            for (int turn = 0; count < nodes.length; turn++) {
                for (Node<K, V> node = table[bucketInTurn(turn)]; node != null; node = node.next) nodes[count++] = node;
            }
        }

        public boolean hasNext() {
            if (modCount != expectedModCount && !failsFast()) {
                while (position < nodes.length && find(nodes[position].getKey()) != nodes[position]) position++;
            }
            return position < nodes.length;
        }

        public Map.Entry<K, V> next() {
            if (modCount != expectedModCount && failsFast()) throw new ConcurrentModificationException();
            if (!hasNext()) throw new NoSuchElementException();
            returned = nodes[position++];
            return returned;
        }

        public void remove() {
            if (returned == null) throw new IllegalStateException();
            ChainedMap.this.remove(returned.getKey());
            returned = null;
            expectedModCount++;
        }
    }
}
