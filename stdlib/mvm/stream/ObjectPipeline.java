package mvm.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mvm.util.ImmutableList;

/** A stream of objects. */
public final class ObjectPipeline<T> extends Pipeline<T, Stream<T>> implements Stream<T> {
    ObjectPipeline(Flow flow, LongSupplier size, Step step) {
        super(flow, size, step);
    }

    Stream<T> then(LongSupplier newSize, Step next) {
        return new ObjectPipeline<>(flow, newSize, next);
    }

    public static <T> Stream<T> over(Collection<T> source) {
        return over(source, () -> source.size());
    }

    /** Asks for the iterator only when the stream runs, so the source may change until then. */
    public static <T> Stream<T> over(Iterable<T> source, LongSupplier size) {
        Flow flow = new Flow();
        return new ObjectPipeline<>(
            flow,
            size,
            new Step() {
                private Iterator<T> cursor;

                public boolean advance() {
                    if (cursor == null) cursor = source.iterator();
                    if (!cursor.hasNext()) return false;
                    flow.object = cursor.next();
                    return true;
                }
            }
        );
    }

    public static <T> Stream<T> over(T[] array, int from, int to) {
        Flow flow = new Flow();
        State index = new State();
        index.count = from;
        return new ObjectPipeline<>(
            flow,
            () -> to - from,
            () -> {
                if (index.count >= to) return false;
                flow.object = array[(int) index.count++];
                return true;
            }
        );
    }

