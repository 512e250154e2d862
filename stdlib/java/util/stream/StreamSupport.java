package java.util.stream;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import mvm.stream.ObjectPipeline;

/** Makes streams from spliterators. */
public final class StreamSupport {
    private StreamSupport() {}

    public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel) {
        Iterable<T> elements = () -> Spliterators.iterator(source);
        Stream<T> stream = ObjectPipeline.over(elements, null);
        return parallel ? stream.parallel() : stream;
    }

    public static <T> Stream<T> stream(
        Supplier<? extends Spliterator<T>> source,
        int characteristics,
        boolean parallel
    ) {
        return Stream.of(source).flatMap(supplier -> stream(supplier.get(), parallel));
    }

    public static IntStream intStream(Spliterator.OfInt source, boolean parallel) {
        return stream(source, parallel).mapToInt(box -> box);
    }

    public static LongStream longStream(Spliterator.OfLong source, boolean parallel) {
        return stream(source, parallel).mapToLong(box -> box);
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble source, boolean parallel) {
        return stream(source, parallel).mapToDouble(box -> box);
    }
}
