// Streams over a program's own iterators, spliterators and collectors.
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class CustomSources {
    static class Powers implements LongSupplier {
        long n;
        final int e;

        Powers(int e) {
            this.e = e;
        }

        public long getAsLong() {
            return (long) Math.pow(n++, e);
        }
    }

    static class Fib implements PrimitiveIterator.OfInt {
        int a = 0, b = 1;

        public boolean hasNext() {
            return a >= 0;
        }

        public int nextInt() {
            int r = a;
            a = b;
            b += r;
            return r;
        }
    }

    static <T> Stream<List<T>> windows(Stream<T> s, int n) {
        Iterator<T> it = s.iterator();
        Deque<T> w = new ArrayDeque<>();
        return StreamSupport.stream(
            new Spliterators.AbstractSpliterator<List<T>>(Long.MAX_VALUE, Spliterator.ORDERED) {
                @Override
                public boolean tryAdvance(Consumer<? super List<T>> c) {
                    while (w.size() < n) {
                        if (!it.hasNext()) return false;
                        w.add(it.next());
                    }
                    c.accept(List.copyOf(w));
                    w.poll();
                    return true;
                }
            },
            false
        );
    }

    static class Avg implements Collector<Integer, double[], Double> {
        public Supplier<double[]> supplier() {
            return () -> new double[2];
        }

        public BiConsumer<double[], Integer> accumulator() {
            return (a, x) -> {
                a[0] += x;
                a[1]++;
            };
        }

        public BinaryOperator<double[]> combiner() {
            return (a, b) -> a;
        }

        public Function<double[], Double> finisher() {
            return a -> a[0] / a[1];
        }

        public Set<Characteristics> characteristics() {
            return EnumSet.of(Characteristics.UNORDERED);
        }
    }

    static IntPredicate sieve = x -> true;

    public static void main(String[] args) {
        PrimitiveIterator.OfLong cubes = LongStream.generate(new Powers(3)).iterator();
        long[] c = { cubes.nextLong() };
        LongStream.generate(new Powers(2))
            .filter(s -> {
                while (c[0] < s) c[0] = cubes.next();
                return s != c[0];
            })
            .skip(20)
            .limit(10)
            .forEach(n -> System.out.printf("%d ", n));
        System.out.println(
            StreamSupport.intStream(
                Spliterators.spliteratorUnknownSize(new Fib(), Spliterator.ORDERED | Spliterator.IMMUTABLE),
                false
            )
                .filter(n -> n % 2 == 0)
                .count()
        );
        System.out.println(
            windows(Stream.iterate(1, i -> i + 2), 3).limit(3).map(w -> w.stream().collect(new Avg())).toList()
        );
        System.out.println(
            Arrays.toString(
                IntStream.iterate(2, i -> i + 1)
                    .filter(i -> sieve.test(i))
                    .peek(i -> sieve = sieve.and(v -> v % i != 0))
                    .limit(12)
                    .toArray()
            )
        );
        AtomicInteger n = new AtomicInteger();
        System.out.println(
            Stream.of("a", "b", "c", "d", "e").collect(Collectors.groupingBy(x -> n.getAndIncrement() / 2)).values()
        );
        for (int i : (Iterable<Integer>) IntStream.range(0, 3)::iterator) System.out.print(i);
        for (String s : (Iterable<String>) () -> new Scanner("x y z")) System.out.print(s);
        Spliterator<String> sp = new ArrayList<>(List.of("A", "B", "C", "D")).spliterator();
        System.out.println(sp.estimateSize());
        sp.tryAdvance(System.out::print);
        sp.forEachRemaining(System.out::print);
        System.out.println(
            DoubleStream.iterate(1, x -> (x + 2 / x) / 2).limit(6).reduce((a, b) -> b).orElse(Double.NaN)
        );
        Stream.Builder<String> b = Stream.builder();
        b.add("p").accept("q");
        System.out.println(b.build().collect(Collectors.toList()));
        "line1\n\n  line3".lines()
            .filter(Predicate.not(String::isBlank))
            .map(String::strip)
            .forEach(System.out::println);
        System.out.println(
            "héllo😀".codePoints()
                .mapToObj(Character::toString)
                .collect(Collectors.toCollection(ArrayDeque::new))
                .descendingIterator()
                .next()
        );
        new Random(5).ints(5, 0, 100).sorted().mapToObj(i -> String.format("%02x", i)).forEach(System.out::print);
        System.out.println();
    }
}
