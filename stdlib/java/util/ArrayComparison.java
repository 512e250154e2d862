package java.util;

/** The part of {@link Arrays} that compares one array with another. */
class ArrayComparison {
    public static boolean equals(Object[] a, Object[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(Object[] a, Object[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static boolean equals(int[] a, int[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(int[] a, int[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(int[] a, int[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Integer.compare(a[aFrom + i], b[bFrom + i]));
    }

    public static int compareUnsigned(int[] a, int[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Integer.compareUnsigned(a[aFrom + i], b[bFrom + i]));
    }

    public static boolean equals(long[] a, long[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(long[] a, long[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(long[] a, long[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Long.compare(a[aFrom + i], b[bFrom + i]));
    }

    public static int compareUnsigned(long[] a, long[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Long.compareUnsigned(a[aFrom + i], b[bFrom + i]));
    }

    public static boolean equals(double[] a, double[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(double[] a, double[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(double[] a, double[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Double.compare(a[aFrom + i], b[bFrom + i]));
    }

    public static boolean equals(char[] a, char[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(char[] a, char[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(char[] a, char[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Character.compare(a[aFrom + i], b[bFrom + i]));
    }

    public static boolean equals(boolean[] a, boolean[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(boolean[] a, boolean[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Boolean.compare(a[aFrom + i], b[bFrom + i]));
    }

    public static boolean equals(byte[] a, byte[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(byte[] a, byte[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(byte[] a, byte[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Byte.compare(a[aFrom + i], b[bFrom + i]));
    }

    public static int compareUnsigned(byte[] a, byte[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Byte.compareUnsigned(a[aFrom + i], b[bFrom + i]));
    }

    public static boolean equals(short[] a, short[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(short[] a, short[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(short[] a, short[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Short.compare(a[aFrom + i], b[bFrom + i]));
    }

    public static int compareUnsigned(short[] a, short[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Short.compareUnsigned(a[aFrom + i], b[bFrom + i]));
    }

    public static boolean equals(float[] a, float[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(float[] a, float[] b) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(float[] a, float[] b) {
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return Mismatch.compare(Mismatch.find(a, aFrom, aTo, b, bFrom, bTo), aTo - aFrom, bTo - bFrom,
                i -> Float.compare(a[aFrom + i], b[bFrom + i]));
    }

    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b, order) < 0);
    }

    public static <T> boolean equals(
            T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
    }

    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
        return Mismatch.find(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int mismatch(
            T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return Mismatch.find(a, aFrom, aTo, b, bFrom, bTo, order);
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return compare(a, b, Comparator.<T>nullsFirst(NaturalOrder.<T>get()));
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
        return compare(a, aFrom, aTo, b, bFrom, bTo, Comparator.<T>nullsFirst(NaturalOrder.<T>get()));
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        return a == null || b == null ? Search.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return Mismatch.compare(a, aFrom, aTo, b, bFrom, bTo, order);
    }
}
