// Bounded type variables and wildcards that flow through streams and collectors.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class GenericAlgorithms {
    interface Monoid<T> {
        T zero();
        T plus(T a, T b);

        static <T> Monoid<T> of(T z, BinaryOperator<T> op) {
            return new Monoid<>() {
                public T zero() {
                    return z;
                }

                public T plus(T a, T b) {
                    return op.apply(a, b);
                }
            };
        }
    }

    static <K, V> Monoid<Map<K, V>> maps(Monoid<V> m) {
        return Monoid.of(new TreeMap<>(), (a, b) ->
            Stream.of(a, b)
                .map(Map::entrySet)
                .flatMap(Set::stream)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, m::plus, TreeMap::new))
        );
    }

    static class Tree<T extends Comparable<? super T>> implements Iterable<T> {
        T v;
        Tree<T> l, r;

        Tree<T> add(T x) {
            if (v == null) v = x;
            else if (x.compareTo(v) < 0) l = (l == null ? new Tree<T>() : l).add(x);
            else r = Optional.ofNullable(r).orElseGet(Tree::new).add(x);
            return this;
        }

        Stream<T> stream() {
            return Stream.of(
                Stream.ofNullable(l).flatMap(Tree::stream),
                Stream.of(v),
                Stream.ofNullable(r).flatMap(Tree::stream)
            ).flatMap(Function.identity());
        }

        public Iterator<T> iterator() {
            return stream().iterator();
        }

        <U extends Comparable<? super U>> Tree<U> map(Function<? super T, ? extends U> f) {
            return stream().map(f).reduce(new Tree<U>(), Tree::add, (a, b) -> a);
        }
    }

    static class Multi<K, V, C extends Collection<V>> {
        final Map<K, C> m = new TreeMap<>();
        final Supplier<C> s;

        Multi(Supplier<C> s) {
            this.s = s;
        }

        Multi<K, V, C> put(K k, V v) {
            m.computeIfAbsent(k, x -> s.get()).add(v);
            return this;
        }
    }

    interface TriFunction<A, B, C, R> {
        R apply(A a, B b, C c);
    }

    static <A, B, R> Function<A, Function<B, R>> curry(BiFunction<A, B, R> f) {
        return a -> b -> f.apply(a, b);
    }

    @SafeVarargs
    static <T> Function<T, T> chain(Function<T, T>... fs) {
        return Arrays.stream(fs).reduce(x -> x, (f, g) -> f.andThen(g));
    }

    static <T, C extends Collection<T>> C fill(Supplier<C> s, Iterable<? extends T> xs) {
        C c = s.get();
        xs.forEach(c::add);
        return c;
    }

    static <T> Collector<T, ?, List<List<T>>> runs() {
        return Collector.of(
            ArrayList::new,
            (List<List<T>> acc, T t) -> {
                if (acc.isEmpty() || !acc.get(acc.size() - 1).contains(t)) acc.add(new ArrayList<>());
                acc.get(acc.size() - 1).add(t);
            },
            (a, b) -> {
                throw new UnsupportedOperationException();
            }
        );
    }

    static <T extends Comparable<T>> Comparator<List<T>> lex() {
        return (a, b) ->
            IntStream.range(0, Math.min(a.size(), b.size()))
                .map(i -> a.get(i).compareTo(b.get(i)))
                .filter(c -> c != 0)
                .findFirst()
                .orElseGet(() -> a.size() - b.size());
    }

    public static void main(String[] args) {
        System.out.println(
            GenericAlgorithms.<String, Integer>maps(Monoid.of(0, Integer::sum)).plus(
                Map.of("a", 1, "b", 2),
                Map.of("b", 5)
            )
        );
        Tree<Integer> t = new Tree<>();
        IntStream.of(5, 2, 8, 1).forEach(t::add);
        for (String s : t.map(i -> "n" + -i)) System.out.print(s);
        System.out.println(fill(LinkedList::new, t).getLast() + 1);
        System.out.println(
            new Multi<String, Integer, TreeSet<Integer>>(TreeSet::new).put("a", 2).put("a", 1).m.get("a").first()
        );
        TriFunction<String, Integer, Integer, String> sub = String::substring;
        System.out.println(
            sub.apply("hello", 1, 3) +
            curry(String::concat).apply("a").apply("b") +
            GenericAlgorithms.<String>chain(String::trim, s -> s + "!", String::toUpperCase).apply(" x ")
        );
        System.out.println(
            "aabccc".chars()
                .mapToObj(c -> (char) c)
                .collect(runs())
                .stream()
                .map(r -> r.size() + "" + r.get(0))
                .collect(Collectors.joining())
        );
        System.out.println(
            Stream.of(List.of(2), List.of(1, 3), List.of(1)).sorted(lex()).collect(Collectors.toUnmodifiableList())
        );
        Map<Boolean, Map<Integer, Long>> pm = IntStream.range(0, 30)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    i -> i % 2 == 0,
                    Collectors.groupingBy(Integer::bitCount, Collectors.counting())
                )
            );
        System.out.println(pm);
        System.out.println(
            pm
                .values()
                .stream()
                .flatMap(m -> m.entrySet().stream())
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.summingLong(Map.Entry::getValue)))
                .entrySet()
                .stream()
                .max(Comparator.comparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElse(-1)
        );
        var inv = Stream.of(new Object[][] { { "a", 1 }, { "b", 2 } }).collect(
            Collectors.toMap(d -> (String) d[0], d -> (Integer) d[1])
        );
        int n = inv.get("b");
        System.out.println(n);
        System.out.println(
            Stream.of("x")
                .collect(
                    Collectors.collectingAndThen(
                        Collectors.toCollection(() -> new TreeSet<>(Comparator.comparing(String::length))),
                        ArrayList::new
                    )
                )
                .get(0)
                .length()
        );
        Map<String, List<Map<String, int[]>>> deep = new HashMap<>();
        deep.computeIfAbsent("k", k -> new ArrayList<>()).add(new HashMap<>(Map.of("i", new int[] { 4 })));
        System.out.println(deep.get("k").get(0).get("i")[0]++);
    }
}
