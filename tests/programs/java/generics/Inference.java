import static java.util.Comparator.*;
import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Inference {
    record Worker(String name, String team, int age, double pay, List<String> skills) {}

    record Pair<A, B>(A first, B second) {
        static <A, B> Pair<A, B> of(A a, B b) { return new Pair<>(a, b); }

        <C> Pair<C, B> mapFirst(Function<? super A, ? extends C> f) { return of(f.apply(first), second); }

        Pair<B, A> swap() { return new Pair<>(second, first); }
    }

    static <A, B, C> Function<A, C> compose(Function<B, C> f, Function<A, B> g, A sample) {
        return x -> f.apply(g.apply(x));
    }

    static <T extends Comparable<? super T>> T largest(Collection<? extends T> items) {
        return items.stream().max(naturalOrder()).orElseThrow();
    }

    static <T> List<List<T>> powerSet(List<T> items) {
        if (items.isEmpty()) return Collections.singletonList(Collections.emptyList());
        return powerSet(items.subList(1, items.size())).stream()
                .flatMap(rest -> Stream.of(rest, Stream.concat(Stream.of(items.get(0)), rest.stream()).collect(toList())))
                .collect(toList());
    }

    static <K, V extends Comparable<V>> List<K> keysByValue(Map<K, V> map) {
        return map.entrySet().stream().sorted(Map.Entry.<K, V>comparingByValue().reversed())
                .map(Map.Entry::getKey).collect(toCollection(ArrayList::new));
    }

    interface Self<F> extends Function<Self<F>, F> {}

    static <A, B> Function<A, B> fix(Function<Function<A, B>, Function<A, B>> f) {
        Self<Function<A, B>> r = w -> f.apply(x -> w.apply(w).apply(x));
        return r.apply(r);
    }

    @SafeVarargs
    static <T> List<T> listOf(T... items) { return Arrays.asList(items); }

    static <T> T identity(T value) { return value; }

    static void show(Object value) { System.out.println(value); }

    public static void main(String[] args) {
        List<Worker> all = List.of(
                new Worker("Ada", "core", 36, 120.5, List.of("math", "code")),
                new Worker("Bo", "web", 25, 80, List.of("code")),
                new Worker("Cy", "core", 41, 99, List.of()),
                new Worker("Di", "web", 25, 85.25, List.of("art", "code")));
        show(all.stream().collect(groupingBy(Worker::team, TreeMap::new, mapping(Worker::name, joining("+")))));
        show(all.stream().collect(groupingBy(Worker::team, groupingBy(w -> w.age() / 10, counting()))));
        show(all.stream().collect(partitioningBy(w -> w.age() > 30,
                collectingAndThen(maxBy(comparingDouble(Worker::pay)), best -> best.map(Worker::name).orElse("-")))));
        show(all.stream().collect(toMap(Worker::team, Worker::age, Integer::sum, LinkedHashMap::new)));
        show(all.stream().collect(toMap(w -> w.team(), w -> 1, (a, b) -> a + b)));
        show(all.stream().collect(collectingAndThen(toList(), Collections::unmodifiableList)).size());
        show(all.stream().collect(collectingAndThen(groupingBy(w -> w.age()), m -> m.keySet().size())));
        show(all.stream().collect(groupingBy(Worker::team, reducing(0, Worker::age, Integer::sum))));
        show(all.stream().collect(groupingBy(Worker::team, flatMapping(w -> w.skills().stream(), toCollection(TreeSet::new)))));
        show(all.stream().collect(teeing(summingInt(Worker::age), counting(), (sum, n) -> sum / n)));
        show(all.stream().flatMap(w -> w.skills().stream().map(s -> Map.entry(s, w.name())))
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList()))));
        show(all.stream().flatMap(w -> w.skills().stream()).collect(groupingBy(Function.identity(), counting()))
                .entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue(reverseOrder()).thenComparing(Map.Entry.comparingByKey()))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a, LinkedHashMap::new)));
        show(all.stream().sorted(comparing(Worker::age).reversed().thenComparing(Worker::name, reverseOrder())
                .thenComparingDouble(Worker::pay).thenComparing(w -> w.team().length())).map(Worker::name).toList());
        show(all.stream().sorted(comparing((Worker w) -> w.skills().size()).thenComparing((a, b) -> b.age() - a.age()))
                .map(Worker::name).collect(ArrayList::new, ArrayList::add, ArrayList::addAll));
        show(all.stream().map(w -> new Object() { final String label = w.name() + w.age(); int size = w.skills().size(); })
                .filter(o -> o.size > 0).map(o -> o.label).collect(joining()));
        show(Arrays.toString(all.stream().map(Worker::name).toArray(String[]::new)));
        show(Arrays.deepToString(IntStream.range(0, 2).mapToObj(i -> new int[] {i, i * i}).toArray(int[][]::new)));
        show("abc".chars().collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append).reverse());
        show(Stream.iterate(new long[] {0, 1}, f -> new long[] {f[1], f[0] + f[1]}).limit(8).map(f -> f[0]).toList());
        show(Stream.of(1, 2, 3).reduce(new ArrayList<Integer>(), (l, x) -> { l.add(0, x); return l; }, (a, b) -> a));
        show(Stream.<Function<Integer, Integer>>of(x -> x + 1, x -> x * 2).reduce(Function.identity(), Function::andThen).apply(3));
        show(Stream.of("a", "bb").collect(Collector.of(StringBuilder::new, StringBuilder::append, StringBuilder::append,
                StringBuilder::toString)));
        show(Stream.of(List.of(1), Set.of(2)).flatMap(Collection::stream).mapToInt(Integer::intValue).sum());
        show(Stream.of(1, 2.5, 3L).mapToDouble(Number::doubleValue).sum());
        show(Stream.of("1", "x").map(s -> { try { return Optional.of(Integer.parseInt(s)); }
                catch (NumberFormatException e) { return Optional.<Integer>empty(); } }).flatMap(Optional::stream).toList());
        show(Stream.of(1, 2).map(n -> n > 1 ? List.of(n) : new ArrayList<Integer>()).map(List::size).toList());
        show(Stream.of(1, 2).map(n -> switch (n) { case 1 -> List.<String>of(); default -> List.of("x"); }).toList());
        show(IntStream.rangeClosed(1, 13).boxed().flatMap(a -> IntStream.rangeClosed(a, 13).boxed()
                .flatMap(b -> IntStream.rangeClosed(b, 13).filter(c -> a * a + b * b == c * c)
                        .mapToObj(c -> List.of(a, b, c)))).toList());
        show(Pair.of("a", 1).mapFirst(String::length).swap().mapFirst(n -> Pair.of(n, List.of(n + 0.5))));
        show(compose(n -> n + 1, s -> s.length(), "").apply("four"));
        show(largest(List.of(3, 9, 4)) + largest(Set.of("z")));
        show(powerSet(List.of(1, 2, 3)));
        show(keysByValue(Map.of("a", 1, "b", 2)));
        Function<Integer, Long> factorial = fix(f -> n -> n == 0 ? 1 : n * f.apply(n - 1));
        show(factorial.apply(20));
        List<Supplier<? extends Number>> suppliers = listOf(() -> 1, () -> 2.5);
        suppliers.stream().map(Supplier::get).map(n -> n.intValue()).forEach(System.out::print);
        Map<String, IntBinaryOperator> operators = new TreeMap<>(Map.of("+", (a, b) -> a + b, "max", Math::max));
        operators.forEach((name, op) -> show(name + op.applyAsInt(2, 3)));
        Map<Character, Map<Integer, List<String>>> index = new HashMap<>();
        index.computeIfAbsent('a', k -> new TreeMap<>()).computeIfAbsent(1, ArrayList::new).add("x");
        show(index);
        PriorityQueue<int[]> heap = new PriorityQueue<>(comparingInt(a -> a[1]));
        PriorityQueue<Map.Entry<String, Integer>> ranked = new PriorityQueue<>((a, b) -> b.getValue() - a.getValue());
        heap.add(new int[] {1, 2});
        ranked.add(new AbstractMap.SimpleEntry<>("k", heap.peek()[1]));
        show(Collections.max(ranked, comparing(Map.Entry::getValue)).getKey());
        System.out.println(IntStream.range(0, 3).collect(BitSet::new, BitSet::set, BitSet::or));
        System.out.println("hi".chars().collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append));
        System.out.println(String.join("", Stream.of("q").toArray(String[]::new)));
        System.out.println(String.join("-", Stream.of("b", "a").collect(toCollection(TreeSet::new))));
        show(String.valueOf(Stream.of("r").collect(collectingAndThen(joining(), String::trim))));
        show(Arrays.asList(Stream.of("s").collect(collectingAndThen(joining(), String::length))));
        long wide = identity(3);
        double sum = identity(1) + identity(2.0);
        char letter = identity('x');
        show(wide + " " + sum + letter + Math.max(identity(1), identity(2)));
        show(listOf(new int[] {1}, "a").size() + " " + listOf().size() + " " + listOf(1, "b", 'c'));
        Optional<? extends CharSequence> text = Optional.of("text");
        show(text.map(t -> t.length()).flatMap(n -> Optional.of(n * 2)).orElseGet(() -> 0));
        Function<Integer, Function<Integer, UnaryOperator<Integer>>> curried = a -> b -> c -> a * b + c;
        show(curried.apply(2).apply(3).apply(4));
        show(Stream.of("b", null, "a").sorted(nullsFirst(String::compareTo)).toList());
        show(Stream.of("b", "A").sorted(comparing(String::toLowerCase, String.CASE_INSENSITIVE_ORDER)).map(String::new).toList());
        show(Stream.of(" ", "a").filter(Predicate.not(String::isBlank)).map(StringBuilder::new).map(Object::toString).toList());
    }
}
