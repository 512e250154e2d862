package mvm.stream;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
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
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A stream of longs. */
public final class LongPipeline extends Pipeline<Long, LongStream> implements LongStream {
    LongPipeline(Flow flow, LongSupplier size, Step step) {
        super(flow, size, step);
    }

    LongStream then(LongSupplier newSize, Step next) {
        return new LongPipeline(flow, newSize, next);
    }

    public static LongStream over(long[] array, int from, int to) {
        Flow flow = new Flow();
        State index = new State();
        index.count = from;
        return new LongPipeline(
            flow,
            () -> to - from,
            () -> {
                if (index.count >= to) return false;
                flow.longValue = array[(int) index.count++];
                return true;
            }
        );
    }

    public static LongStream rangeClosed(long first, long last) {
        Flow flow = new Flow();
        State next = new State();
        next.count = first;
        next.flag = first <= last;
        return new LongPipeline(
            flow,
            () -> first <= last ? last - first + 1 : 0,
            () -> {
                if (!next.flag) return false;
                next.flag = next.count != last;
                flow.longValue = next.count++;
                return true;
            }
        );
    }

    public static LongStream generate(LongSupplier supplier) {
        Objects.requireNonNull(supplier);
        Flow flow = new Flow();
        return new LongPipeline(flow, null, () -> {
            flow.longValue = supplier.getAsLong();
            return true;
        });
    }

