package mvm.stream;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A stream of ints. */
public final class IntPipeline extends Pipeline<Integer, IntStream> implements IntStream {
    IntPipeline(Flow flow, LongSupplier size, Step step) {
        super(flow, size, step);
    }

    IntStream then(LongSupplier newSize, Step next) {
        return new IntPipeline(flow, newSize, next);
    }

    public static IntStream over(int[] array, int from, int to) {
        Flow flow = new Flow();
        State index = new State();
        index.count = from;
        return new IntPipeline(
            flow,
            () -> to - from,
            () -> {
                if (index.count >= to) return false;
                flow.intValue = array[(int) index.count++];
                return true;
            }
        );
    }

    public static IntStream range(int from, long to) {
        Flow flow = new Flow();
        State next = new State();
        next.count = from;
        return new IntPipeline(
            flow,
            () -> to > from ? to - from : 0,
            () -> {
                if (next.count >= to) return false;
                flow.intValue = (int) next.count++;
                return true;
            }
        );
    }

    /** The units that a text has when the stream runs. */
    public static IntStream over(CharSequence text) {
        Flow flow = new Flow();
        State index = new State();
        return new IntPipeline(flow, () -> text.length(), () -> {
            if (index.count >= text.length()) return false;
            flow.intValue = text.charAt((int) index.count++);
            return true;
        });
    }

    public static IntStream codePoints(CharSequence text) {
        Flow flow = new Flow();
        State index = new State();
        return new IntPipeline(flow, null, () -> {
            if (index.count >= text.length()) return false;
            flow.intValue = Character.codePointAt(text, (int) index.count);
            index.count += Character.charCount(flow.intValue);
            return true;
        });
    }

    public static IntStream generate(IntSupplier supplier) {
        Objects.requireNonNull(supplier);
        Flow flow = new Flow();
        return new IntPipeline(flow, null, () -> {
            flow.intValue = supplier.getAsInt();
            return true;
        });
    }

