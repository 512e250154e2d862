package mvm.util;

import java.util.Map;

/** The table of {@code ConcurrentHashMap} and {@code Properties}, which iterates in the order of the JDK's. */
public class SplitTable<K, V> extends ChainedMap<K, V> {
    private static final int LONG_CHAIN = 8;
    private static final int SMALL_TABLE = 64;

    /** The table gets this length only when it is first filled, as in the JDK. */
    private final int firstLength;

    public SplitTable(int buckets) {
        super(1);
        firstLength = powerOfTwoFor(buckets);
    }

    final int bucket(int hash) {
        return (hash ^ (hash >>> 16)) & (table.length - 1);
    }

    final int bucketInTurn(int turn, int buckets) {
        return turn;
    }

    final boolean failsFast() {
        return false;
    }

    final void insert(ChainedMap.Node<K, V> node) {
        allocate();
        ChainedMap.Node<K, V> last = table[bucket(node.hash)];
        int chainLength = 1;
        if (last == null) {
            pushOnChain(node);
        } else {
            for (; last.next != null; last = last.next) chainLength++;
            last.next = node;
        }
        if (chainLength >= LONG_CHAIN && table.length < SMALL_TABLE) reserve(2 * table.length);
        if (size + 1 >= table.length - table.length / 4) doubleTable();
    }

    ChainedMap<K, V> copy() {
        ChainedMap<K, V> copy = new SplitTable<>(Math.max(table.length, firstLength));
        for (Map.Entry<K, V> entry : entrySet()) copy.put(entry.getKey(), entry.getValue());
        return copy;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        reserve(other.size());
        super.putAll(other);
    }

    private void allocate() {
        if (table.length < firstLength) table = new ChainedMap.Node[firstLength];
    }

    private void reserve(int count) {
        allocate();
        int wanted = powerOfTwoFor(count + count / 2 + 1);
        while (table.length - table.length / 4 < wanted) doubleTable();
    }

    /** The end of a chain that goes to one bucket moves whole; the nodes before it are pushed on one by one. */
    private void doubleTable() {
        ChainedMap.Node<K, V>[] old = table;
        table = new ChainedMap.Node[2 * old.length];
        for (ChainedMap.Node<K, V> first : old) {
            if (first == null) continue;
            if (mayBeWalked) first = copyOfChain(first);
            ChainedMap.Node<K, V> tail = first;
            for (ChainedMap.Node<K, V> node = first; node != null; node = node.next) {
                if (bucket(node.hash) != bucket(tail.hash)) tail = node;
            }
            table[bucket(tail.hash)] = tail;
            while (first != tail) {
                ChainedMap.Node<K, V> moved = first;
                first = first.next;
                pushOnChain(moved);
            }
        }
        mayBeWalked = false;
    }

    private ChainedMap.Node<K, V> copyOfChain(ChainedMap.Node<K, V> node) {
        ChainedMap.Node<K, V> head = new ChainedMap.Node<>(0, null, null);
        for (ChainedMap.Node<K, V> last = head; node != null; node = node.next, last = last.next) {
            last.next = new ChainedMap.Node<>(node.hash, node.getKey(), node.getValue());
        }
        return head.next;
    }

    private static int powerOfTwoFor(int count) {
        return count <= 1 ? 1 : Integer.highestOneBit(Math.min(count, 1 << 30) - 1) * 2;
    }
}
