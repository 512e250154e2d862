import java.util.*;
import java.util.function.*;

public class Nesting {
    String name = "outer";

    class Inner {
        String name = "inner";

        class Deep {
            String name = "deep";

            String all() { return name + Inner.this.name + Nesting.this.name + describe(); }
        }
    }

    class Heir extends Inner {
        Deep deep = new Deep();
    }

    static class Stranger extends Inner {
        Stranger(Nesting owner) { owner.super(); }
    }

    private String describe() { return "(" + name + ")"; }

    abstract static class Eager {
        Eager() { System.out.println("eager " + early()); }

        Eager(Supplier<String> source) { System.out.println(source.get()); }

        abstract String early();
    }

    class Passing extends Eager {
        Passing(int n) {
            super(new Supplier<String>() { public String get() { return "passed " + n; } });
        }

        Passing(String s) { super(() -> s + name); }

        String early() { return name; }
    }

    interface Greeter {
        String PREFIX = trace("prefix");

        default String greet() { return hidden() + "hello"; }

        private String hidden() { return "~"; }

        static Greeter plain() { return new Greeter() {}; }
    }

    interface Polite extends Greeter {
        default String greet() { return Greeter.super.greet() + " please"; }
    }

    static class Both implements Greeter, Polite {
        public String toString() {
            Supplier<String> inherited = Polite.super::greet;
            return inherited.get() + new Object() { String f() { return Both.super.equals(this) + ""; } }.f();
        }
    }

    enum Op implements IntBinaryOperator {
        ADD("+") { public int applyAsInt(int a, int b) { return a + b; } },
        MUL("*") { int uses; public int applyAsInt(int a, int b) { return a * b + uses++; } };

        static final Map<String, Op> BY_SIGN = new HashMap<>();

        static { for (Op op : values()) BY_SIGN.put(op.sign, op); }

        final String sign;

        Op(String sign) { this.sign = sign; }
    }

    enum Level {
        LOW, HIGH(2, 3);

        private final int[] steps;

        Level() { this(0); }

        Level(int... steps) { this.steps = steps; }
    }

    sealed interface Term permits Number, Sum {}

    record Number(double value, char... marks) implements Term {
        static int made;

        Number { if (value < 0) value = -value; made++; }

        public String toString() { return value + new String(marks); }
    }

    record Sum(Term left, Term right, boolean exact, long id, float weight) implements Term {
        Sum(Term only) { this(only, null, true, 1L << 40, 0.5f); }
    }

    static String trace(String text) { System.out.println("init " + text); return text; }

    static class Parent { static String shared = trace("parent"); static final int FIXED = 3; String field = "p"; }

    static class Child extends Parent { static { trace("child"); } String field = "c" + super.field; static void touch(String s) {} }

    static class Broken { static int value = 1 / Integer.parseInt("0"); }

    static class Cycle { static int a = Other.b + 1; }

    static class Other { static int b = Cycle.a + 10; }

    static class Copy implements Cloneable {
        int[] data = {1};
        final int id;

        { id = data[0] + 1; }

        Copy() {}

        Copy(int first) { data[0] = first; }

        public Copy clone() {
            try { return (Copy) super.clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(); }
        }
    }

    String locals(int base) {
        String unit = "u";
        class Counter {
            int depth;

            Counter(int depth) { this.depth = depth; }

            Counter deeper() { return ((Supplier<Counter>) () -> new Counter(depth + 1)).get(); }

            public String toString() { return depth + base + unit + name; }
        }
        class Twice extends Counter {
            Twice() { super(base * 2); }

            class Part { String text() { return unit + depth; } }
        }
        record Point(int x, int y) { static Point origin() { return new Point(0, 0); } }
        enum Side { LEFT, RIGHT }
        interface Named { String name(); }
        IntFunction<Counter> maker = Counter::new;
        Named named = () -> new Twice() { public String toString() { return "anon" + super.toString(); } }.toString();
        return new Counter(1).deeper().deeper() + " " + new Twice().new Part().text() + maker.apply(5) + named.name()
                + Point.origin() + Side.valueOf("RIGHT") + new Twice().getClass().getName();
    }

    public static void main(String[] args) {
        Nesting outer = new Nesting();
        System.out.println(outer.new Inner().new Deep().all() + outer.new Heir().deep.all() + new Stranger(outer).new Deep().all());
        String captured = "captured" + args.length;
        new Eager() { String own = "set"; String early() { return captured + own; } };
        outer.new Passing(1);
        outer.new Passing("lambda ");
        System.out.println(new Both() + Greeter.plain().greet());
        System.out.println(Op.BY_SIGN.get("*").applyAsInt(2, 3) + " " + Op.MUL.applyAsInt(2, 3) + Op.ADD.getClass().getName());
        System.out.println(Level.LOW.steps.length + "" + Level.HIGH.steps[1] + Level.LOW.compareTo(Level.HIGH));
        Sum sum = new Sum(new Number(-2, 'a', 'b'));
        System.out.println(sum + " " + sum.equals(new Sum(sum.left())) + Number.made + new Sum(null).hashCode());
        System.out.println(Child.FIXED);
        System.out.println(Child.shared);
        Child.touch(trace("argument"));
        System.out.println(new Child().field + ((Parent) new Child()).field + Cycle.a + Other.b);
        for (int i = 0; i < 2; i++) {
            try {
                Broken.value++;
            } catch (Throwable e) {
                System.out.println(e.getClass().getName());
            }
        }
        Copy copy = new Copy(9).clone();
        System.out.println(copy.data[0] + " " + copy.id + outer.locals(10));
        System.out.println(new ArrayList<String>() {{ add("a"); add(captured); }});
        Comparator<String> order = (a, b) -> 0;
        System.out.println(order.equals(order) + " " + new Object() {}.getClass().getName());
    }
}
