package java.util;

/** Sorts arrays of numbers. The narrow types are widened, sorted and narrowed again. */
final class NumberSort {
    private NumberSort() {}

    @Native("sort.ints")
    static native void sort(int[] array, int from, int to);

    @Native("sort.longs")
    static native void sort(long[] array, int from, int to);

    @Native("sort.doubles")
    static native void sort(double[] array, int from, int to);

    static void sort(char[] array, int from, int to) {
        int[] wide = new int[to - from];
        for (int i = 0; i < wide.length; i++) wide[i] = array[from + i];
        sort(wide, 0, wide.length);
        for (int i = 0; i < wide.length; i++) array[from + i] = (char) wide[i];
    }

    static void sort(short[] array, int from, int to) {
        int[] wide = new int[to - from];
        for (int i = 0; i < wide.length; i++) wide[i] = array[from + i];
        sort(wide, 0, wide.length);
        for (int i = 0; i < wide.length; i++) array[from + i] = (short) wide[i];
    }

    static void sort(byte[] array, int from, int to) {
        int[] wide = new int[to - from];
        for (int i = 0; i < wide.length; i++) wide[i] = array[from + i];
        sort(wide, 0, wide.length);
        for (int i = 0; i < wide.length; i++) array[from + i] = (byte) wide[i];
    }

    static void sort(float[] array, int from, int to) {
        double[] wide = new double[to - from];
        for (int i = 0; i < wide.length; i++) wide[i] = array[from + i];
        sort(wide, 0, wide.length);
        for (int i = 0; i < wide.length; i++) array[from + i] = (float) wide[i];
    }
}
