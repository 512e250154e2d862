package java.util.stream;

import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import mvm.stream.DoublePipeline;

/** A lazy sequence of doubles, to be used once. */
public interface DoubleStream extends BaseStream<Double, DoubleStream> {
    DoubleStream filter(DoublePredicate test);

    DoubleStream map(DoubleUnaryOperator mapper);

    <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper);

    IntStream mapToInt(DoubleToIntFunction mapper);

    LongStream mapToLong(DoubleToLongFunction mapper);

    Stream<Double> boxed();

    DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper);

    default DoubleStream mapMulti(DoubleMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(value -> {
            Builder results = builder();
            mapper.accept(value, results);
            return results.build();
        });
    }

    DoubleStream distinct();

    DoubleStream sorted();

    DoubleStream peek(DoubleConsumer action);

    DoubleStream limit(long maxSize);

    DoubleStream skip(long count);

    default DoubleStream takeWhile(DoublePredicate test) {
        return StreamSupport.doubleStream(spliterator(), isParallel()).takeWhile(test).onClose(this::close);
    }

    default DoubleStream dropWhile(DoublePredicate test) {
        return StreamSupport.doubleStream(spliterator(), isParallel()).dropWhile(test).onClose(this::close);
    }

    void forEach(DoubleConsumer action);

    void forEachOrdered(DoubleConsumer action);

    double[] toArray();

    double reduce(double identity, DoubleBinaryOperator operator);

    OptionalDouble reduce(DoubleBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner);

    double sum();

    OptionalDouble min();

    OptionalDouble max();

    long count();

    OptionalDouble average();

    DoubleSummaryStatistics summaryStatistics();

    boolean anyMatch(DoublePredicate test);

    boolean allMatch(DoublePredicate test);

    boolean noneMatch(DoublePredicate test);

    OptionalDouble findFirst();

    OptionalDouble findAny();

    PrimitiveIterator.OfDouble iterator();

    Spliterator.OfDouble spliterator();

    DoubleStream sequential();

    DoubleStream parallel();

    static DoubleStream empty() {
        return of();
    }

    static DoubleStream of(double value) {
        return of(new double[] { value });
    }

    static DoubleStream of(double... values) {
        return DoublePipeline.over(values, 0, values.length);
    }

    static DoubleStream iterate(double seed, DoubleUnaryOperator next) {
        return DoublePipeline.iterate(seed, null, next);
    }

    static DoubleStream iterate(double seed, DoublePredicate hasNext, DoubleUnaryOperator next) {
        return DoublePipeline.iterate(seed, Objects.requireNonNull(hasNext), next);
    }

    static DoubleStream generate(DoubleSupplier supplier) {
        return DoublePipeline.generate(supplier);
    }

    static DoubleStream concat(DoubleStream first, DoubleStream second) {
        return DoublePipeline.concat(first, second);
    }

    static Builder builder() {
        Stream.Builder<Double> boxes = Stream.builder();
        return new Builder() {
            public void accept(double value) {
                boxes.accept(value);
            }

            public DoubleStream build() {
                return boxes.build().mapToDouble(box -> box);
            }
        };
    }

    /** Gathers the elements of a stream one by one. */
    interface Builder extends DoubleConsumer {
        void accept(double value);

        DoubleStream build();

        default Builder add(double value) {
            accept(value);
            return this;
        }
    }

    /** Replaces a value by any number of others. */
    @FunctionalInterface
    interface DoubleMapMultiConsumer {
        void accept(double value, DoubleConsumer results);
    }
}
