package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.StreamSupport;

/** Makes spliterators of arrays, collections and iterators, and iterators of spliterators. */
public final class Spliterators {
    private Spliterators() {}

    public static <T> Spliterator<T> emptySpliterator() {
        return spliterator(new Object[0], 0);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int characteristics) {
        return new ArraySpliterator.OfObjects<T>(array, from, to, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> source, long size, int characteristics) {
        return over(source, size, sized(characteristics));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> source, int characteristics) {
        return over(source, Long.MAX_VALUE, characteristics & ~(Spliterator.SIZED | Spliterator.SUBSIZED));
    }

    private static <T> Spliterator<T> over(Iterator<? extends T> source, long size, int characteristics) {
        Objects.requireNonNull(source);
        return new AbstractSpliterator<T>(size, characteristics) {
            public boolean tryAdvance(Consumer<? super T> action) {
                Objects.requireNonNull(action);
                if (!source.hasNext()) return false;
                action.accept(source.next());
                return true;
            }

            public Comparator<? super T> getComparator() {
                checkSorted();
                return null;
            }
        };
    }

    public static Spliterator.OfInt emptyIntSpliterator() {
        return spliterator(new int[0], 0);
    }

    public static Spliterator.OfInt spliterator(int[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to, int characteristics) {
        return new ArraySpliterator.OfInts(array, from, to, characteristics);
    }

    public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt source, long size, int characteristics) {
        return over(source, size, sized(characteristics));
    }

    public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt source, int characteristics) {
        return over(source, Long.MAX_VALUE, characteristics & ~(Spliterator.SIZED | Spliterator.SUBSIZED));
    }

    private static Spliterator.OfInt over(PrimitiveIterator.OfInt source, long size, int characteristics) {
        Objects.requireNonNull(source);
        return new AbstractIntSpliterator(size, characteristics) {
            public boolean tryAdvance(IntConsumer action) {
                Objects.requireNonNull(action);
                if (!source.hasNext()) return false;
                action.accept(source.nextInt());
                return true;
            }

            public Comparator<? super Integer> getComparator() {
                checkSorted();
                return null;
            }
        };
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt source) {
        return StreamSupport.intStream(source, false).iterator();
    }

    public static Spliterator.OfLong emptyLongSpliterator() {
        return spliterator(new long[0], 0);
    }

    public static Spliterator.OfLong spliterator(long[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to, int characteristics) {
        return new ArraySpliterator.OfLongs(array, from, to, characteristics);
    }

    public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong source, long size, int characteristics) {
        return over(source, size, sized(characteristics));
    }

