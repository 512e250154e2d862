package java.util.stream;

import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import mvm.stream.ObjectPipeline;

/** Makes streams from spliterators. */
public final class StreamSupport {
    private StreamSupport() {}

    public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel) {
        return StreamSupport.<T>stream(() -> source, source.characteristics(), parallel);
    }

    public static <T> Stream<T> stream(
            Supplier<? extends Spliterator<T>> source, int characteristics, boolean parallel) {
        Source<T> once = new Source<T>(Objects.requireNonNull(source));
        boolean isSized = (characteristics & Spliterator.SIZED) != 0;
        Stream<T> stream = ObjectPipeline.over(once, isSized ? () -> once.get().estimateSize() : null);
        return parallel ? stream.parallel() : stream;
    }

    public static IntStream intStream(Spliterator.OfInt source, boolean parallel) {
        return stream(source, parallel).mapToInt(box -> box);
    }

    public static IntStream intStream(
            Supplier<? extends Spliterator.OfInt> source, int characteristics, boolean parallel) {
        return StreamSupport.<Integer>stream(source, characteristics, parallel).mapToInt(box -> box);
    }

    public static LongStream longStream(Spliterator.OfLong source, boolean parallel) {
        return stream(source, parallel).mapToLong(box -> box);
    }

    public static LongStream longStream(
            Supplier<? extends Spliterator.OfLong> source, int characteristics, boolean parallel) {
        return StreamSupport.<Long>stream(source, characteristics, parallel).mapToLong(box -> box);
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble source, boolean parallel) {
        return stream(source, parallel).mapToDouble(box -> box);
    }

    public static DoubleStream doubleStream(
            Supplier<? extends Spliterator.OfDouble> source, int characteristics, boolean parallel) {
        return StreamSupport.<Double>stream(source, characteristics, parallel).mapToDouble(box -> box);
    }

    /** Asks for its spliterator once, when the stream runs. */
    private static final class Source<T> implements Iterable<T> {
        private final Supplier<? extends Spliterator<T>> supplier;
        private Spliterator<T> spliterator;

        Source(Supplier<? extends Spliterator<T>> supplier) {
            this.supplier = supplier;
        }

        Spliterator<T> get() {
            if (spliterator == null) spliterator = supplier.get();
            return spliterator;
        }

        public Iterator<T> iterator() {
            return Spliterators.iterator(get());
        }
    }
}
