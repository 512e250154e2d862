package java.util;

import java.util.function.IntUnaryOperator;

/** Compares ranges of arrays, for {@link ArrayComparison}. It is apart so that few programs need to read it. */
final class Mismatch {
    /** Up to this length a loop beats the call of a native. */
    private static final int SHORT = 24;

    private Mismatch() {}

    /** The length that two ranges have in common. */
    private static int common(int aLength, int aFrom, int aTo, int bLength, int bFrom, int bTo) {
        if (aFrom < 0 || aFrom > aTo || aTo > aLength) Bounds.checkArrayRange(aFrom, aTo, aLength);
        if (bFrom < 0 || bFrom > bTo || bTo > bLength) Bounds.checkArrayRange(bFrom, bTo, bLength);
        return aTo - aFrom < bTo - bFrom ? aTo - aFrom : bTo - bFrom;
    }

    /** Compares as a dictionary does, given the result of {@code find} and a comparison of elements by offset. */
    static int compare(int mismatch, int aLength, int bLength, IntUnaryOperator probe) {
        boolean isPrefix = mismatch < 0 || mismatch == aLength || mismatch == bLength;
        return isPrefix ? aLength - bLength : probe.applyAsInt(mismatch);
    }

    static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        for (int i = 0, count = common(a.length, aFrom, aTo, b.length, bFrom, bTo); i < count; i++) {
            int sign = a[aFrom + i] == b[bFrom + i] ? 0 : order.compare(a[aFrom + i], b[bFrom + i]);
            if (sign != 0) return sign;
        }
        return (aTo - aFrom) - (bTo - bFrom);
    }

    static <T> int find(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = 0;
        while (i < count && (a[aFrom + i] == b[bFrom + i] || order.compare(a[aFrom + i], b[bFrom + i]) == 0)) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    static int find(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = 0;
        while (i < count && Objects.equals(a[aFrom + i], b[bFrom + i])) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    static int find(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = count > SHORT ? agree(a, aFrom, b, bFrom, count) : 0;
        while (i < count && a[aFrom + i] == b[bFrom + i]) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    @Native("mismatch.ints")
    private static native int agree(int[] a, int aFrom, int[] b, int bFrom, int count);

    static int find(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = count > SHORT ? agree(a, aFrom, b, bFrom, count) : 0;
        while (i < count && a[aFrom + i] == b[bFrom + i]) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    @Native("mismatch.longs")
    private static native int agree(long[] a, int aFrom, long[] b, int bFrom, int count);

    static int find(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = 0;
        while (i < count && Double.compare(a[aFrom + i], b[bFrom + i]) == 0) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    static int find(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = count > SHORT ? agree(a, aFrom, b, bFrom, count) : 0;
        while (i < count && a[aFrom + i] == b[bFrom + i]) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    @Native("mismatch.chars")
    private static native int agree(char[] a, int aFrom, char[] b, int bFrom, int count);

    static int find(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = 0;
        while (i < count && a[aFrom + i] == b[bFrom + i]) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    static int find(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = count > SHORT ? agree(a, aFrom, b, bFrom, count) : 0;
        while (i < count && a[aFrom + i] == b[bFrom + i]) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    @Native("mismatch.bytes")
    private static native int agree(byte[] a, int aFrom, byte[] b, int bFrom, int count);

    static int find(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = 0;
        while (i < count && a[aFrom + i] == b[bFrom + i]) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }

    static int find(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int count = common(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int i = 0;
        while (i < count && Float.compare(a[aFrom + i], b[bFrom + i]) == 0) i++;
        return i == aTo - aFrom && i == bTo - bFrom ? -1 : i;
    }
}
