package java.util;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mvm.stream.DoublePipeline;
import mvm.stream.IntPipeline;
import mvm.stream.LongPipeline;
import mvm.stream.ObjectPipeline;

/** Operations on arrays. Java has no generics over primitives, so most come once for each element type. */
public class Arrays extends ArrayOrdering {
    private static final int FILL_PATTERN = 32;

    /** Up to this length a loop beats the call of a native. */
    private static final int SHORT_COPY = 8;

    private Arrays() {}

    @Native("array.new_like")
    static native Object newArrayLike(Object model, int length);

    /** As {@code copyOf}, but the copy can hold any object. */
    static Object[] copyAsObjects(Object[] array, int length) {
        Object[] copy = new Object[length];
        int count = length < array.length ? length : array.length;
        if (count > SHORT_COPY) {
            System.arraycopy(array, 0, copy, 0, count);
        } else {
            for (int i = 0; i < count; i++) copy[i] = array[i];
        }
        return copy;
    }

    @SafeVarargs
    public static <T> List<T> asList(T... array) {
        return new FixedList<>(array);
    }

    public static boolean deepEquals(Object[] a, Object[] b) {
        return DeepArrays.equal(a, b);
    }

    public static int deepHashCode(Object[] array) {
        return DeepArrays.hash(array);
    }

    public static String deepToString(Object[] array) {
        return DeepArrays.show(array, new Object[0]);
    }

    public static void fill(Object[] array, Object value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(Object[] array, int from, int to, Object value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) array[i] = value;
    }

