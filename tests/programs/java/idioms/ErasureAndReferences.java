// Bridges, raw types, generic arrays and the adaptation of method references.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class ErasureAndReferences {
    abstract static class FList<A> {
        abstract <B> B fold(B z, BiFunction<? super A, ? super B, ? extends B> f);

        @SuppressWarnings("rawtypes")
        static final FList NIL = new FList<Object>() {
            <B> B fold(B z, BiFunction<? super Object, ? super B, ? extends B> f) {
                return z;
            }
        };

        static <A> FList<A> nil() {
            return NIL;
        }

        static <A> FList<A> cons(A h, FList<A> t) {
            return new FList<A>() {
                <B> B fold(B z, BiFunction<? super A, ? super B, ? extends B> f) {
                    return f.apply(h, t.fold(z, f));
                }
            };
        }

        <B> FList<B> map(Function<? super A, ? extends B> f) {
            return fold(nil(), (a, r) -> cons(f.apply(a), r));
        }

        FList<A> append(FList<A> o) {
            return fold(o, FList::cons);
        }

        <B> FList<B> bind(Function<A, FList<B>> f) {
            return map(f).fold(nil(), FList::append);
        }

        public String toString() {
            return fold("", (a, s) -> a + " " + s);
        }
    }

    static class State<S, A> {
        final Function<S, Map.Entry<A, S>> run;

        State(Function<S, Map.Entry<A, S>> r) {
            run = r;
        }

        <B> State<S, B> then(Function<? super A, State<S, B>> f) {
            return new State<>(s -> {
                var e = run.apply(s);
                return f.apply(e.getKey()).run.apply(e.getValue());
            });
        }

        static <S, A> State<S, A> of(A a) {
            return new State<>(s -> Map.entry(a, s));
        }
    }

    static class Graph<V extends Graph<V, E>.Vertex, E extends Comparable<E>> {
        class Vertex {
            E label;
            List<V> out = new ArrayList<>();
        }
    }

    interface Shape<S extends Shape<S>> extends Comparable<S> {
        double area();

        @Override
        default int compareTo(S o) {
            return Double.compare(area(), o.area());
        }
    }

    record Sq(double s) implements Shape<Sq> {
        public double area() {
            return s * s;
        }
    }

    static class Base<T> {
        T val;

        T get() {
            return val;
        }

        void set(T t) {
            val = t;
        }

        <U extends T> void narrow(U u) {
            set(u);
        }
    }

    static class Str extends Base<String> {
        @Override
        String get() {
            return super.get() + val.length();
        }

        @Override
        void set(String s) {
            super.set(s.trim());
        }
    }

    static class IntBox extends Base<Integer> {
        void inc() {
            val++;
            val += 2;
            this.val = val * 2;
        }
    }

    static class Box<T extends Number> {
        T[] items;

        <U extends Collection<? extends T>> Box(U src, IntFunction<T[]> g) {
            items = src.toArray(g);
        }

        double sum() {
            double s = 0;
            for (T t : items) s += t.doubleValue();
            return s;
        }
    }

    static <T extends Integer> int unbox(T t) {
        return t + 1;
    }

    static <E extends Exception> void check(boolean ok, Supplier<E> s) throws E {
        if (!ok) throw s.get();
    }

    static <T> T[] concat(T[] a, T[] b) {
        T[] r = Arrays.copyOf(a, a.length + b.length);
        System.arraycopy(b, 0, r, a.length, b.length);
        return r;
    }

    static <T> T[][] transpose(T[][] m) {
        T[][] r = Arrays.copyOf(m, m[0].length);
        for (int i = 0; i < r.length; i++) {
            r[i] = Arrays.copyOf(m[0], m.length);
            for (int j = 0; j < m.length; j++) r[i][j] = m[j][i];
        }
        return r;
    }

    interface Fn<A, B> extends Function<A, B> {
        default Fn<A, String> show() {
            return a -> "<" + apply(a) + ">";
        }
    }

    interface StrOp extends UnaryOperator<String> {
        String apply(String s);
    }

    interface Gen {
        <T> List<T> make(T t);
    }

    static Function<Integer, Integer> fact;
    static final IntUnaryOperator FIB = n ->
        n < 2 ? n : ErasureAndReferences.FIB.applyAsInt(n - 1) + ErasureAndReferences.FIB.applyAsInt(n - 2);
    final Supplier<String> me = this::toString, sup = super::toString;

    public String toString() {
        return "me";
    }

    public static void main(String[] args) {
        FList<Integer> l = FList.cons(1, FList.cons(2, FList.nil()));
        System.out.println(l.bind(x -> l.map(y -> x * 10 + y)));
        State<Integer, Integer> tick = new State<>(n -> new AbstractMap.SimpleEntry<>(n, n + 1));
        System.out.println(tick.then(a -> tick.then(b -> State.of(a + "," + b))).run.apply(5));
        System.out.println(
            Collections.max(List.of(new Sq(1), new Sq(3))) + " " + new TreeSet<>(List.of(new Sq(2), new Sq(1)))
        );
        Base<String> b = new Str();
        b.narrow(" hi ");
        System.out.println(b.get());
        try {
            ((Base) b).set(1);
        } catch (ClassCastException e) {
            System.out.println("cce");
        }
        IntBox ib = new IntBox();
        ib.val = 1;
        ib.inc();
        ib.val--;
        System.out.println(ib.val + unbox(4) + new Box<>(List.of(1.5, 2.0), Double[]::new).sum());
        try {
            check(false, () -> new java.io.IOException("x"));
        } catch (java.io.IOException e) {
            System.out.println(e);
        }
        check(true, RuntimeException::new);
        String[] cs = concat(new String[] { "a" }, new String[] { "b" });
        Character[][] tr = transpose(new Character[][] { { 'a', 'b' } });
        System.out.println(cs[1] + Arrays.deepToString(tr) + tr.getClass().getName());
        Fn<Integer, Integer> fn = x -> x + 1;
        StrOp op = s -> s + s;
        Function<String, String> fop = op;
        Gen g = Collections::singletonList;
        System.out.println(
            fn.show().apply(1) + fop.apply("a") + op.andThen(op).apply("b") + g.make("s").get(0).length()
        );
        fact = n -> n == 0 ? 1 : n * fact.apply(n - 1);
        System.out.println(
            fact.apply(5) +
            " " +
            FIB.applyAsInt(10) +
            new ErasureAndReferences().me.get() +
            new ErasureAndReferences().sup.get().startsWith("ErasureAndReferences@")
        );
        Function<Object[], String> va = Arrays::toString;
        BiFunction<String, Object, String> fmt = String::format;
        Supplier<List<String>> em = Arrays::asList;
        BiFunction<Integer, Integer, List<Integer>> two = Arrays::asList;
        System.out.println(va.apply(cs) + fmt.apply("%s!", 1) + em.get() + two.apply(1, 2));
        ToLongFunction<Integer> widen = Integer::intValue;
        IntFunction<Object> boxer = Optional::of;
        Consumer<List<Integer>> drop = List::size;
        ToDoubleFunction<String> len = String::length;
        ObjIntConsumer<List<Integer>> rm = List::remove;
        List<Integer> li = new ArrayList<>(List.of(5, 0));
        rm.accept(li, 0);
        System.out.println(widen.applyAsLong(1) + "" + boxer.apply(2) + len.applyAsDouble("ab") + li);
        List raw = new ArrayList<>(List.of("b", "a"));
        Collections.sort(raw);
        Object mx = Collections.max(raw);
        List<String> back = new ArrayList<>(raw);
        raw.stream().map(x -> x.toString() + 1).forEach(System.out::print);
        raw.sort(Comparator.reverseOrder());
        System.out.println(mx + back.get(0) + raw);
        Map<String, Integer>[] maps = new HashMap[1];
        maps[0] = new HashMap();
        maps[0].put("a", 1);
        List<?>[] wl = new List<?>[] { li };
        System.out.println(maps[0].get("a") * 2 + "" + wl[0].get(0));
        PriorityQueue<Map.Entry<String, Integer>> pq = new PriorityQueue<>(
            Map.Entry.<String, Integer>comparingByValue().reversed()
        );
        pq.addAll(maps[0].entrySet());
        PriorityQueue<Integer> mx2 = new PriorityQueue<>(Collections.reverseOrder());
        PriorityQueue<long[]> p3 = new PriorityQueue<>(Comparator.comparingLong(x -> x[1]));
        TreeMap<String, Integer> ci = new TreeMap<>(String::compareToIgnoreCase);
        TreeSet<int[]> ts = new TreeSet<>((x, y) -> x[0] - y[0]);
        System.out.println(pq);
        var anon = new ArrayList<Integer>() {
            int total() {
                return stream().mapToInt(i -> i).sum();
            }
        };
        anon.add(4);
        System.out.println(anon.total());
        BinaryOperator<Integer> vv = (var x, var y) -> x * y;
        BiConsumer<String, int[]> fin = (final String s, int... r) -> System.out.println(s + r.length);
        fin.accept("v", new int[vv.apply(2, 3)]);
    }
}
