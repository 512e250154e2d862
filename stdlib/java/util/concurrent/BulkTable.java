package java.util.concurrent;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import mvm.util.SplitTable;

/** The bulk operations of {@link ConcurrentHashMap}. They run in sequence, whatever their threshold for parallelism. */
abstract class BulkTable<K, V> extends SplitTable<K, V> {
    BulkTable(int buckets) {
        super(buckets);
    }

    public void forEach(long threshold, BiConsumer<? super K, ? super V> action) {
        forEach(action);
    }

    /** What a function makes of some part of the entries, without its nulls. */
    private static <T, U> Stream<U> results(Collection<T> parts, Function<? super T, ? extends U> function) {
        return parts.stream().<U>map(function).filter(Objects::nonNull);
    }

    private <U> Stream<U> results(BiFunction<? super K, ? super V, ? extends U> function) {
        Objects.requireNonNull(function);
        return BulkTable.<Map.Entry<K, V>, U>results(
                entrySet(), entry -> function.apply(entry.getKey(), entry.getValue()));
    }

    private static <U> U fold(Stream<U> values, BiFunction<? super U, ? super U, ? extends U> reducer) {
        Objects.requireNonNull(reducer);
        return values.reduce(null, (sum, value) -> sum == null ? value : reducer.apply(sum, value));
    }

    public <U> void forEach(long threshold, BiFunction<? super K, ? super V, ? extends U> function,
            Consumer<? super U> action) {
        this.<U>results(function).forEach(action);
    }

    public <U> U search(long threshold, BiFunction<? super K, ? super V, ? extends U> function) {
        return this.<U>results(function).findFirst().orElse(null);
    }

    public <U> U reduce(long threshold, BiFunction<? super K, ? super V, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(this.<U>results(function), reducer);
    }

    public int reduceToInt(long threshold, ToIntBiFunction<? super K, ? super V> function,
            int basis, IntBinaryOperator reducer) {
        Objects.requireNonNull(function);
        return reduceEntriesToInt(
                threshold, entry -> function.applyAsInt(entry.getKey(), entry.getValue()), basis, reducer);
    }

    public long reduceToLong(long threshold, ToLongBiFunction<? super K, ? super V> function,
            long basis, LongBinaryOperator reducer) {
        Objects.requireNonNull(function);
        return reduceEntriesToLong(
                threshold, entry -> function.applyAsLong(entry.getKey(), entry.getValue()), basis, reducer);
    }

    public double reduceToDouble(long threshold, ToDoubleBiFunction<? super K, ? super V> function,
            double basis, DoubleBinaryOperator reducer) {
        Objects.requireNonNull(function);
        return reduceEntriesToDouble(
                threshold, entry -> function.applyAsDouble(entry.getKey(), entry.getValue()), basis, reducer);
    }

    public void forEachKey(long threshold, Consumer<? super K> action) {
        keySet().forEach(action);
    }

    public K reduceKeys(long threshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return fold(keySet().stream(), reducer);
    }

    public <U> void forEachKey(long threshold, Function<? super K, ? extends U> function, Consumer<? super U> action) {
        BulkTable.<K, U>results(keySet(), function).forEach(action);
    }

    public <U> U searchKeys(long threshold, Function<? super K, ? extends U> function) {
        return BulkTable.<K, U>results(keySet(), function).findFirst().orElse(null);
    }

    public <U> U reduceKeys(long threshold, Function<? super K, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(BulkTable.<K, U>results(keySet(), function), reducer);
    }

    public int reduceKeysToInt(long threshold, ToIntFunction<? super K> function,
            int basis, IntBinaryOperator reducer) {
        return keySet().stream().mapToInt(function).reduce(basis, reducer);
    }

    public long reduceKeysToLong(long threshold, ToLongFunction<? super K> function,
            long basis, LongBinaryOperator reducer) {
        return keySet().stream().mapToLong(function).reduce(basis, reducer);
    }

    public double reduceKeysToDouble(long threshold, ToDoubleFunction<? super K> function,
            double basis, DoubleBinaryOperator reducer) {
        return keySet().stream().mapToDouble(function).reduce(basis, reducer);
    }

    public void forEachValue(long threshold, Consumer<? super V> action) {
        values().forEach(action);
    }

    public V reduceValues(long threshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return fold(values().stream(), reducer);
    }

    public <U> void forEachValue(long threshold, Function<? super V, ? extends U> function,
            Consumer<? super U> action) {
        BulkTable.<V, U>results(values(), function).forEach(action);
    }

    public <U> U searchValues(long threshold, Function<? super V, ? extends U> function) {
        return BulkTable.<V, U>results(values(), function).findFirst().orElse(null);
    }

    public <U> U reduceValues(long threshold, Function<? super V, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(BulkTable.<V, U>results(values(), function), reducer);
    }

    public int reduceValuesToInt(long threshold, ToIntFunction<? super V> function,
            int basis, IntBinaryOperator reducer) {
        return values().stream().mapToInt(function).reduce(basis, reducer);
    }

    public long reduceValuesToLong(long threshold, ToLongFunction<? super V> function,
            long basis, LongBinaryOperator reducer) {
        return values().stream().mapToLong(function).reduce(basis, reducer);
    }

    public double reduceValuesToDouble(long threshold, ToDoubleFunction<? super V> function,
            double basis, DoubleBinaryOperator reducer) {
        return values().stream().mapToDouble(function).reduce(basis, reducer);
    }

    public void forEachEntry(long threshold, Consumer<? super Map.Entry<K, V>> action) {
        entrySet().forEach(action);
    }

    public Map.Entry<K, V> reduceEntries(long threshold,
            BiFunction<Map.Entry<K, V>, Map.Entry<K, V>, ? extends Map.Entry<K, V>> reducer) {
        return fold(entrySet().stream(), reducer);
    }

    public <U> void forEachEntry(long threshold, Function<Map.Entry<K, V>, ? extends U> function,
            Consumer<? super U> action) {
        BulkTable.<Map.Entry<K, V>, U>results(entrySet(), function).forEach(action);
    }

    public <U> U searchEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> function) {
        return BulkTable.<Map.Entry<K, V>, U>results(entrySet(), function).findFirst().orElse(null);
    }

    public <U> U reduceEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(BulkTable.<Map.Entry<K, V>, U>results(entrySet(), function), reducer);
    }

    public int reduceEntriesToInt(long threshold, ToIntFunction<Map.Entry<K, V>> function,
            int basis, IntBinaryOperator reducer) {
        return entrySet().stream().mapToInt(function).reduce(basis, reducer);
    }

    public long reduceEntriesToLong(long threshold, ToLongFunction<Map.Entry<K, V>> function,
            long basis, LongBinaryOperator reducer) {
        return entrySet().stream().mapToLong(function).reduce(basis, reducer);
    }

    public double reduceEntriesToDouble(long threshold, ToDoubleFunction<Map.Entry<K, V>> function,
            double basis, DoubleBinaryOperator reducer) {
        return entrySet().stream().mapToDouble(function).reduce(basis, reducer);
    }
}
