package java.util;

import java.util.function.IntUnaryOperator;

/** Searches of arrays and lists by index. A probe gives the sign of a comparison at an index. */
final class Search {
    private Search() {}

    /** The index at which the probe is zero, or the complement of the place where that would be. */
    static int bisect(int from, int to, int length, IntUnaryOperator probe) {
        Bounds.checkArrayRange(from, to, length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int sign = probe.applyAsInt(middle);
            if (sign == 0) return middle;
            if (sign < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    static int bisect(int[] array, int from, int to, int key) {
        Bounds.checkArrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (array[middle] == key) return middle;
            if (array[middle] < key) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    static int bisect(long[] array, int from, int to, long key) {
        Bounds.checkArrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (array[middle] == key) return middle;
            if (array[middle] < key) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    static int compareNulls(Object a, Object b) {
        return Boolean.compare(a != null, b != null);
    }
}
