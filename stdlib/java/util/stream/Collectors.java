package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import mvm.util.CompensatedSum;

/** The standard collectors. Type arguments are spelt out so that reaching one costs little inference. */
public final class Collectors {
    private Collectors() {}

    /** The container of a reduction. */
    private static final class Cell<T> {
        T value;
        boolean filled;

        Cell<T> fold(T next, BinaryOperator<T> operator) {
            value = filled ? operator.apply(value, next) : next;
            filled = true;
            return this;
        }
    }

    /** The container of a sum of integers. */
    private static final class Total {
        long sum;
        long count;
    }

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
        return Collectors.<T, C>into(factory);
    }

    private static <T, C extends Collection<T>> Recipe<T, C, C> into(Supplier<C> factory) {
        return new Recipe<T, C, C>(
            factory,
            (all, element) -> all.add(element),
            (all, more) -> {
                all.addAll(more);
                return all;
            },
            null
        );
    }

    public static <T> Collector<T, ?, List<T>> toList() {
        return Collectors.<T, List<T>>toCollection(() -> new ArrayList<T>());
    }

    public static <T> Collector<T, ?, Set<T>> toSet() {
        return Collectors.<T, Set<T>>into(() -> new HashSet<T>()).unordered();
    }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), list -> List.<T>copyOf(list));
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toSet(), set -> Set.<T>copyOf(set));
    }

    public static Collector<CharSequence, ?, String> joining() {
        return joining("", "", "");
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(
        CharSequence delimiter,
        CharSequence prefix,
        CharSequence suffix
    ) {
        return new Recipe<CharSequence, StringJoiner, String>(
            () -> new StringJoiner(delimiter, prefix, suffix),
            (text, part) -> text.add(part),
            (text, more) -> text.merge(more),
            text -> text.toString()
        );
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(
        Function<? super T, ? extends U> mapper,
        Collector<? super U, A, R> downstream
    ) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream, (container, element) ->
            add.accept(container, mapper.apply(element))
        );
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(
        Function<? super T, ? extends Stream<? extends U>> mapper,
        Collector<? super U, A, R> downstream
    ) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream, (container, element) -> {
            try (Stream<? extends U> parts = mapper.apply(element)) {
                if (parts != null) parts.forEach(part -> add.accept(container, part));
            }
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(
        Predicate<? super T> test,
        Collector<? super T, A, R> downstream
    ) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream, (container, element) -> {
            if (test.test(element)) add.accept(container, element);
        });
    }

    private static <T, A, R> Collector<T, A, R> feeding(Collector<?, A, R> downstream, BiConsumer<A, T> accumulator) {
        return new Recipe<T, A, R>(downstream.supplier(), accumulator, downstream.combiner(), downstream.finisher())
                .like(downstream, true, true);
    }

    public static <T, A, R, RR> Collector<T, A, RR> collectingAndThen(
        Collector<T, A, R> downstream,
        Function<R, RR> finisher
    ) {
        Objects.requireNonNull(finisher);
        return new Recipe<T, A, RR>(downstream.supplier(), downstream.accumulator(), downstream.combiner(), container ->
            finisher.apply(downstream.finisher().apply(container))
        ).like(downstream, true, false);
    }

    public static <T> Collector<T, ?, Long> counting() {
        return Collectors.<T, Long>totalling(element -> 1L, total -> total.count);
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> mapper) {
        return Collectors.<T, Integer>totalling(element -> mapper.applyAsInt(element), total -> (int) total.sum);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> mapper) {
        return Collectors.<T, Long>totalling(mapper, total -> total.sum);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> mapper) {
        return Collectors.<T>compensating(mapper, total -> total.sum());
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> mapper) {
        return Collectors.<T>averagingLong(element -> mapper.applyAsInt(element));
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> mapper) {
        return Collectors.<T, Double>totalling(mapper, total ->
            total.count == 0 ? 0.0 : (double) total.sum / total.count
        );
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> mapper) {
        return Collectors.<T>compensating(mapper, total -> total.average());
    }

    private static <T, R> Collector<T, ?, R> totalling(ToLongFunction<? super T> mapper, Function<Total, R> finisher) {
        return new Recipe<T, Total, R>(
            () -> new Total(),
            (total, element) -> {
                total.sum += mapper.applyAsLong(element);
                total.count++;
            },
            (total, more) -> {
                total.sum += more.sum;
                total.count += more.count;
                return total;
            },
            finisher
        );
    }

    private static <T> Collector<T, ?, Double> compensating(
        ToDoubleFunction<? super T> mapper,
        Function<CompensatedSum, Double> finisher
    ) {
        return new Recipe<T, CompensatedSum, Double>(
            () -> new CompensatedSum(),
            (total, element) -> total.add(mapper.applyAsDouble(element)),
            (total, more) -> {
                total.addAll(more.sum(), more.count());
                return total;
            },
            finisher
        );
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> mapper) {
        return new Recipe<T, IntSummaryStatistics, IntSummaryStatistics>(
            () -> new IntSummaryStatistics(),
            (all, element) -> all.accept(mapper.applyAsInt(element)),
            (all, more) -> {
                all.combine(more);
                return all;
            },
            null
        );
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> mapper) {
        return new Recipe<T, LongSummaryStatistics, LongSummaryStatistics>(
            () -> new LongSummaryStatistics(),
            (all, element) -> all.accept(mapper.applyAsLong(element)),
            (all, more) -> {
                all.combine(more);
                return all;
            },
            null
        );
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> mapper) {
        return new Recipe<T, DoubleSummaryStatistics, DoubleSummaryStatistics>(
            () -> new DoubleSummaryStatistics(),
            (all, element) -> all.accept(mapper.applyAsDouble(element)),
            (all, more) -> {
                all.combine(more);
                return all;
            },
            null
        );
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.<T>minBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.<T>maxBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        return new Recipe<T, Cell<T>, Optional<T>>(
            () -> new Cell<T>(),
            (cell, element) -> cell.fold(element, operator),
            (cell, more) -> more.filled ? cell.fold(more.value, operator) : cell,
            cell -> Optional.ofNullable(cell.value)
        );
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return Collectors.<T, T>reducing(identity, element -> element, operator);
    }

    public static <T, U> Collector<T, ?, U> reducing(
        U identity,
        Function<? super T, ? extends U> mapper,
        BinaryOperator<U> operator
    ) {
        return new Recipe<T, Cell<U>, U>(
            () -> new Cell<U>().fold(identity, operator),
            (cell, element) -> cell.fold(mapper.apply(element), operator),
            (cell, more) -> cell.fold(more.value, operator),
            cell -> cell.value
        );
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
        Function<? super T, ? extends K> classifier,
        Collector<? super T, A, D> downstream
    ) {
        return Collectors.<T, K, D, A, Map<K, D>>groupingBy(classifier, () -> new HashMap<K, D>(), downstream);
    }

    /** The one map holds the containers while collecting, and the results afterwards. */
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
        Function<? super T, ? extends K> classifier,
        Supplier<M> factory,
        Collector<? super T, A, D> downstream
    ) {
        Function<K, A> newGroup = key -> downstream.supplier().get();
        BiConsumer<A, ? super T> add = downstream.accumulator();
        BiConsumer<Map<K, A>, T> accumulator = (groups, element) -> {
            K key = classifier.apply(element);
            if (key == null) throw new NullPointerException("element cannot be mapped to a null key");
            add.accept(groups.computeIfAbsent(key, newGroup), element);
        };
        Function<Map<K, A>, M> finisher = groups -> {
            for (Map.Entry<K, A> group : groups.entrySet()) group.setValue(
                (A) downstream.finisher().apply(group.getValue())
            );
            return (M) groups;
        };
        return new Recipe<T, Map<K, A>, M>(
            () -> (Map<K, A>) factory.get(),
            accumulator,
            Collectors.<K, A, Map<K, A>>merging(downstream.combiner()),
            finisher
        ).like(downstream, false, true);
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
        Function<? super T, ? extends K> classifier
    ) {
        return groupingByConcurrent(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
        Function<? super T, ? extends K> classifier,
        Collector<? super T, A, D> downstream
    ) {
        return Recipe.concurrent(
                Collectors.<T, K, D, A, ConcurrentMap<K, D>>groupingBy(
                        classifier, () -> new ConcurrentHashMap<K, D>(), downstream));
    }

    public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
        Function<? super T, ? extends K> classifier,
        Supplier<M> factory,
        Collector<? super T, A, D> downstream
    ) {
        return Recipe.concurrent(
                Collectors.<T, K, D, A, M>groupingBy(classifier, factory, downstream));
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> test) {
        return partitioningBy(test, Collectors.<T>toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
        Predicate<? super T> test,
        Collector<? super T, A, D> downstream
    ) {
        Supplier<Map<Boolean, D>> bothGroups = () -> {
            Map<Boolean, D> groups = new HashMap<>();
            groups.put(false, (D) downstream.supplier().get());
            groups.put(true, (D) downstream.supplier().get());
            return groups;
        };
        return Collectors.<T, Boolean, D, A, Map<Boolean, D>>groupingBy(
            element -> test.test(element),
            bothGroups,
            downstream
        );
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value
    ) {
        return Collectors.<T, K, U, Map<K, U>>toUniqueKeys(key, value, () -> new HashMap<K, U>());
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value,
        BinaryOperator<U> merge
    ) {
        return Collectors.<T, K, U, Map<K, U>>toMap(key, value, merge, () -> new HashMap<K, U>());
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value,
        BinaryOperator<U> merge,
        Supplier<M> factory
    ) {
        return new Recipe<T, M, M>(
            factory,
            (map, element) -> map.merge(key.apply(element), value.apply(element), merge),
            Collectors.<K, U, M>merging(merge),
            null
        );
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value
    ) {
        return collectingAndThen(Collectors.<T, K, U>toMap(key, value), map -> Map.<K, U>copyOf(map));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value,
        BinaryOperator<U> merge
    ) {
        return collectingAndThen(Collectors.<T, K, U>toMap(key, value, merge), map -> Map.<K, U>copyOf(map));
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value
    ) {
        return Recipe.concurrent(
                Collectors.<T, K, U, ConcurrentMap<K, U>>toUniqueKeys(key, value, () -> new ConcurrentHashMap<K, U>()));
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value,
        BinaryOperator<U> merge
    ) {
        return Recipe.concurrent(
                Collectors.<T, K, U, ConcurrentMap<K, U>>toMap(key, value, merge, () -> new ConcurrentHashMap<K, U>()));
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value,
        BinaryOperator<U> merge,
        Supplier<M> factory
    ) {
        return Recipe.concurrent(
                Collectors.<T, K, U, M>toMap(key, value, merge, factory));
    }

    private static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toUniqueKeys(
        Function<? super T, ? extends K> key,
        Function<? super T, ? extends U> value,
        Supplier<M> factory
    ) {
        return new Recipe<T, M, M>(
            factory,
            (map, element) -> Collectors.<K, U>putNew(map, key.apply(element), value.apply(element)),
            (map, more) -> {
                for (Map.Entry<K, U> entry : more.entrySet()) putNew(map, entry.getKey(), entry.getValue());
                return map;
            },
            null
        );
    }

    private static <K, V> void putNew(Map<K, V> map, K key, V value) {
        V old = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (old != null) {
            throw new IllegalStateException(
                "Duplicate key " + key + " (attempted merging values " + old + " and " + value + ")"
            );
        }
    }

    private static <K, V, M extends Map<K, V>> BinaryOperator<M> merging(BinaryOperator<V> merge) {
        return (map, more) -> {
            for (Map.Entry<K, V> entry : more.entrySet()) map.merge(entry.getKey(), entry.getValue(), merge);
            return map;
        };
    }

    public static <T, R1, R2, R> Collector<T, ?, R> teeing(
        Collector<? super T, ?, R1> first,
        Collector<? super T, ?, R2> second,
        BiFunction<? super R1, ? super R2, R> merge
    ) {
        Objects.requireNonNull(merge);
        Collector<T, Object, R1> left = (Collector<T, Object, R1>) first;
        Collector<T, Object, R2> right = (Collector<T, Object, R2>) second;
        Supplier<Object[]> supplier = () -> new Object[] { left.supplier().get(), right.supplier().get() };
        BiConsumer<Object[], T> accumulator = (pair, element) -> {
            left.accumulator().accept(pair[0], element);
            right.accumulator().accept(pair[1], element);
        };
        BinaryOperator<Object[]> combiner = (pair, more) -> {
            pair[0] = left.combiner().apply(pair[0], more[0]);
            pair[1] = right.combiner().apply(pair[1], more[1]);
            return pair;
        };
        return new Recipe<T, Object[], R>(supplier, accumulator, combiner, pair ->
            merge.apply(left.finisher().apply(pair[0]), right.finisher().apply(pair[1]))
        );
    }
}
