package java.util;

/** An AVL tree. Nodes are relinked and never copied, so an iterator's node survives the removal of others. */
final class SearchTree<K, V> {
    final Comparator<? super K> order;
    int size;
    int modCount;
    /** Whether null is no key even for a comparator that takes it. */
    boolean refusesNull;
    private Node<K, V> root;

    static final class Node<K, V> extends Pairing<K, V> {
        Node<K, V> left;
        Node<K, V> right;
        Node<K, V> parent;
        int height = 1;

        Node(K key, V value) {
            super(key, value);
        }

        /** The next node upwards, or downwards, in the order of keys. */
        Node<K, V> neighbour(boolean upwards) {
            Node<K, V> child = upwards ? right : left;
            if (child != null) return child.extreme(!upwards);
            Node<K, V> node = this;
            while (node.parent != null && node == (upwards ? node.parent.right : node.parent.left)) node = node.parent;
            return node.parent;
        }

        Node<K, V> extreme(boolean highest) {
            Node<K, V> node = this;
            while (true) {
                Node<K, V> child = highest ? node.right : node.left;
                if (child == null) return node;
                node = child;
            }
        }
    }

    SearchTree(Comparator<? super K> order) {
        this.order = order;
    }

    int compare(Object a, Object b) {
        return order == null ? ((Comparable<Object>) a).compareTo(b) : order.compare((K) a, (K) b);
    }

    Node<K, V> extreme(boolean highest) {
        return root == null ? null : root.extreme(highest);
    }

    Node<K, V> find(Object key) {
        if (key == null && (order == null || refusesNull)) throw new NullPointerException();
        if (root == null && order == null && !refusesNull) compare(key, key);
        Node<K, V> node = root;
        while (node != null) {
            int sign = compare(key, node.key);
            if (sign == 0) break;
            node = sign < 0 ? node.left : node.right;
        }
        return node;
    }

    /** The closest node above or below a key, or with {@code inclusive} the key's own. */
    Node<K, V> nearest(Object key, boolean above, boolean inclusive) {
        if (refusesNull) Objects.requireNonNull(key);
        Node<K, V> best = null;
        for (Node<K, V> node = root; node != null;) {
            int sign = compare(key, node.key);
            if (sign == 0 && inclusive) return node;
            boolean qualifies = above ? sign < 0 : sign > 0;
            if (qualifies) best = node;
            node = qualifies == above ? node.left : node.right;
        }
        return best;
    }

    /** Returns the key's node if it has one; otherwise adds one and returns null. */
    Node<K, V> findOrAdd(K key, V value) {
        // Even the first key must be comparable.
        if (root == null) compare(key, key);
        Node<K, V> parent = null;
        int sign = 0;
        for (Node<K, V> node = root; node != null; node = sign < 0 ? node.left : node.right) {
            sign = compare(key, node.key);
            if (sign == 0) return node;
            parent = node;
        }
        attach(parent, sign < 0, new Node<>(key, value));
        return null;
    }

    /** Adds a key that is known to be above all the others. */
    void append(K key, V value) {
        attach(extreme(true), false, new Node<>(key, value));
    }

    void remove(Node<K, V> node) {
        Node<K, V> shortened = node.parent;
        if (node.left == null || node.right == null) {
            replace(node, node.left == null ? node.right : node.left);
        } else {
            Node<K, V> heir = node.right.extreme(false);
            shortened = heir.parent == node ? heir : heir.parent;
            replace(heir, heir.right);
            replace(node, heir);
            setLeft(heir, node.left);
            setRight(heir, node.right);
            heir.height = node.height;
        }
        size--;
        modCount++;
        rebalance(shortened);
    }

    void clear() {
        root = null;
        size = 0;
        modCount++;
    }

    private void attach(Node<K, V> parent, boolean onLeft, Node<K, V> node) {
        node.parent = parent;
        if (parent == null) {
            root = node;
        } else if (onLeft) {
            parent.left = node;
        } else {
            parent.right = node;
        }
        size++;
        modCount++;
        rebalance(parent);
    }

    /** Restores heights and balance from a node upwards, until a subtree is as tall as it was. */
    private void rebalance(Node<K, V> node) {
        while (node != null) {
            int oldHeight = node.height;
            int lean = height(node.right) - height(node.left);
            if (lean > 1 || lean < -1) {
                Node<K, V> tall = lean > 0 ? node.right : node.left;
                Node<K, V> inner = lean > 0 ? tall.left : tall.right;
                Node<K, V> outer = lean > 0 ? tall.right : tall.left;
                node = lift(height(inner) > height(outer) ? lift(inner) : tall);
            } else {
                measure(node);
            }
            if (node.height == oldHeight) return;
            node = node.parent;
        }
    }

    /** Rotates a node above its parent. */
    private Node<K, V> lift(Node<K, V> node) {
        Node<K, V> parent = node.parent;
        replace(parent, node);
        if (parent.left == node) {
            setLeft(parent, node.right);
            setRight(node, parent);
        } else {
            setRight(parent, node.left);
            setLeft(node, parent);
        }
        measure(parent);
        measure(node);
        return node;
    }

    /** Hangs {@code heir}, which may be null, where {@code node} hangs. */
    private void replace(Node<K, V> node, Node<K, V> heir) {
        Node<K, V> parent = node.parent;
        if (heir != null) heir.parent = parent;
        if (parent == null) {
            root = heir;
        } else if (parent.left == node) {
            parent.left = heir;
        } else {
            parent.right = heir;
        }
    }

    private void setLeft(Node<K, V> parent, Node<K, V> child) {
        parent.left = child;
        if (child != null) child.parent = parent;
    }

    private void setRight(Node<K, V> parent, Node<K, V> child) {
        parent.right = child;
        if (child != null) child.parent = parent;
    }

    private void measure(Node<K, V> node) {
        node.height = 1 + Math.max(height(node.left), height(node.right));
    }

    private int height(Node<K, V> node) {
        return node == null ? 0 : node.height;
    }
}