    /** A null {@code hasNext} never ends the stream. */
    public static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
        Objects.requireNonNull(next);
        Flow flow = new Flow();
        return new LongPipeline(
            flow,
            null,
            new Step() {
                private long value = seed;
                private boolean started;

                public boolean advance() {
                    if (started) value = next.applyAsLong(value);
                    started = true;
                    flow.longValue = value;
                    return hasNext == null || hasNext.test(value);
                }
            }
        );
    }

    public static LongStream concat(LongStream first, LongStream second) {
        return ((LongPipeline) first).followedBy(second);
    }

    public LongStream filter(LongPredicate test) {
        Objects.requireNonNull(test);
        Step source = take();
        Flow flow = this.flow;
        return then(null, () -> {
            while (source.advance()) {
                if (test.test(flow.longValue)) return true;
            }
            return false;
        });
    }

    public LongStream map(LongUnaryOperator mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return then(size, () -> {
            if (!source.advance()) return false;
            flow.longValue = mapper.applyAsLong(flow.longValue);
            return true;
        });
    }

    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return new ObjectPipeline<>(flow, size, () -> {
            if (!source.advance()) return false;
            flow.object = mapper.apply(flow.longValue);
            return true;
        });
    }

    public IntStream mapToInt(LongToIntFunction mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        return new IntPipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.intValue = mapper.applyAsInt(flow.longValue);
            return true;
        });
    }

    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        return new DoublePipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.doubleValue = mapper.applyAsDouble(flow.longValue);
            return true;
        });
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    public Stream<Long> boxed() {
        return mapToObj(value -> Long.valueOf(value));
    }

    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        Objects.requireNonNull(mapper);
        return then(null, flattening(() -> mapper.apply(flow.longValue)));
    }

    public LongStream mapMulti(LongStream.LongMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return new LongPipeline(flow, null, pushing(pusher -> {
            LongConsumer results = value -> {
                flow.longValue = value;
                pusher.push();
            };
            mapper.accept(flow.longValue, results);
        }));
    }

    public LongStream distinct() {
        Set<Long> seen = new HashSet<>();
        return filter(value -> seen.add(value));
    }

    public LongStream sorted() {
        LongStream unsorted = detach();
        return then(
            size,
            deferred(flow, () -> {
                long[] values = unsorted.toArray();
                Arrays.sort(values);
                return over(values, 0, values.length);
            })
        );
    }

    public LongStream peek(LongConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    public LongStream takeWhile(LongPredicate test) {
        Objects.requireNonNull(test);
        Step source = take();
        return then(null, () -> source.advance() && (test.test(flow.longValue) || flow.stopEarly()));
    }

    public LongStream dropWhile(LongPredicate test) {
        Objects.requireNonNull(test);
        return droppingWhile(() -> test.test(flow.longValue));
    }

    public void forEach(LongConsumer action) {
        Objects.requireNonNull(action);
        if (isPushed()) {
            pushInto(() -> {
                action.accept(flow.longValue);
                return true;
            });
            return;
        }
        for (Step source = take(); source.advance();) action.accept(flow.longValue);
    }

    public void forEachOrdered(LongConsumer action) {
        forEach(action);
    }

    public long[] toArray() {
        long[] values = new long[16];
        int count = 0;
        for (Step source = results(); source.advance();) {
            if (count == values.length) values = resize(values, count, 2 * count);
            values[count++] = flow.longValue;
        }
        return resize(values, count, count);
    }

    private static long[] resize(long[] values, int count, int length) {
        long[] copy = new long[length];
        System.arraycopy(values, 0, copy, 0, count);
        return copy;
    }

    public long reduce(long identity, LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        if (!isPushed()) return fold(take(), identity, operator);
        long[] total = {identity};
        forEach(value -> total[0] = operator.applyAsLong(total[0], value));
        return total[0];
    }

    public OptionalLong reduce(LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        if (isPushed()) {
            Flow total = new Flow();
            Runnable combine = () -> total.longValue = operator.applyAsLong(total.longValue, flow.longValue);
            return pushReducing(total, combine) ? OptionalLong.of(total.longValue) : OptionalLong.empty();
        }
        Step source = take();
        return source.advance() ? OptionalLong.of(fold(source, flow.longValue, operator)) : OptionalLong.empty();
    }

    private long fold(Step source, long result, LongBinaryOperator operator) {
        while (source.advance()) result = operator.applyAsLong(result, flow.longValue);
        return result;
    }

    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(supplier);
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(value -> accumulator.accept(container, value));
        return container;
    }

    public long sum() {
        long sum = 0;
        for (Step source = results(); source.advance();) sum += flow.longValue;
        return sum;
    }

    public OptionalDouble average() {
        long sum = 0;
        long count = 0;
        for (Step source = results(); source.advance(); count++) sum += flow.longValue;
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) sum / count);
    }

    public OptionalLong min() {
        return reduce((a, b) -> Math.min(a, b));
    }

    public OptionalLong max() {
        return reduce((a, b) -> Math.max(a, b));
    }

    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(LongPredicate test) {
        Objects.requireNonNull(test);
        return reaches(test, true);
    }

    public boolean allMatch(LongPredicate test) {
        Objects.requireNonNull(test);
        return !reaches(test, false);
    }

    public boolean noneMatch(LongPredicate test) {
        Objects.requireNonNull(test);
        return !reaches(test, true);
    }

    private boolean reaches(LongPredicate test, boolean outcome) {
        if (isPushed()) return pushUntil(() -> test.test(flow.longValue) == outcome);
        for (Step source = take(); source.advance();) {
            if (test.test(flow.longValue) == outcome) {
                flow.stopEarly();
                return true;
            }
        }
        return false;
    }

    public OptionalLong findFirst() {
        return hasFirst() ? OptionalLong.of(flow.longValue) : OptionalLong.empty();
    }

    public OptionalLong findAny() {
        return findFirst();
    }

    public PrimitiveIterator.OfLong iterator() {
        return new Cursor();
    }

    public Spliterator.OfLong spliterator() {
        return size == null ? Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED)
                : Spliterators.spliterator(iterator(), size.getAsLong(), Spliterator.ORDERED);
    }

    private final class Cursor extends Lookahead implements PrimitiveIterator.OfLong {
        Cursor() {
            super(results());
        }

        public long nextLong() {
            consume();
            return flow.longValue;
        }
    }
}