    public static void fill(int[] array, int value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(int[] array, int from, int to, int value) {
        int end = endOfPattern(from, to, array.length);
        for (int i = from; i < end; i++) array[i] = value;
        if (end < to) repeatPattern(array, from, end, to);
    }

    public static void fill(long[] array, long value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(long[] array, int from, int to, long value) {
        int end = endOfPattern(from, to, array.length);
        for (int i = from; i < end; i++) array[i] = value;
        if (end < to) repeatPattern(array, from, end, to);
    }

    public static void fill(double[] array, double value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(double[] array, int from, int to, double value) {
        int end = endOfPattern(from, to, array.length);
        for (int i = from; i < end; i++) array[i] = value;
        if (end < to) repeatPattern(array, from, end, to);
    }

    public static void fill(char[] array, char value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(char[] array, int from, int to, char value) {
        int end = endOfPattern(from, to, array.length);
        for (int i = from; i < end; i++) array[i] = value;
        if (end < to) repeatPattern(array, from, end, to);
    }

    public static void fill(boolean[] array, boolean value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(boolean[] array, int from, int to, boolean value) {
        int end = endOfPattern(from, to, array.length);
        for (int i = from; i < end; i++) array[i] = value;
        if (end < to) repeatPattern(array, from, end, to);
    }

    public static void fill(byte[] array, byte value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(byte[] array, int from, int to, byte value) {
        int end = endOfPattern(from, to, array.length);
        for (int i = from; i < end; i++) array[i] = value;
        if (end < to) repeatPattern(array, from, end, to);
    }

    public static void fill(short[] array, short value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(short[] array, int from, int to, short value) {
        int end = endOfPattern(from, to, array.length);
        for (int i = from; i < end; i++) array[i] = value;
        if (end < to) repeatPattern(array, from, end, to);
    }

    public static void fill(float[] array, float value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(float[] array, int from, int to, float value) {
        int end = endOfPattern(from, to, array.length);
        for (int i = from; i < end; i++) array[i] = value;
        if (end < to) repeatPattern(array, from, end, to);
    }

    /** A fill stores only its first elements one by one. */
    private static int endOfPattern(int from, int to, int length) {
        if (from < 0 || from > to || to > length) Bounds.checkArrayRange(from, to, length);
        return to - from > 2 * FILL_PATTERN ? from + FILL_PATTERN : to;
    }

    private static void repeatPattern(Object array, int from, int end, int to) {
        while (end < to) {
            int count = Math.min(end - from, to - end);
            System.arraycopy(array, from, array, end, count);
            end += count;
        }
    }

    public static <T> T[] copyOf(T[] array, int length) {
        return copyInto((T[]) newArrayLike(array, length), array, 0, length, array.length);
    }

    public static <T> T[] copyOfRange(T[] array, int from, int to) {
        return copyInto((T[]) newArrayLike(array, Bounds.copyLength(from, to)), array, from, to, array.length);
    }

    public static <T, U> T[] copyOf(U[] array, int length, Class<? extends T[]> type) {
        return (T[]) copyInto(newArray(type.number, length), array, 0, length, array.length);
    }

    public static <T, U> T[] copyOfRange(U[] array, int from, int to, Class<? extends T[]> type) {
        return (T[]) copyInto(newArray(type.number, Bounds.copyLength(from, to)), array, from, to, array.length);
    }

    @Native("class.new_array")
    private static native Object newArray(int classNumber, int length);

    public static int[] copyOf(int[] array, int length) {
        return copyInto(new int[length], array, 0, length, array.length);
    }

    public static int[] copyOfRange(int[] array, int from, int to) {
        return copyInto(new int[Bounds.copyLength(from, to)], array, from, to, array.length);
    }

    public static long[] copyOf(long[] array, int length) {
        return copyInto(new long[length], array, 0, length, array.length);
    }

    public static long[] copyOfRange(long[] array, int from, int to) {
        return copyInto(new long[Bounds.copyLength(from, to)], array, from, to, array.length);
    }

    public static double[] copyOf(double[] array, int length) {
        return copyInto(new double[length], array, 0, length, array.length);
    }

    public static double[] copyOfRange(double[] array, int from, int to) {
        return copyInto(new double[Bounds.copyLength(from, to)], array, from, to, array.length);
    }

    public static char[] copyOf(char[] array, int length) {
        return copyInto(new char[length], array, 0, length, array.length);
    }

    public static char[] copyOfRange(char[] array, int from, int to) {
        return copyInto(new char[Bounds.copyLength(from, to)], array, from, to, array.length);
    }

    public static boolean[] copyOf(boolean[] array, int length) {
        return copyInto(new boolean[length], array, 0, length, array.length);
    }

    public static boolean[] copyOfRange(boolean[] array, int from, int to) {
        return copyInto(new boolean[Bounds.copyLength(from, to)], array, from, to, array.length);
    }

    public static byte[] copyOf(byte[] array, int length) {
        return copyInto(new byte[length], array, 0, length, array.length);
    }

    public static byte[] copyOfRange(byte[] array, int from, int to) {
        return copyInto(new byte[Bounds.copyLength(from, to)], array, from, to, array.length);
    }

    public static short[] copyOf(short[] array, int length) {
        return copyInto(new short[length], array, 0, length, array.length);
    }

    public static short[] copyOfRange(short[] array, int from, int to) {
        return copyInto(new short[Bounds.copyLength(from, to)], array, from, to, array.length);
    }

    public static float[] copyOf(float[] array, int length) {
        return copyInto(new float[length], array, 0, length, array.length);
    }

    public static float[] copyOfRange(float[] array, int from, int to) {
        return copyInto(new float[Bounds.copyLength(from, to)], array, from, to, array.length);
    }

    private static <A> A copyInto(A copy, A array, int from, int to, int length) {
        System.arraycopy(array, from, copy, 0, (to < length ? to : length) - from);
        return copy;
    }

    public static int hashCode(Object[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (Object element : array) hash = 31 * hash + Objects.hashCode(element);
        return hash;
    }

    public static int hashCode(int[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (int element : array) hash = 31 * hash + element;
        return hash;
    }

    public static int hashCode(long[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (long element : array) hash = 31 * hash + Long.hashCode(element);
        return hash;
    }

    public static int hashCode(double[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (double element : array) hash = 31 * hash + Double.hashCode(element);
        return hash;
    }

    public static int hashCode(char[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (char element : array) hash = 31 * hash + element;
        return hash;
    }

    public static int hashCode(boolean[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (boolean element : array) hash = 31 * hash + Boolean.hashCode(element);
        return hash;
    }

    public static int hashCode(byte[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (byte element : array) hash = 31 * hash + element;
        return hash;
    }

    public static int hashCode(short[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (short element : array) hash = 31 * hash + element;
        return hash;
    }

    public static int hashCode(float[] array) {
        if (array == null) return 0;
        int hash = 1;
        for (float element : array) hash = 31 * hash + Float.hashCode(element);
        return hash;
    }

    public static String toString(Object[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static String toString(int[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static String toString(long[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static String toString(double[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static String toString(char[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static String toString(boolean[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static String toString(byte[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static String toString(short[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static String toString(float[] array) {
        if (array == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
        return text.append("]").toString();
    }

    public static <T> void setAll(T[] array, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) array[i] = generator.apply(i);
    }

    public static void setAll(int[] array, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) array[i] = generator.applyAsInt(i);
    }

    public static void setAll(long[] array, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) array[i] = generator.applyAsLong(i);
    }

    public static void setAll(double[] array, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) array[i] = generator.applyAsDouble(i);
    }

    public static <T> void parallelSetAll(T[] array, IntFunction<? extends T> generator) {
        setAll(array, generator);
    }

    public static void parallelSetAll(int[] array, IntUnaryOperator generator) {
        setAll(array, generator);
    }

    public static void parallelSetAll(long[] array, IntToLongFunction generator) {
        setAll(array, generator);
    }

    public static void parallelSetAll(double[] array, IntToDoubleFunction generator) {
        setAll(array, generator);
    }

    public static <T> void parallelPrefix(T[] array, BinaryOperator<T> operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static <T> void parallelPrefix(T[] array, int from, int to, BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) array[i] = operator.apply(array[i - 1], array[i]);
    }

    public static void parallelPrefix(int[] array, IntBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(int[] array, int from, int to, IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) array[i] = operator.applyAsInt(array[i - 1], array[i]);
    }

    public static void parallelPrefix(long[] array, LongBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(long[] array, int from, int to, LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) array[i] = operator.applyAsLong(array[i - 1], array[i]);
    }

    public static void parallelPrefix(double[] array, DoubleBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(double[] array, int from, int to, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) array[i] = operator.applyAsDouble(array[i - 1], array[i]);
    }

    public static <T> Stream<T> stream(T[] array) {
        return ObjectPipeline.over(array, 0, array.length);
    }

    public static <T> Stream<T> stream(T[] array, int from, int to) {
        Bounds.checkStreamRange(from, to, array.length);
        return ObjectPipeline.over(array, from, to);
    }

    public static IntStream stream(int[] array) {
        return IntPipeline.over(array, 0, array.length);
    }

    public static IntStream stream(int[] array, int from, int to) {
        Bounds.checkStreamRange(from, to, array.length);
        return IntPipeline.over(array, from, to);
    }

    public static LongStream stream(long[] array) {
        return LongPipeline.over(array, 0, array.length);
    }

    public static LongStream stream(long[] array, int from, int to) {
        Bounds.checkStreamRange(from, to, array.length);
        return LongPipeline.over(array, from, to);
    }

    public static DoubleStream stream(double[] array) {
        return DoublePipeline.over(array, 0, array.length);
    }

    public static DoubleStream stream(double[] array, int from, int to) {
        Bounds.checkStreamRange(from, to, array.length);
        return DoublePipeline.over(array, from, to);
    }

    public static <T> Spliterator<T> spliterator(T[] array) {
        return Spliterators.spliterator(array, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static <T> Spliterator<T> spliterator(T[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static Spliterator.OfInt spliterator(int[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static Spliterator.OfLong spliterator(long[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static Spliterator.OfDouble spliterator(double[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    /** The fixed-size list that {@code asList} lays over an array. */
    private static final class FixedList<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final E[] array;

        FixedList(E[] array) {
            this.array = Objects.requireNonNull(array);
        }

        public int size() {
            return array.length;
        }

        public E get(int index) {
            return array[index];
        }

        public E set(int index, E element) {
            E old = array[index];
            array[index] = element;
            return old;
        }

        public Iterator<E> iterator() {
            return new Iterator<E>() {
                private int position;

                public boolean hasNext() {
                    return position < array.length;
                }

                public E next() {
                    if (position >= array.length) throw new NoSuchElementException();
                    return array[position++];
                }
            };
        }

        public Object[] toArray() {
            return copyAsObjects(array, array.length);
        }

        public void sort(Comparator<? super E> order) {
            MergeSort.sort(array, 0, array.length, order);
        }
    }
}
