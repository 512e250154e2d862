package java.util;

/** A hash map that iterates in order of insertion, or of last access. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
    private Link<K, V> eldest;
    private Link<K, V> youngest;
    private boolean accessOrder;

    /** Set while a copy is filled, when a subclass's fields are not ready for {@code removeEldestEntry}. */
    private boolean filling;

    private static final class Link<K, V> extends HashMap.Node<K, V> {
        Link<K, V> older;
        Link<K, V> younger;

        Link(int hash, K key, V value) {
            super(hash, key, value);
        }
    }

    public LinkedHashMap() {}

    public LinkedHashMap(int capacity) {
        super(capacity);
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        super(capacity, loadFactor);
    }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        copyFrom(source, true);
    }

    public V get(Object key) {
        return read(key, null);
    }

    public V getOrDefault(Object key, V fallback) {
        return read(key, fallback);
    }

    public void clear() {
        super.clear();
        forgetOrder();
    }

    void forgetOrder() {
        eldest = null;
        youngest = null;
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> entry) {
        return false;
    }

    void copyFrom(Map<? extends K, ? extends V> source, boolean underConstruction) {
        filling = underConstruction;
        super.copyFrom(source, underConstruction);
        filling = false;
    }

    HashMap.Node<K, V> newNode(int hash, K key, V value) {
        Link<K, V> link = new Link<>(hash, key, value);
        attach(link);
        return link;
    }

    void accessed(HashMap.Node<K, V> node) {
        if (!accessOrder || node == youngest) return;
        detach((Link<K, V>) node);
        attach((Link<K, V>) node);
        modCount++;
    }

    void inserted() {
        Link<K, V> candidate = eldest;
        if (filling || !removeEldestEntry(candidate)) return;
        HashMap.Node<K, V> node = find(candidate.key);
        if (node != null) unlink(node);
    }

    HashMap.Node<K, V> firstNode() {
        return eldest;
    }

    HashMap.Node<K, V> nodeAfter(HashMap.Node<K, V> node) {
        return ((Link<K, V>) node).younger;
    }

    void unlink(HashMap.Node<K, V> node, boolean mayReorder) {
        super.unlink(node, mayReorder);
        detach((Link<K, V>) node);
    }

    private V read(Object key, V fallback) {
        HashMap.Node<K, V> node = find(key);
        if (node == null) return fallback;
        accessed(node);
        return node.value;
    }

    private void attach(Link<K, V> link) {
        link.older = youngest;
        if (youngest == null) {
            eldest = link;
        } else {
            youngest.younger = link;
        }
        youngest = link;
    }

    private void detach(Link<K, V> link) {
        if (link.older == null) {
            eldest = link.younger;
        } else {
            link.older.younger = link.younger;
        }
        if (link.younger == null) {
            youngest = link.older;
        } else {
            link.younger.older = link.older;
        }
        link.older = null;
        link.younger = null;
    }
}
