package mvm.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mvm.util.CompensatedSum;

/** A stream of doubles. */
public final class DoublePipeline extends Pipeline<Double, DoubleStream> implements DoubleStream {
    DoublePipeline(Flow flow, LongSupplier size, Step step) {
        super(flow, size, step);
    }

    DoubleStream then(LongSupplier newSize, Step next) {
        return new DoublePipeline(flow, newSize, next);
    }

    public static DoubleStream over(double[] array, int from, int to) {
        Flow flow = new Flow();
        State index = new State();
        index.count = from;
        return new DoublePipeline(
            flow,
            () -> to - from,
            () -> {
                if (index.count >= to) return false;
                flow.doubleValue = array[(int) index.count++];
                return true;
            }
        );
    }

    public static DoubleStream generate(DoubleSupplier supplier) {
        Objects.requireNonNull(supplier);
        Flow flow = new Flow();
        return new DoublePipeline(flow, null, () -> {
            flow.doubleValue = supplier.getAsDouble();
            return true;
        });
    }

    /** A null {@code hasNext} never ends the stream. */
    public static DoubleStream iterate(double seed, DoublePredicate hasNext, DoubleUnaryOperator next) {
        Objects.requireNonNull(next);
        Flow flow = new Flow();
        return new DoublePipeline(
            flow,
            null,
            new Step() {
                private double value = seed;
                private boolean started;

                public boolean advance() {
                    if (started) value = next.applyAsDouble(value);
                    started = true;
                    flow.doubleValue = value;
                    return hasNext == null || hasNext.test(value);
                }
            }
        );
    }

    public static DoubleStream concat(DoubleStream first, DoubleStream second) {
        return ((DoublePipeline) first).followedBy(second);
    }

    public DoubleStream filter(DoublePredicate test) {
        Objects.requireNonNull(test);
        Step source = take();
        Flow flow = this.flow;
        return then(null, () -> {
            while (source.advance()) {
                if (test.test(flow.doubleValue)) return true;
            }
            return false;
        });
    }

