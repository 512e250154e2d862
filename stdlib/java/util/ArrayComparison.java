package java.util;

/** The part of {@link Arrays} that compares one array with another. */
class ArrayComparison {
    public static boolean equals(Object[] a, Object[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return equals(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(Object[] a, Object[] b) {
        int i = 0;
        while (i < a.length && i < b.length && Objects.equals(a[i], b[i])) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static boolean equals(int[] a, int[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return equals(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(int[] a, int[] b) {
        int i = 0;
        while (i < a.length && i < b.length && a[i] == b[i]) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static boolean equals(long[] a, long[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return equals(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(long[] a, long[] b) {
        int i = 0;
        while (i < a.length && i < b.length && a[i] == b[i]) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static boolean equals(double[] a, double[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static int mismatch(double[] a, double[] b) {
        int i = 0;
        while (i < a.length && i < b.length && Double.compare(a[i], b[i]) == 0) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static boolean equals(char[] a, char[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return equals(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(char[] a, char[] b) {
        int i = 0;
        while (i < a.length && i < b.length && a[i] == b[i]) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static boolean equals(boolean[] a, boolean[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        int i = 0;
        while (i < a.length && i < b.length && a[i] == b[i]) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static boolean equals(byte[] a, byte[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return equals(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(byte[] a, byte[] b) {
        int i = 0;
        while (i < a.length && i < b.length && a[i] == b[i]) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static boolean equals(short[] a, short[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static int mismatch(short[] a, short[] b) {
        int i = 0;
        while (i < a.length && i < b.length && a[i] == b[i]) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static boolean equals(float[] a, float[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static int mismatch(float[] a, float[] b) {
        int i = 0;
        while (i < a.length && i < b.length && Float.compare(a[i], b[i]) == 0) i++;
        return i == a.length && i == b.length ? -1 : i;
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return compare(a, b, Comparator.<T>nullsFirst(NaturalOrder.<T>get()));
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> order.compare(a[i], b[i]));
    }

    public static int compare(int[] a, int[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Integer.compare(a[i], b[i]));
    }

    public static int compare(long[] a, long[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Long.compare(a[i], b[i]));
    }

    public static int compare(double[] a, double[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Double.compare(a[i], b[i]));
    }

    public static int compare(char[] a, char[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Character.compare(a[i], b[i]));
    }

    public static int compare(byte[] a, byte[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Byte.compare(a[i], b[i]));
    }

    public static int compare(boolean[] a, boolean[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Boolean.compare(a[i], b[i]));
    }

    public static int compare(short[] a, short[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Short.compare(a[i], b[i]));
    }

    public static int compare(float[] a, float[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Float.compare(a[i], b[i]));
    }

    public static int compareUnsigned(byte[] a, byte[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Byte.compareUnsigned(a[i], b[i]));
    }

    public static int compareUnsigned(int[] a, int[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Integer.compareUnsigned(a[i], b[i]));
    }

    public static int compareUnsigned(long[] a, long[] b) {
        return a == null || b == null
            ? Search.compareNulls(a, b)
            : Search.compare(a.length, b.length, i -> Long.compareUnsigned(a[i], b[i]));
    }

    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return compare(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatch(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return compare(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatch(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return compare(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return compare(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return equals(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return equals(part(a, aFrom, aTo), part(b, bFrom, bTo));
    }

    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
        return compare(a, b, order) == 0;
    }

    private static Object[] part(Object[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        return Arrays.copyOfRange(array, from, to);
    }

    private static int[] part(int[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        return Arrays.copyOfRange(array, from, to);
    }

    private static long[] part(long[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        return Arrays.copyOfRange(array, from, to);
    }

    private static double[] part(double[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        return Arrays.copyOfRange(array, from, to);
    }

    private static char[] part(char[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        return Arrays.copyOfRange(array, from, to);
    }

    private static byte[] part(byte[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        return Arrays.copyOfRange(array, from, to);
    }

    private static boolean[] part(boolean[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        return Arrays.copyOfRange(array, from, to);
    }
}
