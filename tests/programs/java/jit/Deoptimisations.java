// Code that is compiled for what it has seen, and then meets something else.
import java.util.*;
import java.util.function.*;

public class Deoptimisations {
    static final int WARM = 7000;

    static final class Node {
        Node next;
        byte small;
        double weight;
        long count;
    }

    static Node kept;

    // The objects exist only in registers until the rare way needs them, cycle and all.
    static long ring(int n) {
        Node a = new Node(), b = new Node();
        a.next = b;
        b.next = a;
        a.small = (byte) (n * 37);
        b.weight = n / 4.0;
        for (int i = 0; i < 3; i++) {
            a.count += i + a.small;
            if (n == WARM - 5 && i == 1) {
                kept = b;
            }
        }
        return a.count + (long) a.next.weight + (kept == b ? 1000000 : 0);
    }

    static int sum(int[] values, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
            values[i] = sum & 15;
        }
        return sum;
    }

    // The check that is hoisted fails, though the loop would never have made it.
    static int guarded(int[] maybe, int divisor, int rounds) {
        int sum = 0;
        for (int i = 0; i < rounds; i++) {
            if (i >= 100 - rounds * 10) {
                sum += maybe[0] / divisor;
            }
        }
        return sum;
    }

    static int depth(int n, IntSupplier bottom) {
        try {
            return n == 0 ? bottom.getAsInt() : depth(n - 1, bottom) + 1;
        } catch (IllegalStateException e) {
            return -100;
        } finally {
            finished++;
        }
    }

    static int finished;

    static int describe(Object value) {
        return value instanceof String text ? text.length() : value == null ? -1 : value.hashCode();
    }

    static void store(Object[] array, Object value) {
        array[0] = value;
    }

    static int inner(int[] array, int i) {
        return array[i];
    }

    static int outer(int[] array, int i) {
        return inner(array, i) + 1;
    }

    public static void main(String[] args) {
        long check = 0;
        int[] values = new int[40];
        Arrays.fill(values, 3);
        Object[] objects = new Object[1];
        for (int n = 0; n < WARM; n++) {
            check = check * 31 + ring(n) + sum(values, 0, 40) + guarded(values, 1, 10);
            check += depth(3, () -> 1) + describe("text") + outer(values, n % 40);
            store(objects, "x");
        }
        System.out.println(check + " " + kept.next.next.weight + " " + kept.next.count + " " + (kept.next.next == kept));
        try {
            sum(values, 30, 45);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage() + " " + Arrays.toString(Arrays.copyOfRange(values, 28, 40)));
        }
        System.out.println(guarded(null, 0, 5) + " " + sum(values, Integer.MAX_VALUE - 1, Integer.MIN_VALUE));
        System.out.println(depth(3, () -> { throw new IllegalStateException(); }) + " " + finished);
        try {
            depth(3, () -> 1 / (finished - finished));
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage() + " " + finished);
        }
        System.out.println(describe(null) + " " + describe(77) + " " + describe(List.of(1)));
        try {
            store(new Integer[1], "x");
        } catch (ArrayStoreException e) {
            System.out.println(e.getMessage());
        }
        try {
            outer(values, -1);
        } catch (ArrayIndexOutOfBoundsException e) {
            for (StackTraceElement frame : e.getStackTrace()) {
                System.out.println(frame.getMethodName() + ":" + frame.getLineNumber());
            }
        }
    }
}
