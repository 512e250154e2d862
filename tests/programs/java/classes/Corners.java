import java.util.*;
import java.util.function.*;

/** Places where initialisation, capture and conversion meet. */
public class Corners {
    interface Counted {
        List<String> SEEN = new ArrayList<>();

        String name();

        default int count() { SEEN.add(name()); return SEEN.size(); }
    }

    interface Marked { String MARK = note("marked"); }

    static class Quiet implements Marked { static final int[] SIZES = {1}; }

    static class Base {
        int value = 1;

        Base() { setUp(); }

        void setUp() {}

        protected static String shared() { return "shared"; }
    }

    static class Derived extends Base {
        int reset = 0, kept;
        final int constant = 9;

        void setUp() { reset = kept = constant; }

        class Inner extends Base {
            int outerValue() { return Derived.this.value + Derived.super.value + kept; }
        }
    }

    static class Node {
        private int depth;
        private final Node next;

        Node(Node next) { this.next = next; }

        private int depth() { return depth; }

        class Cursor extends Node {
            Cursor() { super(Node.this); }

            Cursor again() { return new Cursor(); }

            int outerDepth() { return depth + depth(); }
        }
    }

    enum Planet {
        SMALL(() -> "small"), BIG(Planet::describe);

        static final String BIG_NAME = note("big");
        final Supplier<String> source;

        Planet(Supplier<String> source) { this.source = source; }

        static String describe() { return values().length + BIG_NAME; }
    }

    static String note(String text) { System.out.print("[" + text + "]"); return text; }

    static int peek(int[] items) { return items.length == 0 ? null : items[0]; }

    static <T extends Comparable<T>> T clamp(T value, T low) { return value.compareTo(low) < 0 ? low : value; }

    static Supplier<Supplier<String>> layers(String a) {
        class Outer {
            final String b = a + "b";

            class Middle extends Outer {
                Supplier<Supplier<String>> get(String c) {
                    return () -> new Supplier<>() {
                        public String get() {
                            class Last { String all() { return a + b + c + new Outer().b; } }
                            return ((Supplier<Last>) Last::new).get().all();
                        }
                    };
                }
            }
        }
        return new Outer().new Middle().get("c");
    }

    public static void main(String[] args) {
        Counted counted = () -> "lambda";
        System.out.println(counted.count() + counted.count() + " " + new Quiet().SIZES[0] + Quiet.MARK);
        Derived derived = new Derived();
        System.out.println(derived.reset + " " + derived.kept + " " + derived.new Inner().outerValue() + Derived.shared());
        Node root = new Node(null);
        root.depth = 2;
        Node.Cursor cursor = root.new Cursor();
        System.out.println(cursor.outerDepth() + " " + cursor.again().outerDepth() + " " + (((Node) cursor.again()).next == cursor));
        System.out.println(Planet.SMALL.source.get() + Planet.BIG.source.get() + layers("a").get().get());
        double wide = args.length == 0 ? 1 : null;
        try {
            System.out.println(wide + " " + peek(new int[] {4}) + Math.abs(args.length > 0 ? null : -2) + clamp(1, 3));
            peek(new int[0]);
        } catch (NullPointerException e) {
            System.out.println("unboxed null");
        }
        try {
            Node none = null;
            System.out.println(none.depth());
        } catch (NullPointerException e) {
            StringBuilder gone = null;
            try {
                gone.append(note("argument first"));
            } catch (NullPointerException again) {
                System.out.println();
            }
        }
    }
}
