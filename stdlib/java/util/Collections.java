package java.util;

/** Algorithms on collections, and wrappers around them. */
public class Collections {
    public static final List EMPTY_LIST = new Repeated<Object>(0, null, false);
    public static final Set EMPTY_SET = new FixedSet<Object>(EMPTY_LIST);
    public static final Map EMPTY_MAP = new FixedMap<Object, Object>(EMPTY_SET);
    private static final Random SHUFFLER = new Random();

    private Collections() {}

    public static <T extends Comparable<? super T>> void sort(List<T> list) {
        list.sort(null);
    }

    public static <T> void sort(List<T> list, Comparator<? super T> order) {
        list.sort(order);
    }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return Search.bisect(0, list.size(), list.size(), i -> list.get(i).compareTo(key));
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        Comparator<Object> comparator = NaturalOrder.ifNull(order);
        return Search.bisect(0, list.size(), list.size(), i -> comparator.compare(list.get(i), key));
    }

    public static void reverse(List<?> list) {
        Object[] elements = list.toArray();
        for (int low = 0, high = elements.length - 1; low < high; low++, high--) swap(elements, low, high);
        if (elements.length > 1) overwrite(list, elements);
    }

    public static void shuffle(List<?> list) {
        shuffle(list, SHUFFLER);
    }

    public static void shuffle(List<?> list, Random random) {
        Object[] elements = list.toArray();
        for (int last = elements.length - 1; last > 0; last--) swap(elements, last, random.nextInt(last + 1));
        if (elements.length > 1) overwrite(list, elements);
    }

    public static void rotate(List<?> list, int distance) {
        Object[] elements = list.toArray();
        if (elements.length == 0) return;
        int shift = Math.floorMod(distance, elements.length);
        if (shift == 0) return;
        Object[] rotated = new Object[elements.length];
        System.arraycopy(elements, 0, rotated, shift, elements.length - shift);
        System.arraycopy(elements, elements.length - shift, rotated, 0, shift);
        overwrite(list, rotated);
    }

    public static void swap(List<?> list, int i, int j) {
        List<Object> elements = (List<Object>) list;
        Object displaced = elements.set(j, elements.get(i));
        elements.set(i, displaced);
    }

    private static void swap(Object[] array, int i, int j) {
        Object displaced = array[j];
        array[j] = array[i];
        array[i] = displaced;
    }

    /** Replaces the first elements of a list. */
    static void overwrite(List<?> list, Object[] elements) {
        List<Object> target = (List<Object>) list;
        if (list instanceof RandomAccess) {
            for (int i = 0; i < elements.length; i++) target.set(i, elements[i]);
            return;
        }
        ListIterator<Object> cursor = target.listIterator();
        for (Object element : elements) {
            cursor.next();
            cursor.set(element);
        }
    }

    public static <T> void fill(List<? super T> list, T value) {
        overwrite(list, nCopies(list.size(), value).toArray());
    }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
        overwrite(target, source.toArray());
    }

    public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
        boolean changed = false;
        for (ListIterator<T> cursor = list.listIterator(); cursor.hasNext();) {
            if (Objects.equals(old, cursor.next())) {
                cursor.set(replacement);
                changed = true;
            }
        }
        return changed;
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> source) {
        return Collections.<T>min(source, null);
    }

    public static <T> T min(Collection<? extends T> source, Comparator<? super T> order) {
        return (T) extreme(source, NaturalOrder.ifNull(order), false);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> source) {
        return Collections.<T>max(source, null);
    }

    public static <T> T max(Collection<? extends T> source, Comparator<? super T> order) {
        return (T) extreme(source, NaturalOrder.ifNull(order), true);
    }

    private static Object extreme(Collection<?> source, Comparator<Object> order, boolean greatest) {
        Iterator<?> cursor = source.iterator();
        Object best = cursor.next();
        while (cursor.hasNext()) {
            Object element = cursor.next();
            int sign = order.compare(element, best);
            if (greatest ? sign > 0 : sign < 0) best = element;
        }
        return best;
    }

    public static int indexOfSubList(List<?> list, List<?> part) {
        for (int start = 0; start + part.size() <= list.size(); start++) {
            if (holdsAt(list, start, part)) return start;
        }
        return -1;
    }

    public static int lastIndexOfSubList(List<?> list, List<?> part) {
        for (int start = list.size() - part.size(); start >= 0; start--) {
            if (holdsAt(list, start, part)) return start;
        }
        return -1;
    }

    private static boolean holdsAt(List<?> list, int start, List<?> part) {
        Iterator<?> cursor = list.listIterator(start);
        for (Object element : part) {
            if (!Objects.equals(element, cursor.next())) return false;
        }
        return true;
    }

    public static int frequency(Collection<?> source, Object wanted) {
        int count = 0;
        for (Object element : source) {
            if (Objects.equals(wanted, element)) count++;
        }
        return count;
    }

    public static boolean disjoint(Collection<?> a, Collection<?> b) {
        boolean searchA = a instanceof Set || !(b instanceof Set) && a.size() > b.size();
        for (Object element : searchA ? b : a) {
            if (searchA ? a.contains(element) : b.contains(element)) return false;
        }
        return true;
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> target, T... elements) {
        boolean changed = false;
        for (T element : elements) changed |= target.add(element);
        return changed;
    }

    public static <T> Comparator<T> reverseOrder() {
        return (Comparator<T>) ReverseOrder.OF_NATURAL;
    }

    public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
        if (order == null || order instanceof NaturalOrder) return reverseOrder();
        return order instanceof ReverseOrder<T> reverse ? reverse.original : new ReverseOrder<T>(order);
    }

    public static <T> List<T> emptyList() {
        return (List<T>) EMPTY_LIST;
    }

    public static <T> Set<T> emptySet() {
        return (Set<T>) EMPTY_SET;
    }

    public static <K, V> Map<K, V> emptyMap() {
        return (Map<K, V>) EMPTY_MAP;
    }

    public static <T> SortedSet<T> emptySortedSet() {
        return emptyNavigableSet();
    }

    public static <T> NavigableSet<T> emptyNavigableSet() {
        return unmodifiableNavigableSet(new TreeSet<T>());
    }

    public static <K, V> SortedMap<K, V> emptySortedMap() {
        return emptyNavigableMap();
    }

    public static <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return unmodifiableNavigableMap(new TreeMap<K, V>());
    }

    public static <T> Iterator<T> emptyIterator() {
        return Collections.<T>emptyList().iterator();
    }

    public static <T> ListIterator<T> emptyListIterator() {
        return Collections.<T>emptyList().listIterator();
    }

    public static <T> Enumeration<T> emptyEnumeration() {
        return enumeration(Collections.<T>emptyList());
    }

    public static <T> List<T> singletonList(T element) {
        return new Repeated<T>(1, element, true);
    }

    public static <T> Set<T> singleton(T element) {
        return new FixedSet<T>(singletonList(element));
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        Map.Entry<K, V> entry = new AbstractMap.SimpleImmutableEntry<K, V>(key, value);
        return new FixedMap<K, V>(singleton(entry));
    }

    public static <T> List<T> nCopies(int count, T element) {
        if (count < 0) throw new IllegalArgumentException("List length = " + count);
        return new Repeated<T>(count, element, false);
    }

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> source) {
        if (Guard.isReadOnlyView(source, GuardedCollection.class)) return (Collection<T>) source;
        return new GuardedCollection<T>(source, Guard.READ_ONLY);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> source) {
        if (source instanceof GuardedList<?> view && view.guard == Guard.READ_ONLY) return (List<T>) source;
        return GuardedList.<T>of(source, Guard.READ_ONLY);
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> source) {
        if (Guard.isReadOnlyView(source, GuardedSet.class)) return (Set<T>) source;
        return new GuardedSet<T>(source, Guard.READ_ONLY);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> source) {
        if (Guard.isReadOnlyView(source, GuardedSortedSet.class)) return (SortedSet<T>) source;
        return new GuardedSortedSet<T>(source, Guard.READ_ONLY);
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> source) {
        if (Guard.isReadOnlyView(source, GuardedNavigableSet.class)) return (NavigableSet<T>) source;
        return new GuardedNavigableSet<T>(source, Guard.READ_ONLY);
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> source) {
        if (Guard.isReadOnlyView(source, GuardedMap.class)) return (Map<K, V>) source;
        return new GuardedMap<K, V>(source, Guard.READ_ONLY, Guard.READ_ONLY);
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> source) {
        if (Guard.isReadOnlyView(source, GuardedSortedMap.class)) return (SortedMap<K, V>) source;
        return new GuardedSortedMap<K, V>(source, Guard.READ_ONLY, Guard.READ_ONLY);
    }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> source) {
        if (Guard.isReadOnlyView(source, GuardedNavigableMap.class)) return (NavigableMap<K, V>) source;
        return new GuardedNavigableMap<K, V>(source, Guard.READ_ONLY, Guard.READ_ONLY);
    }

    public static <T> Collection<T> synchronizedCollection(Collection<T> source) {
        return new GuardedCollection<T>(source, Guard.OPEN);
    }

    public static <T> List<T> synchronizedList(List<T> source) {
        return GuardedList.<T>of(source, Guard.OPEN);
    }

    public static <T> Set<T> synchronizedSet(Set<T> source) {
        return new GuardedSet<T>(source, Guard.OPEN);
    }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> source) {
        return new GuardedSortedSet<T>(source, Guard.OPEN);
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> source) {
        return new GuardedNavigableSet<T>(source, Guard.OPEN);
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> source) {
        return new GuardedMap<K, V>(source, Guard.OPEN, Guard.OPEN);
    }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> source) {
        return new GuardedSortedMap<K, V>(source, Guard.OPEN, Guard.OPEN);
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> source) {
        return new GuardedNavigableMap<K, V>(source, Guard.OPEN, Guard.OPEN);
    }

    public static <T> Collection<T> checkedCollection(Collection<T> source, Class<T> type) {
        return new GuardedCollection<T>(source, new TypeGuard(type));
    }

    public static <T> List<T> checkedList(List<T> source, Class<T> type) {
        return GuardedList.<T>of(source, new TypeGuard(type));
    }

    public static <T> Queue<T> checkedQueue(Queue<T> source, Class<T> type) {
        return new GuardedQueue<T>(source, new TypeGuard(type));
    }

    public static <T> Set<T> checkedSet(Set<T> source, Class<T> type) {
        return new GuardedSet<T>(source, new TypeGuard(type));
    }

    public static <T> SortedSet<T> checkedSortedSet(SortedSet<T> source, Class<T> type) {
        return new GuardedSortedSet<T>(source, new TypeGuard(type));
    }

    public static <T> NavigableSet<T> checkedNavigableSet(NavigableSet<T> source, Class<T> type) {
        return new GuardedNavigableSet<T>(source, new TypeGuard(type));
    }

    public static <K, V> Map<K, V> checkedMap(Map<K, V> source, Class<K> keyType, Class<V> valueType) {
        return new GuardedMap<K, V>(source, TypeGuard.ofKeys(keyType), TypeGuard.ofValues(valueType));
    }

    public static <K, V> SortedMap<K, V> checkedSortedMap(
            SortedMap<K, V> source, Class<K> keyType, Class<V> valueType) {
        return new GuardedSortedMap<K, V>(source, TypeGuard.ofKeys(keyType), TypeGuard.ofValues(valueType));
    }

    public static <K, V> NavigableMap<K, V> checkedNavigableMap(
            NavigableMap<K, V> source, Class<K> keyType, Class<V> valueType) {
        return new GuardedNavigableMap<K, V>(source, TypeGuard.ofKeys(keyType), TypeGuard.ofValues(valueType));
    }

    public static <T> Enumeration<T> enumeration(Collection<T> source) {
        Iterator<T> cursor = source.iterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() {
                return cursor.hasNext();
            }

            public T nextElement() {
                return cursor.next();
            }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> source) {
        ArrayList<T> list = new ArrayList<>();
        while (source.hasMoreElements()) list.add(source.nextElement());
        return list;
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
        return new GuardedSet<E>(map.keySet(), Guard.OPEN) {
            public boolean add(E element) {
                return map.put(element, true) == null;
            }

            public boolean addAll(Collection<? extends E> other) {
                boolean changed = false;
                for (E element : other) changed |= add(element);
                return changed;
            }
        };
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
        Objects.requireNonNull(deque);
        return new AbstractQueue<T>() {
            public boolean add(T element) {
                deque.addFirst(element);
                return true;
            }

            public boolean offer(T element) {
                return deque.offerFirst(element);
            }

            public T poll() {
                return deque.pollFirst();
            }

            public T peek() {
                return deque.peekFirst();
            }

            public int size() {
                return deque.size();
            }

            public Iterator<T> iterator() {
                return deque.iterator();
            }
        };
    }
}