    public DoubleStream map(DoubleUnaryOperator mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return then(size, () -> {
            if (!source.advance()) return false;
            flow.doubleValue = mapper.applyAsDouble(flow.doubleValue);
            return true;
        });
    }

    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return new ObjectPipeline<>(flow, size, () -> {
            if (!source.advance()) return false;
            flow.object = mapper.apply(flow.doubleValue);
            return true;
        });
    }

    public IntStream mapToInt(DoubleToIntFunction mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        return new IntPipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.intValue = mapper.applyAsInt(flow.doubleValue);
            return true;
        });
    }

    public LongStream mapToLong(DoubleToLongFunction mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        return new LongPipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.longValue = mapper.applyAsLong(flow.doubleValue);
            return true;
        });
    }

    public Stream<Double> boxed() {
        return mapToObj(value -> Double.valueOf(value));
    }

    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        Objects.requireNonNull(mapper);
        return then(null, flattening(() -> mapper.apply(flow.doubleValue)));
    }

    public DoubleStream mapMulti(DoubleStream.DoubleMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return new DoublePipeline(flow, null, pushing(pusher -> {
            DoubleConsumer results = value -> {
                flow.doubleValue = value;
                pusher.push();
            };
            mapper.accept(flow.doubleValue, results);
        }));
    }

    public DoubleStream distinct() {
        Set<Double> seen = new HashSet<>();
        return filter(value -> seen.add(value));
    }

    public DoubleStream sorted() {
        DoubleStream unsorted = detach();
        return then(
            size,
            deferred(flow, () -> {
                double[] values = unsorted.toArray();
                Arrays.sort(values);
                return over(values, 0, values.length);
            })
        );
    }

    public DoubleStream peek(DoubleConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    public DoubleStream takeWhile(DoublePredicate test) {
        Objects.requireNonNull(test);
        Step source = take();
        return then(null, () -> source.advance() && (test.test(flow.doubleValue) || flow.stopEarly()));
    }

    public DoubleStream dropWhile(DoublePredicate test) {
        Objects.requireNonNull(test);
        return droppingWhile(() -> test.test(flow.doubleValue));
    }

    public void forEach(DoubleConsumer action) {
        Objects.requireNonNull(action);
        if (isPushed()) {
            pushInto(() -> {
                action.accept(flow.doubleValue);
                return true;
            });
            return;
        }
        for (Step source = take(); source.advance();) action.accept(flow.doubleValue);
    }

    public void forEachOrdered(DoubleConsumer action) {
        forEach(action);
    }

    public double[] toArray() {
        double[] values = new double[16];
        int count = 0;
        for (Step source = results(); source.advance();) {
            if (count == values.length) values = resize(values, count, 2 * count);
            values[count++] = flow.doubleValue;
        }
        return resize(values, count, count);
    }

    private static double[] resize(double[] values, int count, int length) {
        double[] copy = new double[length];
        System.arraycopy(values, 0, copy, 0, count);
        return copy;
    }

    public double reduce(double identity, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        if (!isPushed()) return fold(take(), identity, operator);
        double[] total = {identity};
        forEach(value -> total[0] = operator.applyAsDouble(total[0], value));
        return total[0];
    }

    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        if (isPushed()) {
            Flow total = new Flow();
            Runnable combine = () -> total.doubleValue = operator.applyAsDouble(total.doubleValue, flow.doubleValue);
            return pushReducing(total, combine) ? OptionalDouble.of(total.doubleValue) : OptionalDouble.empty();
        }
        Step source = take();
        return source.advance() ? OptionalDouble.of(fold(source, flow.doubleValue, operator)) : OptionalDouble.empty();
    }

    private double fold(Step source, double result, DoubleBinaryOperator operator) {
        while (source.advance()) result = operator.applyAsDouble(result, flow.doubleValue);
        return result;
    }

    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(supplier);
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(value -> accumulator.accept(container, value));
        return container;
    }

    public double sum() {
        return total().sum();
    }

    public OptionalDouble average() {
        CompensatedSum total = total();
        return total.count() == 0 ? OptionalDouble.empty() : OptionalDouble.of(total.average());
    }

    private CompensatedSum total() {
        CompensatedSum total = new CompensatedSum();
        for (Step source = results(); source.advance();) total.add(flow.doubleValue);
        return total;
    }

    public OptionalDouble min() {
        return reduce((a, b) -> Math.min(a, b));
    }

    public OptionalDouble max() {
        return reduce((a, b) -> Math.max(a, b));
    }

    public DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(DoublePredicate test) {
        Objects.requireNonNull(test);
        return reaches(test, true);
    }

    public boolean allMatch(DoublePredicate test) {
        Objects.requireNonNull(test);
        return !reaches(test, false);
    }

    public boolean noneMatch(DoublePredicate test) {
        Objects.requireNonNull(test);
        return !reaches(test, true);
    }

    private boolean reaches(DoublePredicate test, boolean outcome) {
        if (isPushed()) return pushUntil(() -> test.test(flow.doubleValue) == outcome);
        for (Step source = take(); source.advance();) {
            if (test.test(flow.doubleValue) == outcome) {
                flow.stopEarly();
                return true;
            }
        }
        return false;
    }

    public OptionalDouble findFirst() {
        return hasFirst() ? OptionalDouble.of(flow.doubleValue) : OptionalDouble.empty();
    }

    public OptionalDouble findAny() {
        return findFirst();
    }

    public PrimitiveIterator.OfDouble iterator() {
        return new Cursor();
    }

    public Spliterator.OfDouble spliterator() {
        return size == null ? Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED)
                : Spliterators.spliterator(iterator(), size.getAsLong(), Spliterator.ORDERED);
    }

    private final class Cursor extends Lookahead implements PrimitiveIterator.OfDouble {
        Cursor() {
            super(results());
        }

        public double nextDouble() {
            consume();
            return flow.doubleValue;
        }
    }
}
