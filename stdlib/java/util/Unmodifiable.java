package java.util;

import java.util.function.Function;
import java.util.function.Predicate;
import mvm.util.ReadOnlyList;

/** Read-only, live views of collections. They refuse every change, even one that would have no effect. */
final class Unmodifiable {
    private Unmodifiable() {}

    static class OfCollection<E> extends AbstractCollection<E> {
        final Collection<? extends E> source;

        OfCollection(Collection<? extends E> source) {
            this.source = Objects.requireNonNull(source);
        }

        /** What the view shows for an element. */
        E expose(E element) {
            return element;
        }

        public int size() {
            return source.size();
        }

        public boolean contains(Object element) {
            return source.contains(element);
        }

        public Iterator<E> iterator() {
            Iterator<? extends E> cursor = source.iterator();
            return new Iterator<E>() {
                public boolean hasNext() {
                    return cursor.hasNext();
                }

                public E next() {
                    return expose(cursor.next());
                }

                public void remove() {
                    throw new UnsupportedOperationException();
                }
            };
        }

        public boolean remove(Object element) {
            throw new UnsupportedOperationException();
        }

        public boolean addAll(Collection<? extends E> other) {
            throw new UnsupportedOperationException();
        }

        public boolean removeIf(Predicate<? super E> filter) {
            throw new UnsupportedOperationException();
        }

        public void clear() {
            throw new UnsupportedOperationException();
        }
    }

    static final class OfList<E> extends ReadOnlyList<E> {
        private final List<? extends E> source;

        OfList(List<? extends E> source) {
            this.source = Objects.requireNonNull(source);
        }

        public int size() {
            return source.size();
        }

        public E get(int index) {
            return source.get(index);
        }

        public Iterator<E> iterator() {
            return new OfCollection<E>(source).iterator();
        }
    }

    /** Its source must hold no duplicates. */
    static class OfSet<E> extends OfCollection<E> implements Set<E> {
        OfSet(Collection<? extends E> source) {
            super(source);
        }

        public boolean equals(Object object) {
            return object instanceof Set<?> other && other.size() == size() && containsAll(other);
        }

        public int hashCode() {
            int sum = 0;
            for (E element : source) sum += Objects.hashCode(element);
            return sum;
        }
    }

    static class OfSortedSet<E> extends OfSet<E> implements SortedSet<E> {
        private final SortedSet<E> sorted;

        OfSortedSet(SortedSet<E> source) {
            super(source);
            sorted = source;
        }

        public Comparator<? super E> comparator() {
            return sorted.comparator();
        }

        public E first() {
            return sorted.first();
        }

        public E last() {
            return sorted.last();
        }

        public SortedSet<E> subSet(E from, E to) {
            return new OfSortedSet<>(sorted.subSet(from, to));
        }

        public SortedSet<E> headSet(E to) {
            return new OfSortedSet<>(sorted.headSet(to));
        }

        public SortedSet<E> tailSet(E from) {
            return new OfSortedSet<>(sorted.tailSet(from));
        }
    }

    static final class OfNavigableSet<E> extends OfSortedSet<E> implements NavigableSet<E> {
        private final NavigableSet<E> navigable;

        OfNavigableSet(NavigableSet<E> source) {
            super(source);
            navigable = source;
        }

        public E lower(E element) {
            return navigable.lower(element);
        }

        public E floor(E element) {
            return navigable.floor(element);
        }

        public E ceiling(E element) {
            return navigable.ceiling(element);
        }

        public E higher(E element) {
            return navigable.higher(element);
        }

        public E pollFirst() {
            throw new UnsupportedOperationException();
        }

        public E pollLast() {
            throw new UnsupportedOperationException();
        }

        public Iterator<E> descendingIterator() {
            return descendingSet().iterator();
        }

        public NavigableSet<E> descendingSet() {
            return new OfNavigableSet<>(navigable.descendingSet());
        }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return new OfNavigableSet<>(navigable.subSet(from, fromInclusive, to, toInclusive));
        }

        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new OfNavigableSet<>(navigable.headSet(to, inclusive));
        }

        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new OfNavigableSet<>(navigable.tailSet(from, inclusive));
        }
    }

    static class OfMap<K, V> extends AbstractMap<K, V> {
        private final Map<K, V> source;

        OfMap(Map<K, V> source) {
            this.source = Objects.requireNonNull(source);
        }

        public int size() {
            return source.size();
        }

        public boolean containsKey(Object key) {
            return source.containsKey(key);
        }

        public V get(Object key) {
            return source.get(key);
        }

        public Set<K> keySet() {
            return new OfSet<K>(source.keySet());
        }

        public Collection<V> values() {
            return new OfCollection<V>(source.values());
        }

        public Set<Map.Entry<K, V>> entrySet() {
            return new OfSet<Map.Entry<K, V>>(source.entrySet()) {
                Map.Entry<K, V> expose(Map.Entry<K, V> entry) {
                    return new AbstractMap.SimpleImmutableEntry<K, V>(entry);
                }
            };
        }

        public V remove(Object key) {
            throw new UnsupportedOperationException();
        }

        public void putAll(Map<? extends K, ? extends V> other) {
            throw new UnsupportedOperationException();
        }

        public V putIfAbsent(K key, V value) {
            throw new UnsupportedOperationException();
        }

        public V replace(K key, V value) {
            throw new UnsupportedOperationException();
        }

        public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
            throw new UnsupportedOperationException();
        }
    }

    static final class OfSortedMap<K, V> extends OfMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> sorted;

        OfSortedMap(SortedMap<K, V> source) {
            super(source);
            sorted = source;
        }

        public Comparator<? super K> comparator() {
            return sorted.comparator();
        }

        public K firstKey() {
            return sorted.firstKey();
        }

        public K lastKey() {
            return sorted.lastKey();
        }

        public SortedMap<K, V> subMap(K from, K to) {
            return new OfSortedMap<>(sorted.subMap(from, to));
        }

        public SortedMap<K, V> headMap(K to) {
            return new OfSortedMap<>(sorted.headMap(to));
        }

        public SortedMap<K, V> tailMap(K from) {
            return new OfSortedMap<>(sorted.tailMap(from));
        }
    }
}
