package java.util;

/** The part of {@link Arrays} that sorts and searches. */
class ArrayOrdering extends ArrayComparison {
    public static void sort(Object[] array) {
        MergeSort.sort(array, 0, array.length, null);
    }

    public static void sort(Object[] array, int from, int to) {
        sort(array, from, to, null);
    }

    public static <T> void sort(T[] array, Comparator<? super T> order) {
        MergeSort.sort(array, 0, array.length, order);
    }

    public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
        Bounds.checkArrayRange(from, to, array.length);
        MergeSort.sort(array, from, to, order);
    }

    public static void sort(int[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(int[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void sort(long[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(long[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void sort(double[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(double[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void sort(char[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(char[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void sort(byte[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(byte[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void sort(short[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(short[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void sort(float[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(float[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array) {
        sort(array);
    }

    public static <T> void parallelSort(T[] array, Comparator<? super T> order) {
        sort(array, order);
    }

    public static void parallelSort(int[] array) {
        sort(array);
    }

    public static void parallelSort(long[] array) {
        sort(array);
    }

    public static void parallelSort(double[] array) {
        sort(array);
    }

    public static void parallelSort(char[] array) {
        sort(array);
    }

    public static void parallelSort(byte[] array) {
        sort(array);
    }

    public static void parallelSort(short[] array) {
        sort(array);
    }

    public static void parallelSort(float[] array) {
        sort(array);
    }

    public static void parallelSort(int[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(long[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(double[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(char[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(byte[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(short[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(float[] array, int from, int to) {
        sort(array, from, to);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array, int from, int to) {
        sort(array, from, to);
    }

    public static <T> void parallelSort(T[] array, int from, int to, Comparator<? super T> order) {
        sort(array, from, to, order);
    }

    public static int binarySearch(Object[] array, Object key) {
        return binarySearch(array, 0, array.length, key, null);
    }

    public static int binarySearch(Object[] array, int from, int to, Object key) {
        return binarySearch(array, from, to, key, null);
    }

    public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
        return binarySearch(array, 0, array.length, key, order);
    }

    public static <T> int binarySearch(T[] array, int from, int to, T key, Comparator<? super T> order) {
        Comparator<Object> comparator = NaturalOrder.ifNull(order);
        return Search.bisect(from, to, array.length, i -> comparator.compare(array[i], key));
    }

    public static int binarySearch(int[] array, int key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(int[] array, int from, int to, int key) {
        return Search.bisect(array, from, to, key);
    }

    public static int binarySearch(long[] array, long key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(long[] array, int from, int to, long key) {
        return Search.bisect(array, from, to, key);
    }

    public static int binarySearch(double[] array, double key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(double[] array, int from, int to, double key) {
        return Search.bisect(from, to, array.length, i -> Double.compare(array[i], key));
    }

    public static int binarySearch(char[] array, char key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(char[] array, int from, int to, char key) {
        return Search.bisect(from, to, array.length, i -> Character.compare(array[i], key));
    }

    public static int binarySearch(byte[] array, byte key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(byte[] array, int from, int to, byte key) {
        return Search.bisect(from, to, array.length, i -> Byte.compare(array[i], key));
    }

    public static int binarySearch(short[] array, short key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(short[] array, int from, int to, short key) {
        return Search.bisect(from, to, array.length, i -> Short.compare(array[i], key));
    }

    public static int binarySearch(float[] array, float key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(float[] array, int from, int to, float key) {
        return Search.bisect(from, to, array.length, i -> Float.compare(array[i], key));
    }
}