    /** A null {@code hasNext} never ends the stream. */
    public static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
        Objects.requireNonNull(next);
        Flow flow = new Flow();
        return new IntPipeline(
            flow,
            null,
            new Step() {
                private int value = seed;
                private boolean started;

                public boolean advance() {
                    if (started) value = next.applyAsInt(value);
                    started = true;
                    flow.intValue = value;
                    return hasNext == null || hasNext.test(value);
                }
            }
        );
    }

    public static IntStream concat(IntStream first, IntStream second) {
        return ((IntPipeline) first).followedBy(second);
    }

    public IntStream filter(IntPredicate test) {
        Objects.requireNonNull(test);
        Step source = take();
        Flow flow = this.flow;
        return then(null, () -> {
            while (source.advance()) {
                if (test.test(flow.intValue)) return true;
            }
            return false;
        });
    }

    public IntStream map(IntUnaryOperator mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return then(size, () -> {
            if (!source.advance()) return false;
            flow.intValue = mapper.applyAsInt(flow.intValue);
            return true;
        });
    }

    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return new ObjectPipeline<>(flow, size, () -> {
            if (!source.advance()) return false;
            flow.object = mapper.apply(flow.intValue);
            return true;
        });
    }

    public LongStream mapToLong(IntToLongFunction mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        return new LongPipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.longValue = mapper.applyAsLong(flow.intValue);
            return true;
        });
    }

    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        return new DoublePipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.doubleValue = mapper.applyAsDouble(flow.intValue);
            return true;
        });
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    public LongStream asLongStream() {
        return mapToLong(value -> value);
    }

    public Stream<Integer> boxed() {
        return mapToObj(value -> Integer.valueOf(value));
    }

    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        Objects.requireNonNull(mapper);
        return then(null, flattening(() -> mapper.apply(flow.intValue)));
    }

    public IntStream mapMulti(IntStream.IntMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return new IntPipeline(flow, null, pushing(pusher -> {
            IntConsumer results = value -> {
                flow.intValue = value;
                pusher.push();
            };
            mapper.accept(flow.intValue, results);
        }));
    }

    public IntStream distinct() {
        Set<Integer> seen = new HashSet<>();
        return filter(value -> seen.add(value));
    }

    public IntStream sorted() {
        IntStream unsorted = detach();
        return then(
            size,
            deferred(flow, () -> {
                int[] values = unsorted.toArray();
                Arrays.sort(values);
                return over(values, 0, values.length);
            })
        );
    }

    public IntStream peek(IntConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    public IntStream takeWhile(IntPredicate test) {
        Objects.requireNonNull(test);
        Step source = take();
        return then(null, () -> source.advance() && (test.test(flow.intValue) || flow.stopEarly()));
    }

    public IntStream dropWhile(IntPredicate test) {
        Objects.requireNonNull(test);
        return droppingWhile(() -> test.test(flow.intValue));
    }

    public void forEach(IntConsumer action) {
        Objects.requireNonNull(action);
        if (isPushed()) {
            pushInto(() -> {
                action.accept(flow.intValue);
                return true;
            });
            return;
        }
        for (Step source = take(); source.advance();) action.accept(flow.intValue);
    }

    public void forEachOrdered(IntConsumer action) {
        forEach(action);
    }

    public int[] toArray() {
        int[] values = new int[16];
        int count = 0;
        for (Step source = results(); source.advance();) {
            if (count == values.length) values = resize(values, count, 2 * count);
            values[count++] = flow.intValue;
        }
        return resize(values, count, count);
    }

    private static int[] resize(int[] values, int count, int length) {
        int[] copy = new int[length];
        System.arraycopy(values, 0, copy, 0, count);
        return copy;
    }

    public int reduce(int identity, IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        if (!isPushed()) return fold(take(), identity, operator);
        int[] total = {identity};
        forEach(value -> total[0] = operator.applyAsInt(total[0], value));
        return total[0];
    }

    public OptionalInt reduce(IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        if (isPushed()) {
            Flow total = new Flow();
            Runnable combine = () -> total.intValue = operator.applyAsInt(total.intValue, flow.intValue);
            return pushReducing(total, combine) ? OptionalInt.of(total.intValue) : OptionalInt.empty();
        }
        Step source = take();
        return source.advance() ? OptionalInt.of(fold(source, flow.intValue, operator)) : OptionalInt.empty();
    }

    private int fold(Step source, int result, IntBinaryOperator operator) {
        while (source.advance()) result = operator.applyAsInt(result, flow.intValue);
        return result;
    }

    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(supplier);
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(value -> accumulator.accept(container, value));
        return container;
    }

    public int sum() {
        int sum = 0;
        for (Step source = results(); source.advance();) sum += flow.intValue;
        return sum;
    }

    public OptionalDouble average() {
        long sum = 0;
        long count = 0;
        for (Step source = results(); source.advance(); count++) sum += flow.intValue;
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) sum / count);
    }

    public OptionalInt min() {
        return reduce((a, b) -> Math.min(a, b));
    }

    public OptionalInt max() {
        return reduce((a, b) -> Math.max(a, b));
    }

    public IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics statistics = new IntSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(IntPredicate test) {
        Objects.requireNonNull(test);
        return reaches(test, true);
    }

    public boolean allMatch(IntPredicate test) {
        Objects.requireNonNull(test);
        return !reaches(test, false);
    }

    public boolean noneMatch(IntPredicate test) {
        Objects.requireNonNull(test);
        return !reaches(test, true);
    }

    private boolean reaches(IntPredicate test, boolean outcome) {
        if (isPushed()) return pushUntil(() -> test.test(flow.intValue) == outcome);
        for (Step source = take(); source.advance();) {
            if (test.test(flow.intValue) == outcome) {
                flow.stopEarly();
                return true;
            }
        }
        return false;
    }

    public OptionalInt findFirst() {
        return hasFirst() ? OptionalInt.of(flow.intValue) : OptionalInt.empty();
    }

    public OptionalInt findAny() {
        return findFirst();
    }

    public PrimitiveIterator.OfInt iterator() {
        return new Cursor();
    }

    public Spliterator.OfInt spliterator() {
        return size == null ? Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED)
                : Spliterators.spliterator(iterator(), size.getAsLong(), Spliterator.ORDERED);
    }

    private final class Cursor extends Lookahead implements PrimitiveIterator.OfInt {
        Cursor() {
            super(results());
        }

        public int nextInt() {
            consume();
            return flow.intValue;
        }
    }
}
