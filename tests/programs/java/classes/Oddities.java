import static java.lang.Math.*;
import static java.lang.System.out;
import static java.util.Arrays.*;
import static java.util.Map.Entry;
import static java.util.Map.entry;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Valid Java that is seldom written. */
public strictfp class Oddities<Q> extends Object implements Limits {
    @interface Note { String value() default "x"; int[] ranks() default {1}; }

    @FunctionalInterface
    interface Risky<T, X extends Exception> { T get() throws X; }

    interface Variadic { int count(String... parts); }

    interface Wide { Object get(); }

    interface Narrow extends Wide { String get(); }

    interface Sink<T> { void take(T value); }

    interface TextSink extends Sink<String> { void take(String value); }

    interface IntSink extends Sink<Integer> { default void take(Integer value) { take(value + 0); } void take(int value); }

    interface Generic { <T> List<T> wrap(T value); }

    static class Failure extends Exception {}

    static class Stack<E> extends java.util.Stack<E> { int size = -1; }

    static class Secretive { private String who() { return "base"; } String ask() { return who(); } static String kind() { return "s1"; } }

    static class Open extends Secretive { String who() { return "heir"; } static String kind() { return "s2"; } }

    static class Boxed<T> { T value; <S extends T> Boxed(S value) { this.value = value; } }

    enum Empty {}

    enum State { ON { State flip() { return OFF; } }, OFF { State flip() { return ON; } }; abstract State flip(); }

    record Range<T extends Comparable<T>>(T low, T high) implements Comparable<Range<T>> {
        Range(T low, T high) { this.low = low; this.high = high.compareTo(low) < 0 ? low : high; }

        public T low() { return low; }

        public int compareTo(Range<T> other) { return low.compareTo(other.low); }
    }

    interface Recursive { IntUnaryOperator FIB = n -> n < 2 ? n : Recursive.FIB.applyAsInt(n - 1) + Recursive.FIB.applyAsInt(n - 2); }
    static class Later { static int early = late; }
    static int early = Later.early + 1, late = 5;
    static int Oddities = 3;
    final Supplier<String> self = () -> this.getClass().getSimpleName();
    final long stamp = 7;

    static <T, X extends Exception> T attempt(Risky<T, X> risky) throws X { return risky.get(); }

    static int grid(int rows[], int... more)[] { return more; }

    static Oddities<?> none() { out.print("none "); return null; }

    static <T extends CharSequence & Comparable<T>> String both(T a) { Function<T, Integer> f = a::compareTo; return a.length() + "" + f.apply(a); }

    static String primitive(float f) { return "float"; }

    static String primitive(double d) { return "double"; }

    public static void main(final String... args) throws Exception {
        @Note(value = "n", ranks = 2) int record = 1, var = 2, sealed = record + var;
        String String = "shadow";
        out.println(String.length() + String.valueOf(sealed) + abs(-LIMIT) + max(1L, 2) + PI);
        out.println(asList(1, 2) + " " + new ArrayList<>(asList("a")) + stream(new int[] {1, 2}).sum());
        Entry<String, Integer> pair = entry("k", 1);
        out.println(pair + " " + early + none().late + grid(null, 1, 2)[1]);
        out.println(attempt(() -> "safe") + Recursive.FIB.applyAsInt(10) + both("ab") + primitive(1L) + primitive(1));
        try {
            attempt(() -> { throw new Failure(); });
        } catch (Failure e) {
            out.println(e);
        }
        Variadic variadic = parts -> parts.length;
        Wide wide = (Narrow) () -> "narrow";
        Sink<String> sink = (TextSink) out::println;
        Sink<Integer> ints = (IntSink) n -> out.println(n * 2);
        Generic generic = Collections::singletonList;
        sink.take(variadic.count("a", "b") + "" + wide.get() + generic.wrap(1));
        ints.take(4);
        Stack<Integer> stack = new Stack<>();
        stack.push(1);
        Secretive secretive = new Open();
        out.println(stack.size + " " + stack.size() + secretive.ask() + secretive.kind() + new <Integer>Boxed<Number>(1).value);
        out.println(Empty.values().length + "" + State.ON.flip() + new TreeSet<>(List.of(new Range<>(3, 1), new Range<>(1, 2))));
        out.println(new Oddities<>().self.get() + new Oddities<Void>().stamp + Oddities);
        var counter = new Object() { int count; void add(int n) { count += n; } };
        IntStream.range(0, 4).forEach(counter::add);
        List<Runnable> later = new ArrayList<>();
        for (int i : new int[] {1, 2}) for (int j = 0; j < 1; j++) { int k = i + j; later.add(() -> out.print(i + k + counter.count)); }
        later.forEach(Runnable::run);
        final char first = 'a';
        final int second = first + 1;
        switch ("b".charAt(0)) { case first: break; case second: out.println((char) second); }
        switch (sealed) {}
        Object[] objects = new String[1];
        try { objects[0] = 1; } catch (ArrayStoreException e) { out.println(e.getMessage()); }
        try { String gone = null; Supplier<Integer> s = gone::length; } catch (NullPointerException e) { out.println("eager"); }
        try { int[][] bad = new int[0][-1]; } catch (NegativeArraySizeException e) { out.println(e.getMessage()); }
        try { State state = null; switch (state) { default: } } catch (NullPointerException e) { out.println("null state"); }
        try { State.valueOf("x"); } catch (IllegalArgumentException e) { out.println(e.getMessage()); }
        Supplier<Supplier<String>> twice = () -> args.length > 0 ? () -> "some" : "text"::toUpperCase;
        BiFunction<Integer, Integer, Integer> adder = (var a, var b) -> a + b;
        Consumer<String> ignoring = CharSequence::length, assigning = s -> objects[0] = s;
        ignoring.andThen(assigning).accept("set");
        Function<String, List<String>> lister = Arrays::asList;
        Supplier<Stream<String>> nothing = Stream::of;
        out.println(twice.get().get() + adder.apply(1, 2) + objects[0] + lister.apply("l") + nothing.get().count());
        Comparable<String> comparable = "c";
        Number number = 5;
        Object boxed = 'c';
        out.println((String) comparable + (int) number + (char) boxed + (number == (Number) 5) + (Comparable<Integer>) 1);
        long[] longs = {1, 'a', (byte) 3,}, others = {};
        Double[] reals = {1.0, null};
        int index = 0;
        longs[index] = index = 2;
        out.println(Arrays.toString(longs) + others.length + reals[1] + (reals[0] > 0 ? longs[1] : 0f) + longs['\1']);
        Map<Boolean, List<? extends Number>> mixed = new HashMap<>() {{ put(true, List.of(1)); put(false, new ArrayList<Double>()); }};
        out.println(mixed.get(true).get(0).intValue() + (index > 1 ? new ArrayList<String>() : new HashSet<String>()).size());
        if (false) { out.println("never"); }
        do ; while (index-- > 0);
        label: for (;;) { try { break label; } finally { out.println("done"); } }
    }
}

interface Limits { int LIMIT = 40 + 2; }
