import java.util.*;
import java.util.function.*;

public class Conversions {
    static final int WIDTH = 1 << 4, MASK = ~(WIDTH - 1) >>> 28;
    static final String LABEL = "w" + WIDTH + 'x' + 1.5 + 2f + true + (char) 65 + (WIDTH > 2 ? "y" : "n");
    static int calls;
    static long total;
    byte small = 120;

    static int next() { return ++calls; }

    static String pick(long x) { return "long"; }
    static String pick(Integer x) { return "Integer"; }
    static String pick(Object x) { return "Object"; }
    static String pick(char... x) { return "chars"; }
    static String many(int... x) { return "ints" + x.length; }
    static String many(double... x) { return "doubles"; }
    static String many(String first, Object... x) { return "objects" + (x == null ? -1 : x.length); }
    static String run(Runnable r) { return "runnable"; }
    static String run(Supplier<?> s) { return "supplier"; }
    static String measure(ToIntFunction<String> f) { return "int"; }
    static String measure(Function<String, Integer> f) { return "boxed"; }

    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    public static void main(String[] args) {
        show(MASK, LABEL, LABEL == "w16x1.52.0trueAy", "" + 1e10 + 1e-5f + -0.0, 1 + 2 + "3" + 4 + 5, 'a' + 1, (char) ('a' + 1));
        show(Integer.MIN_VALUE / -1, -7 % 3, -7.5 % 2, 1 << 33, 1L << 33, -1 >>> 28, -1L >>> 60, 1 << 2L, (byte) 200, (short) 1e9);
        show((int) Double.NaN, (long) 1e30, (char) -1 + 0, (int) 3.99f, 0.1f + 0.2f, 1 / 3f, 0.0 / 0 != 0.0 / 0, (float) Long.MAX_VALUE);
        byte b = 100; short s = -1; char c = 'a'; int i = 7; long l = 5; float f = 1.5f; double nan = 0.0 / args.length;
        b += 100; s >>>= 10; c *= 1.1; i /= 2.5; l <<= 65; f++; c++;
        show(b, s, c, i, l, f, b++ + ++b, (int) (char) b, (byte) c, !(nan < 1), nan >= 1, -b, +c, ~s);
        Integer boxed = 1; Character letter = 'x'; Byte tiny = 127; Double real = 1.0; Boolean flag = false; Long big = 4L;
        boxed++; letter++; tiny++; real /= 4; flag |= true; big <<= boxed;
        show(boxed, letter, tiny, real, flag, big, boxed == 2L, (double) boxed, (int) (Object) boxed, (long) letter);
        show(true ? 1 : 2.0, true ? 'a' : 0, true ? 'a' : i, false ? b : s, true ? boxed : real, true ? null : 0, flag ? boxed : "s");
        try {
            Integer none = null;
            show(flag ? none : 0);
        } catch (NullPointerException e) {
            show("unboxed null");
        }
        int[] a = new int[5];
        int k = 0;
        a[k++] = a[k++] = k++;
        a[next()] += a[next()] + 10;
        k += k++ + k;
        k = k++;
        a[a[0]]--;
        total += next() * 0.75;
        show(a, k, calls, total, new Conversions().small += 10);
        String text = null;
        text += null;
        text += 1 + 1;
        text += 'c';
        Object any = "o";
        any += text;
        String[] texts = {"a"};
        texts[0] += texts[0] += "b";
        char[] letters = {'a'};
        letters[0] += 1;
        StringBuilder builder = new StringBuilder("x");
        show(any, texts, letters, builder + "" + builder.append("y"), ("" + text) == text, text + (Object) null + b + s + f);
        show(pick(1), pick(boxed), pick('c'), pick(1.0), pick(), pick(letter), pick(big), many(1, 2), many(1, 2f), many('a'));
        show(many("s"), many("s", (Object[]) null), many("s", (Object) null), many("s", texts), many("s", a));
        show(run(() -> {}), run(() -> 1), run(() -> next()), run(() -> { throw new Error(); }), run(() -> System.out.flush()));
        show(measure((String x) -> x.length()), measure(String::length), measure((String x) -> boxed()));
        List<Integer> list = new ArrayList<>(List.of(5, 6, 1));
        list.remove(1);
        list.remove((Integer) 1);
        int[][] jagged = new int[2][], cube[] = new int[1][2][1];
        jagged[0] = new int[] {1};
        int[][] shallow = jagged.clone();
        show(list, shallow, shallow[0] == jagged[0], cube, new boolean[1], new char[][] {{'a'}, {}}, a instanceof Cloneable);
        Supplier<Byte> narrow = () -> 1;
        Function<int[], int[]> copier = int[]::clone;
        BiFunction<String, Object[], String> format = String::format;
        IntToLongFunction widen = Math::abs;
        show(narrow.get(), copier.apply(a).length, format.apply("%s", texts), widen.applyAsLong(-3), int.class, int[].class.getName());
    }

    static Integer boxed() { return 1; }
}
