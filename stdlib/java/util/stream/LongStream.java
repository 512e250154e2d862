package java.util.stream;

import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import mvm.stream.LongPipeline;

/** A lazy sequence of longs, to be used once. */
public interface LongStream extends BaseStream<Long, LongStream> {
    LongStream filter(LongPredicate test);

    LongStream map(LongUnaryOperator mapper);

    <U> Stream<U> mapToObj(LongFunction<? extends U> mapper);

    IntStream mapToInt(LongToIntFunction mapper);

    DoubleStream mapToDouble(LongToDoubleFunction mapper);

    DoubleStream asDoubleStream();

    Stream<Long> boxed();

    LongStream flatMap(LongFunction<? extends LongStream> mapper);

    default LongStream mapMulti(LongMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(value -> {
            Builder results = builder();
            mapper.accept(value, results);
            return results.build();
        });
    }

    LongStream distinct();

    LongStream sorted();

    LongStream peek(LongConsumer action);

    LongStream limit(long maxSize);

    LongStream skip(long count);

    default LongStream takeWhile(LongPredicate test) {
        return StreamSupport.longStream(spliterator(), isParallel()).takeWhile(test).onClose(this::close);
    }

    default LongStream dropWhile(LongPredicate test) {
        return StreamSupport.longStream(spliterator(), isParallel()).dropWhile(test).onClose(this::close);
    }

    void forEach(LongConsumer action);

    void forEachOrdered(LongConsumer action);

    long[] toArray();

    long reduce(long identity, LongBinaryOperator operator);

    OptionalLong reduce(LongBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner);

    long sum();

    OptionalLong min();

    OptionalLong max();

    long count();

    OptionalDouble average();

    LongSummaryStatistics summaryStatistics();

    boolean anyMatch(LongPredicate test);

    boolean allMatch(LongPredicate test);

    boolean noneMatch(LongPredicate test);

    OptionalLong findFirst();

    OptionalLong findAny();

    PrimitiveIterator.OfLong iterator();

    Spliterator.OfLong spliterator();

    LongStream sequential();

    LongStream parallel();

    static LongStream empty() {
        return of();
    }

    static LongStream of(long value) {
        return of(new long[] { value });
    }

    static LongStream of(long... values) {
        return LongPipeline.over(values, 0, values.length);
    }

    static LongStream range(long from, long to) {
        return from < to ? LongPipeline.rangeClosed(from, to - 1) : LongPipeline.rangeClosed(1, 0);
    }

    static LongStream rangeClosed(long first, long last) {
        return LongPipeline.rangeClosed(first, last);
    }

    static LongStream iterate(long seed, LongUnaryOperator next) {
        return LongPipeline.iterate(seed, null, next);
    }

    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
        return LongPipeline.iterate(seed, Objects.requireNonNull(hasNext), next);
    }

    static LongStream generate(LongSupplier supplier) {
        return LongPipeline.generate(supplier);
    }

    static LongStream concat(LongStream first, LongStream second) {
        return LongPipeline.concat(first, second);
    }

    static Builder builder() {
        Stream.Builder<Long> boxes = Stream.builder();
        return new Builder() {
            public void accept(long value) {
                boxes.accept(value);
            }

            public LongStream build() {
                return boxes.build().mapToLong(box -> box);
            }
        };
    }

    /** Gathers the elements of a stream one by one. */
    interface Builder extends LongConsumer {
        void accept(long value);

        LongStream build();

        default Builder add(long value) {
            accept(value);
            return this;
        }
    }

    /** Replaces a value by any number of others. */
    @FunctionalInterface
    interface LongMapMultiConsumer {
        void accept(long value, LongConsumer results);
    }
}
