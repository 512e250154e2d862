package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.StreamSupport;

/** Converts between spliterators and iterators. */
public final class Spliterators {
    private Spliterators() {}

    public static <T> Spliterator<T> emptySpliterator() {
        return spliterator(new Object[0], 0);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int characteristics) {
        Bounds.checkStreamRange(from, to, array.length);
        return new Slice<>(array, from, to, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> source, int characteristics) {
        return spliterator(source.toArray(), characteristics);
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> source, long size, int characteristics) {
        return over(source, size, characteristics | Spliterator.SIZED);
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> source, int characteristics) {
        return over(source, Long.MAX_VALUE, characteristics & ~Spliterator.SIZED);
    }

    public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt source, long size, int characteristics) {
        return over(source, size, characteristics | Spliterator.SIZED);
    }

    public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt source, int characteristics) {
        return over(source, Long.MAX_VALUE, characteristics & ~Spliterator.SIZED);
    }

    public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong source, long size, int characteristics) {
        return over(source, size, characteristics | Spliterator.SIZED);
    }

    public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong source, int characteristics) {
        return over(source, Long.MAX_VALUE, characteristics & ~Spliterator.SIZED);
    }

    public static Spliterator.OfDouble spliterator(PrimitiveIterator.OfDouble source, long size, int characteristics) {
        return over(source, size, characteristics | Spliterator.SIZED);
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(PrimitiveIterator.OfDouble source, int characteristics) {
        return over(source, Long.MAX_VALUE, characteristics & ~Spliterator.SIZED);
    }

    private static <T> Spliterator<T> over(Iterator<? extends T> source, long size, int characteristics) {
        return new AbstractSpliterator<T>(size, characteristics) {
            public boolean tryAdvance(Consumer<? super T> action) {
                if (!source.hasNext()) return false;
                action.accept(source.next());
                return true;
            }
        };
    }

    private static Spliterator.OfInt over(PrimitiveIterator.OfInt source, long size, int characteristics) {
        return new AbstractIntSpliterator(size, characteristics) {
            public boolean tryAdvance(IntConsumer action) {
                if (!source.hasNext()) return false;
                action.accept(source.nextInt());
                return true;
            }
        };
    }

    private static Spliterator.OfLong over(PrimitiveIterator.OfLong source, long size, int characteristics) {
        return new AbstractLongSpliterator(size, characteristics) {
            public boolean tryAdvance(LongConsumer action) {
                if (!source.hasNext()) return false;
                action.accept(source.nextLong());
                return true;
            }
        };
    }

    private static Spliterator.OfDouble over(PrimitiveIterator.OfDouble source, long size, int characteristics) {
        return new AbstractDoubleSpliterator(size, characteristics) {
            public boolean tryAdvance(DoubleConsumer action) {
                if (!source.hasNext()) return false;
                action.accept(source.nextDouble());
                return true;
            }
        };
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> source) {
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

    /** A range of an array, which splits in the middle. */
    private static final class Slice<T> extends AbstractSpliterator<T> {
        private final Object[] array;
        private int from;
        private final int to;

        Slice(Object[] array, int from, int to, int characteristics) {
            super(to - from, characteristics | SIZED);
            this.array = array;
            this.from = from;
            this.to = to;
        }

        public boolean tryAdvance(Consumer<? super T> action) {
            if (from == to) return false;
            action.accept((T) array[from++]);
            return true;
        }

        public Spliterator<T> trySplit() {
            int start = from;
            from = (from + to) >>> 1;
            return from == start ? null : new Slice<T>(array, start, from, characteristics());
        }

        public long estimateSize() {
            return to - from;
        }
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt source) {
        return StreamSupport.intStream(source, false).iterator();
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong source) {
        return StreamSupport.longStream(source, false).iterator();
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble source) {
        return StreamSupport.doubleStream(source, false).iterator();
    }

    /** The size and characteristics of a spliterator. */
    abstract static class Described {
        private final long size;
        private final int characteristics;

        Described(long size, int characteristics) {
            this.size = size;
            this.characteristics = (characteristics & Spliterator.SIZED) == 0
                ? characteristics
                : characteristics | Spliterator.SUBSIZED;
        }

        public long estimateSize() {
            return size;
        }

        public int characteristics() {
            return characteristics;
        }
    }

    /** Builds a spliterator from {@code tryAdvance}. */
    public abstract static class AbstractSpliterator<T> extends Described implements Spliterator<T> {
        protected AbstractSpliterator(long size, int characteristics) {
            super(size, characteristics);
        }

        public Spliterator<T> trySplit() {
            return null;
        }
    }

    public abstract static class AbstractIntSpliterator extends Described implements Spliterator.OfInt {
        protected AbstractIntSpliterator(long size, int characteristics) {
            super(size, characteristics);
        }

        public Spliterator.OfInt trySplit() {
            return null;
        }
    }

    public abstract static class AbstractLongSpliterator extends Described implements Spliterator.OfLong {
        protected AbstractLongSpliterator(long size, int characteristics) {
            super(size, characteristics);
        }

        public Spliterator.OfLong trySplit() {
            return null;
        }
    }

    public abstract static class AbstractDoubleSpliterator extends Described implements Spliterator.OfDouble {
        protected AbstractDoubleSpliterator(long size, int characteristics) {
            super(size, characteristics);
        }

        public Spliterator.OfDouble trySplit() {
            return null;
        }
    }
}
