package java.util;

/**
 * Sorts numbers in linear time, a byte at a time, over only the bytes in which their distances from the least differ.
 */
final class RadixSort {
    /** Up to this length, insertion beats clearing and summing the counters. */
    private static final int SHORT_RANGE = 64;
    private static final int RADIX = 256;

    private RadixSort() {}

    static void sort(int[] array, int from, int to) {
        int length = to - from;
        if (length <= SHORT_RANGE) {
            insertionSort(array, from, to);
            return;
        }
        int min = array[from];
        int max = min;
        boolean sorted = true;
        for (int i = from + 1; i < to; i++) {
            int value = array[i];
            if (value >= max) {
                max = value;
            } else {
                sorted = false;
                if (value < min) min = value;
            }
        }
        if (sorted) return;
        int[] source = array;
        int[] target = new int[length];
        int start = from;
        for (int shift = 0; shift < Integer.SIZE && (max - min) >>> shift != 0; shift += 8) {
            int targetStart = from - start;
            int[] places = new int[RADIX];
            for (int i = start; i < start + length; i++) places[(source[i] - min) >>> shift & (RADIX - 1)]++;
            countsToPlaces(places, targetStart);
            for (int i = start; i < start + length; i++)
                target[places[(source[i] - min) >>> shift & (RADIX - 1)]++] = source[i];
            int[] emptied = source;
            source = target;
            target = emptied;
            start = targetStart;
        }
        if (source != array) System.arraycopy(source, 0, array, from, length);
    }

    private static void insertionSort(int[] array, int from, int to) {
        for (int end = from + 1; end < to; end++) {
            int value = array[end];
            int i = end;
            for (; i > from && array[i - 1] > value; i--) array[i] = array[i - 1];
            array[i] = value;
        }
    }

    static void sort(long[] array, int from, int to) {
        int length = to - from;
        if (length <= SHORT_RANGE) {
            insertionSort(array, from, to);
            return;
        }
        long min = array[from];
        long max = min;
        boolean sorted = true;
        for (int i = from + 1; i < to; i++) {
            long value = array[i];
            if (value >= max) {
                max = value;
            } else {
                sorted = false;
                if (value < min) min = value;
            }
        }
        if (sorted) return;
        long[] source = array;
        long[] target = new long[length];
        int start = from;
        for (int shift = 0; shift < Long.SIZE && (max - min) >>> shift != 0; shift += 8) {
            int targetStart = from - start;
            int[] places = new int[RADIX];
            for (int i = start; i < start + length; i++) places[(int) ((source[i] - min) >>> shift) & (RADIX - 1)]++;
            countsToPlaces(places, targetStart);
            for (int i = start; i < start + length; i++)
                target[places[(int) ((source[i] - min) >>> shift) & (RADIX - 1)]++] = source[i];
            long[] emptied = source;
            source = target;
            target = emptied;
            start = targetStart;
        }
        if (source != array) System.arraycopy(source, 0, array, from, length);
    }

    private static void insertionSort(long[] array, int from, int to) {
        for (int end = from + 1; end < to; end++) {
            long value = array[end];
            int i = end;
            for (; i > from && array[i - 1] > value; i--) array[i] = array[i - 1];
            array[i] = value;
        }
    }

    static void sort(char[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = array[from + i];
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) array[from + i] = (char) keys[i];
    }

    static void sort(short[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = array[from + i];
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) array[from + i] = (short) keys[i];
    }

    static void sort(byte[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = array[from + i];
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) array[from + i] = (byte) keys[i];
    }

    static void sort(double[] array, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = flipNegative(Double.doubleToLongBits(array[from + i]));
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) array[from + i] = Double.longBitsToDouble(flipNegative(keys[i]));
    }

    static void sort(float[] array, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = flipNegative(Double.doubleToLongBits(array[from + i]));
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) array[from + i] = (float) Double.longBitsToDouble(flipNegative(keys[i]));
    }

    /** Turns a double's bits into a long that orders as {@code Double.compare} does, and back. */
    private static long flipNegative(long bits) {
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }

    private static void countsToPlaces(int[] counts, int place) {
        for (int digit = 0; digit < RADIX; digit++) {
            int count = counts[digit];
            counts[digit] = place;
            place += count;
        }
    }
}
