package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import mvm.stream.ObjectPipeline;
import mvm.util.ImmutableList;

/** A lazy sequence of objects, to be used once. */
public interface Stream<T> extends BaseStream<T, Stream<T>> {
    Stream<T> filter(Predicate<? super T> test);

    <R> Stream<R> map(Function<? super T, ? extends R> mapper);

    IntStream mapToInt(ToIntFunction<? super T> mapper);

    LongStream mapToLong(ToLongFunction<? super T> mapper);

    DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper);

    <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper);

    IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper);

    LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper);

    DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper);

    default <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(element -> {
            Builder<R> results = builder();
            mapper.accept(element, results);
            return results.build();
        });
    }

    default IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return flatMapToInt(element -> {
            IntStream.Builder results = IntStream.builder();
            mapper.accept(element, results);
            return results.build();
        });
    }

    default LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return flatMapToLong(element -> {
            LongStream.Builder results = LongStream.builder();
            mapper.accept(element, results);
            return results.build();
        });
    }

    default DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return flatMapToDouble(element -> {
            DoubleStream.Builder results = DoubleStream.builder();
            mapper.accept(element, results);
            return results.build();
        });
    }

    Stream<T> distinct();

    Stream<T> sorted();

    Stream<T> sorted(Comparator<? super T> order);

    Stream<T> peek(Consumer<? super T> action);

    Stream<T> limit(long maxSize);

    Stream<T> skip(long count);

    default Stream<T> takeWhile(Predicate<? super T> test) {
        return StreamSupport.stream(spliterator(), isParallel()).takeWhile(test).onClose(this::close);
    }

    default Stream<T> dropWhile(Predicate<? super T> test) {
        return StreamSupport.stream(spliterator(), isParallel()).dropWhile(test).onClose(this::close);
    }

    void forEach(Consumer<? super T> action);

    void forEachOrdered(Consumer<? super T> action);

    Object[] toArray();

    <A> A[] toArray(IntFunction<A[]> newArray);

    default List<T> toList() {
        return new ImmutableList<>(Arrays.asList(toArray()).toArray());
    }

    T reduce(T identity, BinaryOperator<T> operator);

    Optional<T> reduce(BinaryOperator<T> operator);

    <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner);

    <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner);

    <R, A> R collect(Collector<? super T, A, R> collector);

    Optional<T> min(Comparator<? super T> order);

    Optional<T> max(Comparator<? super T> order);

    long count();

    boolean anyMatch(Predicate<? super T> test);

    boolean allMatch(Predicate<? super T> test);

    boolean noneMatch(Predicate<? super T> test);

    Optional<T> findFirst();

    Optional<T> findAny();

    static <T> Stream<T> empty() {
        return ObjectPipeline.over((T[]) new Object[0], 0, 0);
    }

    static <T> Stream<T> of(T element) {
        return ObjectPipeline.over((T[]) new Object[] { element }, 0, 1);
    }

    @SafeVarargs
    static <T> Stream<T> of(T... elements) {
        return ObjectPipeline.over(elements, 0, elements.length);
    }

    static <T> Stream<T> ofNullable(T element) {
        return element == null ? Stream.<T>empty() : Stream.<T>of(element);
    }

    static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) {
        return ObjectPipeline.iterate(seed, null, next);
    }

    static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
        return ObjectPipeline.iterate(seed, Objects.requireNonNull(hasNext), next);
    }

    static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        return ObjectPipeline.generate(supplier);
    }

    static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
        return ObjectPipeline.concat(first, second);
    }

    static <T> Builder<T> builder() {
        return new Builder<T>() {
            private List<T> elements = new ArrayList<>();

            public void accept(T element) {
                unbuilt().add(element);
            }

            public Stream<T> build() {
                Stream<T> stream = unbuilt().stream();
                elements = null;
                return stream;
            }

            private List<T> unbuilt() {
                if (elements == null) throw new IllegalStateException();
                return elements;
            }
        };
    }

    /** Gathers the elements of a stream one by one. */
    interface Builder<T> extends Consumer<T> {
        Stream<T> build();

        default Builder<T> add(T element) {
            accept(element);
            return this;
        }
    }
}
