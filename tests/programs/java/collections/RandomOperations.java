// Drives each collection with seeded operations, and prints a digest of every result and of the order after each.
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class RandomOperations {
    static final int ROUNDS = 2;
    static Random random;
    static int digest;

    static void note(Supplier<Object> operation) {
        Object result;
        try {
            result = operation.get();
        } catch (RuntimeException e) {
            result = e instanceof IllegalArgumentException ? e.getMessage() : "refused";
        }
        digest = 31 * digest + String.valueOf(result).hashCode();
    }

    static <C> void drive(String name, Supplier<C> make, BiFunction<C, Integer, Object> step) {
        random = new Random(name.hashCode());
        digest = 0;
        for (int round = 0; round < ROUNDS; round++) {
            C subject = make.get();
            for (int i = 0; i < 120; i++) {
                note(() -> step.apply(subject, random.nextInt(200) - 20));
                note(() -> subject);
            }
        }
        System.out.println(name + " " + digest);
    }

    static Object removeWhileWalking(Iterator<Integer> cursor, int key) {
        int seen = 0;
        while (cursor.hasNext()) {
            int element = cursor.next();
            seen = 31 * seen + element;
            if ((element + key) % 11 == 0) cursor.remove();
        }
        return seen;
    }

    static Object onCollection(Collection<Integer> c, int key) {
        return switch (random.nextInt(14)) {
            case 0 -> c.remove(key);
            case 1 -> c.contains(key) + " " + c.size() + c.isEmpty();
            case 2 -> c.removeIf(n -> (n + key) % 13 == 0);
            case 3 -> removeWhileWalking(c.iterator(), key);
            case 4 -> c.addAll(List.of(key, key + 16, key / 2));
            case 5 -> c.removeAll(List.of(key, key + 1, key + 2));
            case 6 -> Arrays.toString(c.toArray(new Integer[key & 7]));
            default -> c.add(key);
        };
    }

    static Object onList(List<Integer> list, int key) {
        int at = random.nextInt(list.size() + 2);
        switch (random.nextInt(16)) {
            case 0: list.add(at, key); return list.hashCode();
            case 1: return list.remove(at);
            case 2: return list.set(at, key);
            case 3: return list.indexOf(key / 2) + " " + list.lastIndexOf(key / 2);
            case 4: return onList(list.subList(at / 2, at), key);
            case 5: Collections.rotate(list, key); return null;
            case 6: Collections.shuffle(list, random); return null;
            case 7: list.sort(Comparator.comparing(n -> n % 7)); return null;
            case 8: list.subList(at * 3 / 4, at).clear(); return null;
            case 9: return list.addAll(at, List.of(key, -key));
            case 10: return edit(list.listIterator(at), key);
            default: return onCollection(list, key);
        }
    }

    static Object edit(ListIterator<Integer> cursor, int key) {
        for (int i = 0; i < 6; i++) {
            note(() -> {
                switch (random.nextInt(7)) {
                    case 0 -> cursor.add(key);
                    case 1 -> cursor.set(key);
                    case 2 -> cursor.remove();
                    case 3, 4 -> cursor.previous();
                    default -> cursor.next();
                }
                return cursor.nextIndex();
            });
        }
        return cursor.hasPrevious();
    }

    static Object onQueue(Queue<Integer> queue, int key) {
        return random.nextInt(5) == 0 ? queue.poll() + " " + queue.peek() : onCollection(queue, key);
    }

    static Object onDeque(Deque<Integer> deque, int key) {
        return switch (random.nextInt(10)) {
            case 0, 1 -> deque.offerFirst(key);
            case 2 -> deque.pollLast() + " " + deque.peekLast();
            case 3 -> removeWhileWalking(deque.descendingIterator(), key);
            case 4 -> deque.removeLastOccurrence(key);
            default -> onQueue(deque, key);
        };
    }

    static Object onMap(Map<Integer, Integer> map, int n) {
        int key = n * 3 + (n % 4 == 0 ? 1 << 16 : 0);
        return switch (random.nextInt(13)) {
            case 0 -> map.remove(key);
            case 1 -> map.get(key) + " " + map.getOrDefault(key + 3, -1) + map.containsValue(n);
            case 2, 3 -> map.merge(key, 1, (a, b) -> a % 2 == 0 ? null : a + b);
            case 4 -> map.computeIfAbsent(key, k -> k % 5 == 0 ? null : n);
            case 5 -> map.compute(key, (k, v) -> v == null ? n : null);
            case 6 -> map.computeIfPresent(key, (k, v) -> v + 1);
            case 7 -> map.putIfAbsent(key, n);
            case 8 -> n % 3 == 0 ? removeWhileWalking(map.keySet().iterator(), n) : map.values().remove(n);
            case 9 -> new HashMap<>(map) + " " + map.hashCode() + new HashSet<>(map.values());
            case 10 -> {
                map.putAll(new TreeMap<>(Map.of(key, 1, key + 32, 2, key + 64, 3)));
                yield map.replace(key, 1, n);
            }
            default -> map.put(key, n);
        };
    }

    static Object onSorted(NavigableSet<Integer> set, int key) {
        return switch (random.nextInt(16)) {
            case 0 -> set.lower(key) + " " + set.floor(key) + " " + set.ceiling(key) + " " + set.higher(key);
            case 1 -> key % 2 == 0 ? set.pollFirst() : set.pollLast();
            case 2 -> set.first() + " " + set.last() + set;
            case 3, 4 -> onSorted(set.descendingSet(), key);
            case 5, 6 -> onSorted(set.headSet(key, random.nextBoolean()), key - random.nextInt(30) + 5);
            case 7, 8 -> onSorted(set.tailSet(key, random.nextBoolean()), key + random.nextInt(30) - 5);
            case 9 -> onSorted(set.subSet(key - 20, random.nextBoolean(), key + 20, random.nextBoolean()), key);
            default -> onCollection(set, key) + " " + set;
        };
    }

    static Object onBits(BitSet bits, int key) {
        int to = key + random.nextInt(90);
        switch (random.nextInt(9)) {
            case 0 -> bits.set(key, to);
            case 1 -> bits.clear(key, to);
            case 2 -> bits.flip(key, to);
            case 3 -> bits.xor(bits.get(key, to));
            case 4 -> bits.andNot(BitSet.valueOf(new long[] {random.nextLong(), to}));
            case 5 -> bits.or(BitSet.valueOf(bits.toByteArray()).get(1, to));
            default -> bits.flip(key);
        }
        return List.of(bits.nextSetBit(to), bits.nextClearBit(key), bits.previousSetBit(to), bits.previousClearBit(key),
                bits.length(), bits.cardinality(), bits.hashCode(), bits.stream().sum());
    }

    static Object sortNumbers(Object unused, int length) {
        if (length % 8 != 0 || length < 8) return null;
        int[] ints = random.ints(length).map(n -> n >> length).toArray();
        long[] longs = random.longs(length).map(n -> n >> length).toArray();
        double[] doubles = random.doubles(length, -2, 2).map(x -> x > 1.8 ? Double.NaN : Math.rint(x)).toArray();
        Arrays.sort(ints, 3, length - 1);
        Arrays.sort(longs);
        Arrays.sort(doubles);
        return List.of(Arrays.hashCode(ints), Arrays.hashCode(longs), Arrays.hashCode(doubles),
                Arrays.binarySearch(doubles, 1), Arrays.binarySearch(longs, 5));
    }

    public static void main(String[] args) {
        drive("ArrayList", ArrayList<Integer>::new, RandomOperations::onList);
        drive("LinkedList", LinkedList<Integer>::new, RandomOperations::onList);
        drive("Vector", Vector<Integer>::new, RandomOperations::onList);
        drive("LinkedList as a deque", LinkedList<Integer>::new, RandomOperations::onDeque);
        drive("ArrayDeque", ArrayDeque<Integer>::new, RandomOperations::onDeque);
        drive("PriorityQueue", PriorityQueue<Integer>::new, RandomOperations::onQueue);
        drive("PriorityQueue with ties", () -> new PriorityQueue<Integer>((a, b) -> a % 5 - b % 5),
                RandomOperations::onQueue);
        drive("HashSet", HashSet<Integer>::new, RandomOperations::onCollection);
        drive("LinkedHashSet", LinkedHashSet<Integer>::new, RandomOperations::onCollection);
        drive("TreeSet", TreeSet<Integer>::new, RandomOperations::onSorted);
        drive("HashMap", HashMap<Integer, Integer>::new, RandomOperations::onMap);
        drive("small HashMap", () -> new HashMap<Integer, Integer>(random.nextInt(5)), RandomOperations::onMap);
        drive("LinkedHashMap", () -> new LinkedHashMap<Integer, Integer>(16, 0.75f, true), RandomOperations::onMap);
        drive("TreeMap", TreeMap<Integer, Integer>::new, RandomOperations::onMap);
        drive("Hashtable", Hashtable<Integer, Integer>::new, RandomOperations::onMap);
        drive("ConcurrentHashMap", ConcurrentHashMap<Integer, Integer>::new, RandomOperations::onMap);
        drive("BitSet", BitSet::new, RandomOperations::onBits);
        drive("sorting", () -> "", RandomOperations::sortNumbers);
    }
}
