package java.util;

/** The views that refuse an element of the wrong class. */
final class Checked {
    private Checked() {}

    private static <T> T require(T element, Class<?> type, String container, String role) {
        if (element == null || type.isInstance(element)) return element;
        throw new ClassCastException("Attempt to insert " + element.getClass() + " " + role + " into " + container
            + " with " + role + " type " + type);
    }

    static <E> Collection<E> collection(Collection<E> source, Class<E> type) {
        return new AbstractCollection<E>() {
            public int size() {
                return source.size();
            }

            public Iterator<E> iterator() {
                return source.iterator();
            }

            public boolean add(E element) {
                return source.add(require(element, type, "collection", "element"));
            }
        };
    }

    static <E> Set<E> set(Set<E> source, Class<E> type) {
        return new AbstractSet<E>() {
            public int size() {
                return source.size();
            }

            public Iterator<E> iterator() {
                return source.iterator();
            }

            public boolean contains(Object element) {
                return source.contains(element);
            }

            public boolean add(E element) {
                return source.add(require(element, type, "collection", "element"));
            }

            public boolean remove(Object element) {
                return source.remove(element);
            }
        };
    }

    static <E> List<E> list(List<E> source, Class<E> type) {
        return new AbstractList<E>() {
            public int size() {
                return source.size();
            }

            public E get(int index) {
                return source.get(index);
            }

            public E set(int index, E element) {
                return source.set(index, require(element, type, "collection", "element"));
            }

            public void add(int index, E element) {
                source.add(index, require(element, type, "collection", "element"));
            }

            public E remove(int index) {
                return source.remove(index);
            }
        };
    }

    static <K, V> Map<K, V> map(Map<K, V> source, Class<K> keyType, Class<V> valueType) {
        return new AbstractMap<K, V>() {
            public Set<Map.Entry<K, V>> entrySet() {
                return source.entrySet();
            }

            public boolean containsKey(Object key) {
                return source.containsKey(key);
            }

            public V get(Object key) {
                return source.get(key);
            }

            public V put(K key, V value) {
                return source.put(require(key, keyType, "map", "key"), require(value, valueType, "map", "value"));
            }

            public V remove(Object key) {
                return source.remove(key);
            }
        };
    }
}
