package java.util;

import mvm.Machine;

/**
 * The search tree of a {@link HashMap}'s bucket whose chain is long. It orders keys by hash, then by {@code compareTo}
 * if they have one class, and last by identity.
 *
 * <p>The chain stays, for iteration, in the JDK's order: the root comes first, and a new node follows its parent.
 */
final class Crowd<K, V> {
    // The numbers of a node in `links`. Node 0 stands for no node, and the root is its left child.
    private static final int LEFT = 0;
    private static final int RIGHT = 1;
    /** The node before it in the chain. For a node that is free, the next free one. */
    private static final int BEFORE = 4;
    private static final int FIELDS = 5;

    private HashMap.Node<K, V>[] table;
    private int bucket;
    private HashMap.Node<K, V>[] nodes = new HashMap.Node[16];
    private int[] links = new int[16 * FIELDS];
    private int used = 1;
    private int firstFree;

    Crowd(HashMap.Node<K, V>[] table, int bucket) {
        moveTo(table, bucket);
        int before = 0;
        for (HashMap.Node<K, V> node = table[bucket]; node != null; node = node.next) {
            plant(node);
            links[FIELDS * node.place + BEFORE] = before;
            before = node.place;
        }
        putRootFirst();
    }

    Crowd<K, V> moveTo(HashMap.Node<K, V>[] table, int bucket) {
        this.table = table;
        this.bucket = bucket;
        return this;
    }

    HashMap.Node<K, V> find(int hash, Object key) {
        return find(links[LEFT], hash, key);
    }

    private HashMap.Node<K, V> find(int at, int hash, Object key) {
        while (at != 0) {
            HashMap.Node<K, V> node = nodes[at];
            if (node.hash == hash && (node.key == key || (key != null && key.equals(node.key)))) return node;
            int sign = compare(hash, key, node);
            if (sign == 0) {
                HashMap.Node<K, V> found = find(links[FIELDS * at + RIGHT], hash, key);
                if (found != null) return found;
            }
            at = links[FIELDS * at + (sign > 0 ? RIGHT : LEFT)];
        }
        return null;
    }

    /** Zero if the key could be on either side. */
    private static int compare(int hash, Object key, HashMap.Node<?, ?> node) {
        if (hash != node.hash) return hash < node.hash ? -1 : 1;
        if (!(key instanceof Comparable) || node.key == null) return 0;
        try {
            return Machine.classOf(key) == Machine.classOf(node.key) ? ((Comparable) key).compareTo(node.key) : 0;
        } catch (ClassCastException comparesWithAnotherClass) {
            return 0;
        }
    }

    /** Adds a key that is not there yet. */
    void add(HashMap.Node<K, V> node) {
        chain(node, plant(node));
        putRootFirst();
    }

    /** Puts a node into the tree alone, and gives the parent that it had at first. */
    private int plant(HashMap.Node<K, V> node) {
        int parent = 0;
        boolean isRight = false;
        for (int at = links[LEFT]; at != 0; at = links[FIELDS * at + (isRight ? RIGHT : LEFT)]) {
            int sign = compare(node.hash, node.key, nodes[at]);
            isRight = sign == 0 ? rank(node.key) > rank(nodes[at].key) : sign > 0;
            parent = at;
        }
        if (firstFree == 0 && used == nodes.length) grow();
        node.place = firstFree == 0 ? used++ : firstFree;
        if (firstFree != 0) firstFree = links[FIELDS * firstFree + BEFORE];
        nodes[node.place] = node;
        insert(links, node.place, parent, isRight);
        return parent;
    }

    /** Keeps the keys of one class together, so that their own order holds among them. */
    private static long rank(Object key) {
        return key == null ? -1 : (long) Machine.classOf(key) << 32 | Machine.identityHash(key);
    }

    private void grow() {
        HashMap.Node<K, V>[] moreNodes = new HashMap.Node[2 * used];
        int[] moreLinks = new int[2 * used * FIELDS];
        System.arraycopy(nodes, 0, moreNodes, 0, used);
        System.arraycopy(links, 0, moreLinks, 0, links.length);
        nodes = moreNodes;
        links = moreLinks;
    }

    /** Tells whether the tree is still worth having. */
    boolean remove(HashMap.Node<K, V> node, boolean mayReorder) {
        join(links[FIELDS * node.place + BEFORE], node.next);
        int root = links[LEFT];
        int left = links[FIELDS * root + LEFT];
        boolean isSmall = links[FIELDS * root + RIGHT] == 0 || left == 0 || links[FIELDS * left + LEFT] == 0;
        if (table[bucket] == null || (mayReorder && isSmall)) return false;
        remove(links, node.place);
        nodes[node.place] = null;
        links[FIELDS * node.place + BEFORE] = firstFree;
        firstFree = node.place;
        if (mayReorder) putRootFirst();
        return true;
    }

    private void putRootFirst() {
        HashMap.Node<K, V> root = nodes[links[LEFT]];
        if (table[bucket] == root) return;
        join(links[FIELDS * root.place + BEFORE], root.next);
        chain(root, 0);
    }

    private void chain(HashMap.Node<K, V> node, int before) {
        join(node.place, before == 0 ? table[bucket] : nodes[before].next);
        join(before, node);
    }

    /** Makes one node follow another in the chain. */
    private void join(int before, HashMap.Node<K, V> after) {
        if (before == 0) {
            table[bucket] = after;
        } else {
            nodes[before].next = after;
        }
        if (after != null) links[FIELDS * after.place + BEFORE] = before;
    }

    @Native("red_black.insert")
    private static native void insert(int[] links, int node, int parent, boolean isRight);

    @Native("red_black.remove")
    private static native void remove(int[] links, int node);
}
