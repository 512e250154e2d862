// Arrays, Collections and the less common classes.
import java.io.StringReader;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class Utilities {
    enum Day { MON, TUE, WED { }, THU, FRI }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    public static void main(String[] args) throws Exception {
        Object[] nested = {new int[] {1}, new char[][] {{'a'}, {}}, null, new double[] {-0.0}, null};
        show(Arrays.deepHashCode(nested), Arrays.deepEquals(nested, nested.clone()));
        nested[4] = nested;
        show(nested);
        String[] words = Arrays.copyOf(new String[] {"b", "a"}, 3);
        show(words, Arrays.copyOfRange(words, 1, 5), Arrays.compare(new int[] {1, 2}, new int[] {1}),
                Arrays.mismatch(new long[] {1, 2}, new long[] {1, 3}), Arrays.hashCode(new boolean[] {true}));
        char[] letters = "the quick brown fox".toCharArray();
        Arrays.sort(letters);
        show(new String(letters), Arrays.binarySearch(letters, ' '), Arrays.binarySearch(letters, 'z'));

        List<Integer> numbers = new ArrayList<>(List.of(5, 3, 8, 3, 1, 9, 2));
        StringBuilder comparisons = new StringBuilder();
        numbers.sort((a, b) -> { comparisons.append(a).append(b).append(' '); return a > b ? 1 : -1; });
        show(numbers, comparisons, Collections.binarySearch(numbers, 4), Collections.frequency(numbers, 3),
                Collections.indexOfSubList(numbers, List.of(3, 5)), Collections.disjoint(numbers, Set.of(4)),
                Collections.nCopies(2, "x"), Collections.max(numbers, Comparator.reverseOrder()));
        Collections.reverse(numbers.subList(1, 5));
        Collections.swap(numbers, 0, 6);
        Collections.replaceAll(numbers, 3, 0);
        show(numbers, Collections.singletonMap(1, 2), Collections.singleton(1).equals(Set.of(1)));
        List<String> names = Arrays.asList("bb", null, "a", "ccc", "B");
        names.sort(Comparator.nullsLast(Comparator.comparingInt(String::length).reversed().thenComparing(s -> s)));
        show(names);

        EnumMap<Day, Integer> hours = new EnumMap<>(Day.class);
        hours.put(Day.FRI, 4);
        hours.merge(Day.WED, 8, Integer::sum);
        EnumSet<Day> early = EnumSet.range(Day.MON, Day.WED);
        show(hours, hours.clone(), early, EnumSet.complementOf(early), EnumSet.copyOf(hours.keySet()),
                EnumSet.of(Day.WED, Day.MON), EnumSet.allOf(Day.class).size());

        Vector<String> vector = new Vector<>(2, 3);
        Collections.addAll(vector, "a", "b", "c");
        vector.insertElementAt("z", 1);
        Stack<String> stack = new Stack<>();
        stack.addAll(vector);
        show(vector.capacity(), Collections.list(vector.elements()), stack.search("z"), stack.pop(), stack);

        Hashtable<String, Integer> table = new Hashtable<>();
        for (String word : "one two three four five six seven eight nine ten".split(" ")) {
            table.put(word, word.length());
        }
        show(table, table.clone(), new ConcurrentHashMap<>(table), new Hashtable<>(table));
        Properties settings = new Properties();
        settings.load(new StringReader("# note\nname = mvm\npath:a\\\n   b\nkey\\ word\\tx \\u0041\nempty\n"));
        show(settings, settings.getProperty("absent", "-"), settings.stringPropertyNames());

        Map<String, Integer> identities = new IdentityHashMap<>();
        identities.put(new String("k"), 1);
        identities.put(new String("k"), 2);
        List<Integer> snapshots = new CopyOnWriteArrayList<>(List.of(1, 2));
        for (int n : snapshots) snapshots.add(n * 10);
        BlockingQueue<Integer> bounded = new ArrayBlockingQueue<>(1);
        AtomicInteger counter = new AtomicInteger(5);
        show(identities.size(), snapshots, bounded.offer(1), bounded.offer(2), bounded.take(), counter.getAndAdd(2),
                counter.updateAndGet(n -> n * n), counter.compareAndSet(1, 2), TimeUnit.HOURS.toMillis(2),
                TimeUnit.DAYS.toNanos(1L << 40), TimeUnit.MINUTES.convert(150, TimeUnit.SECONDS));
        UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
        show(id, id.version(), id.variant(), id.hashCode(), UUID.randomUUID().version());
        String encoded = Base64.getEncoder().encodeToString("any carnal pleas".getBytes());
        show(encoded, new String(Base64.getDecoder().decode(encoded)));
    }
}