    public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong source, int characteristics) {
        return over(source, Long.MAX_VALUE, characteristics & ~(Spliterator.SIZED | Spliterator.SUBSIZED));
    }

    private static Spliterator.OfLong over(PrimitiveIterator.OfLong source, long size, int characteristics) {
        Objects.requireNonNull(source);
        return new AbstractLongSpliterator(size, characteristics) {
            public boolean tryAdvance(LongConsumer action) {
                Objects.requireNonNull(action);
                if (!source.hasNext()) return false;
                action.accept(source.nextLong());
                return true;
            }

            public Comparator<? super Long> getComparator() {
                checkSorted();
                return null;
            }
        };
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong source) {
        return StreamSupport.longStream(source, false).iterator();
    }

    public static Spliterator.OfDouble emptyDoubleSpliterator() {
        return spliterator(new double[0], 0);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to, int characteristics) {
        return new ArraySpliterator.OfDoubles(array, from, to, characteristics);
    }

    public static Spliterator.OfDouble spliterator(PrimitiveIterator.OfDouble source, long size, int characteristics) {
        return over(source, size, sized(characteristics));
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(PrimitiveIterator.OfDouble source, int characteristics) {
        return over(source, Long.MAX_VALUE, characteristics & ~(Spliterator.SIZED | Spliterator.SUBSIZED));
    }

    private static Spliterator.OfDouble over(PrimitiveIterator.OfDouble source, long size, int characteristics) {
        Objects.requireNonNull(source);
        return new AbstractDoubleSpliterator(size, characteristics) {
            public boolean tryAdvance(DoubleConsumer action) {
                Objects.requireNonNull(action);
                if (!source.hasNext()) return false;
                action.accept(source.nextDouble());
                return true;
            }

            public Comparator<? super Double> getComparator() {
                checkSorted();
                return null;
            }
        };
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble source) {
        return StreamSupport.doubleStream(source, false).iterator();
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> source, int characteristics) {
        return new CollectionSpliterator<T>(source, characteristics);
    }

    /** The size of a concurrent source is only a guess. */
    static int sized(int characteristics) {
        return (characteristics & Spliterator.CONCURRENT) == 0 ? characteristics | Spliterator.SIZED : characteristics;
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> source) {
        Objects.requireNonNull(source);
        return new Iterator<T>() {
            private T element;
            private boolean waiting;

            public boolean hasNext() {
                if (!waiting) {
                    source.tryAdvance(next -> {
                        element = next;
                        waiting = true;
                    });
                }
                return waiting;
            }

            public T next() {
                if (!hasNext()) throw new NoSuchElementException();
                waiting = false;
                return element;
            }
        };
    }

    /** The size and characteristics of a spliterator. */
    abstract static class Described {
        private static final int BATCH_GROWTH = 1 << 10;
        private static final int MAX_BATCH = 1 << 25;

        private final int characteristics;
        private long size;
        private int lastBatch;

        Described(long size, int characteristics) {
            this.size = size;
            boolean isSized = (characteristics & Spliterator.SIZED) != 0;
            this.characteristics = isSized ? characteristics | Spliterator.SUBSIZED : characteristics;
        }

        public long estimateSize() {
            return size;
        }

        public int characteristics() {
            return characteristics;
        }

        final void checkSorted() {
            if ((characteristics & Spliterator.SORTED) == 0) throw new IllegalStateException();
        }

        final int nextBatchSize() {
            return size <= 1 ? 0 : (int) Math.min(size, Math.min(lastBatch + BATCH_GROWTH, MAX_BATCH));
        }

        /** Notes that a batch has been split off, and tells whether it has anything. */
        final boolean handOver(int count) {
            lastBatch = count;
            if (size != Long.MAX_VALUE) size -= count;
            return count > 0;
        }
    }

    /** Builds a spliterator from {@code tryAdvance}. It splits by copying ever larger batches. */
    public abstract static class AbstractSpliterator<T> extends Described implements Spliterator<T> {
        protected AbstractSpliterator(long size, int characteristics) {
            super(size, characteristics);
        }

        public Spliterator<T> trySplit() {
            Object[] batch = new Object[nextBatchSize()];
            int[] count = {0};
            Consumer<T> keep = element -> batch[count[0]++] = element;
            while (count[0] < batch.length && tryAdvance(keep)) continue;
            return handOver(count[0]) ? Spliterators.<T>spliterator(batch, 0, count[0], characteristics()) : null;
        }
    }

    /** Builds a spliterator from {@code tryAdvance}. It splits by copying ever larger batches. */
    public abstract static class AbstractIntSpliterator extends Described implements Spliterator.OfInt {
        protected AbstractIntSpliterator(long size, int characteristics) {
            super(size, characteristics);
        }

        public Spliterator.OfInt trySplit() {
            int[] batch = new int[nextBatchSize()];
            int[] count = {0};
            IntConsumer keep = element -> batch[count[0]++] = element;
            while (count[0] < batch.length && tryAdvance(keep)) continue;
            return handOver(count[0]) ? Spliterators.spliterator(batch, 0, count[0], characteristics()) : null;
        }
    }

    /** Builds a spliterator from {@code tryAdvance}. It splits by copying ever larger batches. */
    public abstract static class AbstractLongSpliterator extends Described implements Spliterator.OfLong {
        protected AbstractLongSpliterator(long size, int characteristics) {
            super(size, characteristics);
        }

        public Spliterator.OfLong trySplit() {
            long[] batch = new long[nextBatchSize()];
            int[] count = {0};
            LongConsumer keep = element -> batch[count[0]++] = element;
            while (count[0] < batch.length && tryAdvance(keep)) continue;
            return handOver(count[0]) ? Spliterators.spliterator(batch, 0, count[0], characteristics()) : null;
        }
    }

    /** Builds a spliterator from {@code tryAdvance}. It splits by copying ever larger batches. */
    public abstract static class AbstractDoubleSpliterator extends Described implements Spliterator.OfDouble {
        protected AbstractDoubleSpliterator(long size, int characteristics) {
            super(size, characteristics);
        }

        public Spliterator.OfDouble trySplit() {
            double[] batch = new double[nextBatchSize()];
            int[] count = {0};
            DoubleConsumer keep = element -> batch[count[0]++] = element;
            while (count[0] < batch.length && tryAdvance(keep)) continue;
            return handOver(count[0]) ? Spliterators.spliterator(batch, 0, count[0], characteristics()) : null;
        }
    }
}