    public static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        Objects.requireNonNull(supplier);
        Flow flow = new Flow();
        return new ObjectPipeline<>(flow, null, () -> {
            flow.object = supplier.get();
            return true;
        });
    }

    /** A null {@code hasNext} never ends the stream. */
    public static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
        Objects.requireNonNull(next);
        Flow flow = new Flow();
        return new ObjectPipeline<>(
            flow,
            null,
            new Step() {
                private T value = seed;
                private boolean started;

                public boolean advance() {
                    if (started) value = next.apply(value);
                    started = true;
                    flow.object = value;
                    return hasNext == null || hasNext.test(value);
                }
            }
        );
    }

    public static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
        return ((ObjectPipeline<T>) first).followedBy(second);
    }

    public Stream<T> filter(Predicate<? super T> test) {
        Objects.requireNonNull(test);
        Step source = take();
        Flow flow = this.flow;
        return then(null, () -> {
            while (source.advance()) {
                if (test.test((T) flow.object)) return true;
            }
            return false;
        });
    }

    public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return new ObjectPipeline<>(flow, size, () -> {
            if (!source.advance()) return false;
            flow.object = mapper.apply((T) flow.object);
            return true;
        });
    }

    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return new IntPipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.intValue = mapper.applyAsInt((T) flow.object);
            return true;
        });
    }

    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return new LongPipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.longValue = mapper.applyAsLong((T) flow.object);
            return true;
        });
    }

    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        Objects.requireNonNull(mapper);
        Step source = take();
        Flow flow = this.flow;
        return new DoublePipeline(flow, size, () -> {
            if (!source.advance()) return false;
            flow.doubleValue = mapper.applyAsDouble((T) flow.object);
            return true;
        });
    }

    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        Objects.requireNonNull(mapper);
        return new ObjectPipeline<>(flow, null, flattening(() -> mapper.apply((T) flow.object)));
    }

    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        Objects.requireNonNull(mapper);
        return new IntPipeline(flow, null, flattening(() -> mapper.apply((T) flow.object)));
    }

    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        Objects.requireNonNull(mapper);
        return new LongPipeline(flow, null, flattening(() -> mapper.apply((T) flow.object)));
    }

    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        Objects.requireNonNull(mapper);
        return new DoublePipeline(flow, null, flattening(() -> mapper.apply((T) flow.object)));
    }

    public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        Objects.requireNonNull(mapper);
        return new ObjectPipeline<>(flow, null, pushing(pusher -> {
            Consumer<R> results = value -> {
                flow.object = value;
                pusher.push();
            };
            mapper.accept((T) flow.object, results);
        }));
    }

    public IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return new IntPipeline(flow, null, pushing(pusher -> {
            IntConsumer results = value -> {
                flow.intValue = value;
                pusher.push();
            };
            mapper.accept((T) flow.object, results);
        }));
    }

    public LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return new LongPipeline(flow, null, pushing(pusher -> {
            LongConsumer results = value -> {
                flow.longValue = value;
                pusher.push();
            };
            mapper.accept((T) flow.object, results);
        }));
    }

    public DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return new DoublePipeline(flow, null, pushing(pusher -> {
            DoubleConsumer results = value -> {
                flow.doubleValue = value;
                pusher.push();
            };
            mapper.accept((T) flow.object, results);
        }));
    }

    public Stream<T> distinct() {
        Set<T> seen = new HashSet<>();
        return filter(element -> seen.add(element));
    }

    public Stream<T> sorted() {
        return sortedBy(null);
    }

    public Stream<T> sorted(Comparator<? super T> order) {
        return sortedBy(Objects.requireNonNull(order));
    }

    private Stream<T> sortedBy(Comparator<? super T> order) {
        Stream<T> unsorted = detach();
        return then(
            size,
            deferred(flow, () -> {
                T[] elements = (T[]) unsorted.toArray();
                Arrays.sort(elements, order);
                return over(elements, 0, elements.length);
            })
        );
    }

    public Stream<T> peek(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        return map(element -> {
            action.accept(element);
            return element;
        });
    }

    public Stream<T> takeWhile(Predicate<? super T> test) {
        Objects.requireNonNull(test);
        Step source = take();
        return then(null, () -> source.advance() && (test.test((T) flow.object) || flow.stopEarly()));
    }

    public Stream<T> dropWhile(Predicate<? super T> test) {
        Objects.requireNonNull(test);
        return droppingWhile(() -> test.test((T) flow.object));
    }

    public void forEach(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (isPushed()) {
            pushInto(() -> {
                action.accept((T) flow.object);
                return true;
            });
            return;
        }
        for (Step source = take(); source.advance();) action.accept((T) flow.object);
    }

    public void forEachOrdered(Consumer<? super T> action) {
        forEach(action);
    }

    public Object[] toArray() {
        return drain().toArray();
    }

    public <A> A[] toArray(IntFunction<A[]> newArray) {
        Object[] elements = toArray();
        A[] array = newArray.apply(elements.length);
        if (array.length < elements.length) {
            throw new IllegalStateException("Accept exceeded fixed size of " + array.length);
        }
        System.arraycopy(elements, 0, array, 0, elements.length);
        return array;
    }

    public List<T> toList() {
        return new ImmutableList<>(toArray());
    }

    private ArrayList<Object> drain() {
        ArrayList<Object> elements = new ArrayList<>();
        for (Step source = results(); source.advance();) elements.add(flow.object);
        return elements;
    }

    public T reduce(T identity, BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        return reduce(identity, operator, operator);
    }

    public Optional<T> reduce(BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        if (isPushed()) {
            Flow total = new Flow();
            Runnable combine = () -> total.object = operator.apply((T) total.object, (T) flow.object);
            return pushReducing(total, combine) ? Optional.of((T) total.object) : Optional.empty();
        }
        Step source = take();
        if (!source.advance()) return Optional.empty();
        return Optional.of(fold(source, (T) flow.object, operator));
    }

    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        if (!isPushed()) return fold(take(), identity, accumulator);
        Object[] result = {identity};
        pushInto(() -> {
            result[0] = accumulator.apply((U) result[0], (T) flow.object);
            return true;
        });
        return (U) result[0];
    }

    private <U> U fold(Step source, U result, BiFunction<U, ? super T, U> accumulator) {
        while (source.advance()) result = accumulator.apply(result, (T) flow.object);
        return result;
    }

    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(supplier);
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        return gather(supplier.get(), accumulator);
    }

    private <R> R gather(R container, BiConsumer<R, ? super T> accumulator) {
        if (isPushed()) {
            pushInto(() -> {
                accumulator.accept(container, (T) flow.object);
                return true;
            });
            return container;
        }
        for (Step source = take(); source.advance();) accumulator.accept(container, (T) flow.object);
        return container;
    }

    public <R, A> R collect(Collector<? super T, A, R> collector) {
        A container = gather(collector.supplier().get(), collector.accumulator());
        return collector.finisher().apply(container);
    }

    public Optional<T> min(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>minBy(order));
    }

    public Optional<T> max(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>maxBy(order));
    }

    public boolean anyMatch(Predicate<? super T> test) {
        Objects.requireNonNull(test);
        return reaches(test, true);
    }

    public boolean allMatch(Predicate<? super T> test) {
        Objects.requireNonNull(test);
        return !reaches(test, false);
    }

    public boolean noneMatch(Predicate<? super T> test) {
        Objects.requireNonNull(test);
        return !reaches(test, true);
    }

    private boolean reaches(Predicate<? super T> test, boolean outcome) {
        if (isPushed()) return pushUntil(() -> test.test((T) flow.object) == outcome);
        for (Step source = take(); source.advance();) {
            if (test.test((T) flow.object) == outcome) {
                flow.stopEarly();
                return true;
            }
        }
        return false;
    }

    public Optional<T> findFirst() {
        if (!hasFirst()) return Optional.empty();
        return Optional.of((T) flow.object);
    }

    public Optional<T> findAny() {
        return findFirst();
    }

    public Iterator<T> iterator() {
        return new Cursor();
    }

    public Spliterator<T> spliterator() {
        return size == null ? Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED)
                : Spliterators.spliterator(iterator(), size.getAsLong(), Spliterator.ORDERED);
    }

    private final class Cursor extends Lookahead implements Iterator<T> {
        Cursor() {
            super(results());
        }

        public T next() {
            consume();
            return (T) flow.object;
        }
    }
}
