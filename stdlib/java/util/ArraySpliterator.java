package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** Spliterators over a range of an array, which split in the middle. */
abstract class ArraySpliterator extends Spliterators.Described {
    int from;
    final int to;

    ArraySpliterator(int from, int to, int length, int characteristics) {
        super(to - from, characteristics | Spliterator.SIZED);
        Bounds.checkStreamRange(from, to, length);
        this.from = from;
        this.to = to;
    }

    public long estimateSize() {
        return to - from;
    }

    /** Gives up the first half, and tells where that began. */
    final int halve() {
        int start = from;
        from = (from + to) >>> 1;
        return start;
    }

    static final class OfObjects<T> extends ArraySpliterator implements Spliterator<T> {
        private final Object[] array;

        OfObjects(Object[] array, int from, int to, int characteristics) {
            super(from, to, array.length, characteristics);
            this.array = array;
        }

        public boolean tryAdvance(Consumer<? super T> action) {
            Objects.requireNonNull(action);
            if (from == to) return false;
            action.accept((T) array[from++]);
            return true;
        }

        public Spliterator<T> trySplit() {
            int start = halve();
            return start == from ? null : new OfObjects<T>(array, start, from, characteristics());
        }

        public Comparator<? super T> getComparator() {
            checkSorted();
            return null;
        }
    }

    static final class OfInts extends ArraySpliterator implements Spliterator.OfInt {
        private final int[] array;

        OfInts(int[] array, int from, int to, int characteristics) {
            super(from, to, array.length, characteristics);
            this.array = array;
        }

        public boolean tryAdvance(IntConsumer action) {
            Objects.requireNonNull(action);
            if (from == to) return false;
            action.accept(array[from++]);
            return true;
        }

        public Spliterator.OfInt trySplit() {
            int start = halve();
            return start == from ? null : new OfInts(array, start, from, characteristics());
        }

        public Comparator<? super Integer> getComparator() {
            checkSorted();
            return null;
        }
    }

    static final class OfLongs extends ArraySpliterator implements Spliterator.OfLong {
        private final long[] array;

        OfLongs(long[] array, int from, int to, int characteristics) {
            super(from, to, array.length, characteristics);
            this.array = array;
        }

        public boolean tryAdvance(LongConsumer action) {
            Objects.requireNonNull(action);
            if (from == to) return false;
            action.accept(array[from++]);
            return true;
        }

        public Spliterator.OfLong trySplit() {
            int start = halve();
            return start == from ? null : new OfLongs(array, start, from, characteristics());
        }

        public Comparator<? super Long> getComparator() {
            checkSorted();
            return null;
        }
    }

    static final class OfDoubles extends ArraySpliterator implements Spliterator.OfDouble {
        private final double[] array;

        OfDoubles(double[] array, int from, int to, int characteristics) {
            super(from, to, array.length, characteristics);
            this.array = array;
        }

        public boolean tryAdvance(DoubleConsumer action) {
            Objects.requireNonNull(action);
            if (from == to) return false;
            action.accept(array[from++]);
            return true;
        }

        public Spliterator.OfDouble trySplit() {
            int start = halve();
            return start == from ? null : new OfDoubles(array, start, from, characteristics());
        }

        public Comparator<? super Double> getComparator() {
            checkSorted();
            return null;
        }
    }
}
