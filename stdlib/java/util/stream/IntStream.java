package java.util.stream;

import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import mvm.stream.IntPipeline;

/** A lazy sequence of ints, to be used once. */
public interface IntStream extends BaseStream<Integer, IntStream> {
    IntStream filter(IntPredicate test);

    IntStream map(IntUnaryOperator mapper);

    <U> Stream<U> mapToObj(IntFunction<? extends U> mapper);

    LongStream mapToLong(IntToLongFunction mapper);

    DoubleStream mapToDouble(IntToDoubleFunction mapper);

    DoubleStream asDoubleStream();

    LongStream asLongStream();

    Stream<Integer> boxed();

    IntStream flatMap(IntFunction<? extends IntStream> mapper);

    default IntStream mapMulti(IntMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(value -> {
            Builder results = builder();
            mapper.accept(value, results);
            return results.build();
        });
    }

    IntStream distinct();

    IntStream sorted();

    IntStream peek(IntConsumer action);

    IntStream limit(long maxSize);

    IntStream skip(long count);

    default IntStream takeWhile(IntPredicate test) {
        return StreamSupport.intStream(spliterator(), isParallel()).takeWhile(test).onClose(this::close);
    }

    default IntStream dropWhile(IntPredicate test) {
        return StreamSupport.intStream(spliterator(), isParallel()).dropWhile(test).onClose(this::close);
    }

    void forEach(IntConsumer action);

    void forEachOrdered(IntConsumer action);

    int[] toArray();

    int reduce(int identity, IntBinaryOperator operator);

    OptionalInt reduce(IntBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner);

    int sum();

    OptionalInt min();

    OptionalInt max();

    long count();

    OptionalDouble average();

    IntSummaryStatistics summaryStatistics();

    boolean anyMatch(IntPredicate test);

    boolean allMatch(IntPredicate test);

    boolean noneMatch(IntPredicate test);

    OptionalInt findFirst();

    OptionalInt findAny();

    PrimitiveIterator.OfInt iterator();

    Spliterator.OfInt spliterator();

    IntStream sequential();

    IntStream parallel();

    static IntStream empty() {
        return of();
    }

    static IntStream of(int value) {
        return of(new int[] { value });
    }

    static IntStream of(int... values) {
        return IntPipeline.over(values, 0, values.length);
    }

    static IntStream range(int from, int to) {
        return IntPipeline.range(from, to);
    }

    static IntStream rangeClosed(int first, int last) {
        return IntPipeline.range(first, last + 1L);
    }

    static IntStream iterate(int seed, IntUnaryOperator next) {
        return IntPipeline.iterate(seed, null, next);
    }

    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
        return IntPipeline.iterate(seed, Objects.requireNonNull(hasNext), next);
    }

    static IntStream generate(IntSupplier supplier) {
        return IntPipeline.generate(supplier);
    }

    static IntStream concat(IntStream first, IntStream second) {
        return IntPipeline.concat(first, second);
    }

    static Builder builder() {
        Stream.Builder<Integer> boxes = Stream.builder();
        return new Builder() {
            public void accept(int value) {
                boxes.accept(value);
            }

            public IntStream build() {
                return boxes.build().mapToInt(box -> box);
            }
        };
    }

    /** Gathers the elements of a stream one by one. */
    interface Builder extends IntConsumer {
        void accept(int value);

        IntStream build();

        default Builder add(int value) {
            accept(value);
            return this;
        }
    }

    /** Replaces a value by any number of others. */
    @FunctionalInterface
    interface IntMapMultiConsumer {
        void accept(int value, IntConsumer results);
    }
}
