// Parser combinators, lazy lists and trampolines: inference through nested lambdas.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class FunctionalStyle {
    sealed interface Either<L, R> permits Left, Right {
        default <T> T fold(Function<? super L, ? extends T> l, Function<? super R, ? extends T> r) {
            return this instanceof Left<L, R> x ? l.apply(x.v()) : r.apply(((Right<L, R>) this).v());
        }

        default <T> Either<L, T> flatMap(Function<? super R, Either<L, T>> f) {
            return fold(Left::new, f);
        }

        default <T> Either<L, T> map(Function<? super R, ? extends T> f) {
            return flatMap(r -> new Right<>(f.apply(r)));
        }
    }

    record Left<L, R>(L v) implements Either<L, R> {}

    record Right<L, R>(R v) implements Either<L, R> {}

    record Pair<A, B>(A a, B b) {
        static <A, B> Pair<A, B> of(A a, B b) {
            return new Pair<>(a, b);
        }
        <C> Pair<A, C> with(Function<B, C> f) {
            return of(a, f.apply(b));
        }
    }

    interface Parser<T> {
        Optional<Pair<T, String>> parse(String s);

        default <U> Parser<U> bind(Function<T, Parser<U>> f) {
            return s -> parse(s).flatMap(p -> f.apply(p.a()).parse(p.b()));
        }

        default <U> Parser<U> map(Function<T, U> f) {
            return bind(t -> unit(f.apply(t)));
        }

        default Parser<T> or(Parser<T> o) {
            return s -> parse(s).or(() -> o.parse(s));
        }

        default Parser<List<T>> many() {
            return this.<List<T>>bind(h ->
                    many()
                        .map(t -> {
                            var l = new LinkedList<>(t);
                            l.addFirst(h);
                            return l;
                        })
                ).or(unit(List.of()));
        }

        static <T> Parser<T> unit(T t) {
            return s -> Optional.of(Pair.of(t, s));
        }

        static Parser<Character> sat(Predicate<Character> p) {
            return s ->
                s.isEmpty() || !p.test(s.charAt(0))
                    ? Optional.empty()
                    : Optional.of(new Pair<>(s.charAt(0), s.substring(1)));
        }
    }

    static class Lazy<T> {
        final T head;
        private Supplier<Lazy<T>> tail;

        Lazy(T h, Supplier<Lazy<T>> t) {
            head = h;
            tail = t;
        }

        Lazy<T> filter(Predicate<? super T> p) {
            Lazy<T> l = this;
            while (!p.test(l.head)) l = l.tail.get();
            var f = l;
            return new Lazy<>(f.head, () -> f.tail.get().filter(p));
        }
    }

    static Lazy<Integer> from(int n) {
        return new Lazy<>(n, () -> from(n + 1));
    }

    static Lazy<Integer> sieve(Lazy<Integer> s) {
        return new Lazy<>(s.head, () -> sieve(s.tail.get().filter(n -> n % s.head != 0)));
    }

    interface Tramp<T> {
        Tramp<T> next();

        default boolean done() {
            return false;
        }

        default T result() {
            throw new Error();
        }

        default T run() {
            return Stream.iterate(this, Tramp::next).filter(Tramp::done).findFirst().orElseThrow().result();
        }

        static <T> Tramp<T> of(T v) {
            return new Tramp<T>() {
                public Tramp<T> next() {
                    return this;
                }

                public boolean done() {
                    return true;
                }

                public T result() {
                    return v;
                }
            };
        }
    }

    static Tramp<Long> sum(long n, long acc) {
        return n == 0 ? Tramp.of(acc) : () -> sum(n - 1, acc + n);
    }

    @FunctionalInterface
    interface Throwing<T, R, E extends Exception> {
        R apply(T t) throws E;
    }

    static <T, R> Function<T, Either<String, R>> lift(Throwing<T, R, ?> f) {
        return t -> {
            try {
                return new Right<>(f.apply(t));
            } catch (Exception e) {
                return new Left<>(e.toString());
            }
        };
    }

    static <T, R> Function<T, R> memo(Function<T, R> f) {
        Map<T, R> m = new java.util.concurrent.ConcurrentHashMap<>();
        return t -> m.computeIfAbsent(t, f);
    }

    static <T> Predicate<T> distinctBy(Function<? super T, ?> k) {
        Set<Object> seen = new HashSet<>();
        return t -> seen.add(k.apply(t));
    }

    public static void main(String[] args) {
        Stream.of("1", "x", "0")
            .map(lift(Integer::parseInt))
            .map(e -> e.flatMap(lift(n -> 10 / n)).map(n -> n * 1.5))
            .forEach(System.out::println);
        Parser<Integer> num = Parser.sat(Character::isDigit)
            .many()
            .map(ds -> ds.stream().map(d -> d - '0').reduce(0, (a, b) -> a * 10 + b));
        System.out.println(num.bind(a -> Parser.sat(c -> c == '+').bind(o -> num.map(b -> a + b))).parse("12+30!"));
        System.out.println(
            Stream.iterate(sieve(from(2)), l -> l.tail.get()).limit(15).map(l -> l.head).toList() +
            " " +
            sum(100000, 0).run()
        );
        System.out.println(
            Pair.of(1, "two").with(String::length).with(n -> List.of(n, 2.0)) +
            " " +
            memo((String s) -> s + s).apply("ab")
        );
        System.out.println(
            Stream.of("a", "bb", "c", "", "dd")
                .filter(Predicate.not(String::isEmpty))
                .filter(distinctBy(String::length))
                .toList()
        );
        Optional.ofNullable(System.getProperty("nope"))
            .map(String::trim)
            .ifPresentOrElse(System.out::println, () -> System.out.println("none"));
        try {
            Optional.<String>empty().orElseThrow(IllegalStateException::new);
        } catch (IllegalStateException e) {
            System.out.println(e);
        }
        System.out.println(
            Stream.of(Optional.of(1), Optional.<Integer>empty()).flatMap(Optional::stream).mapToInt(i -> i).max()
        );
        var anon = Stream.of("x", "yy")
            .map(s ->
                new Object() {
                    String name = s;
                    int len = s.length();
                }
            )
            .filter(o -> o.len > 1)
            .map(o -> o.name)
            .findAny();
        System.out.println(anon);
    }
}
