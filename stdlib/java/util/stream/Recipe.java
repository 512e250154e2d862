package java.util.stream;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A collector made of its functions. With a null finisher the container is the result. */
final class Recipe<T, A, R> implements Collector<T, A, R> {
    private final Supplier<A> supplier;
    private final BiConsumer<A, T> accumulator;
    private final BinaryOperator<A> combiner;
    private final Function<A, R> finisher;
    private Characteristics[] declared;

    Recipe(Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner, Function<A, R> finisher) {
        this.supplier = supplier;
        this.accumulator = accumulator;
        this.combiner = combiner;
        this.finisher = finisher;
    }

    Recipe<T, A, R> with(Characteristics[] characteristics) {
        declared = characteristics;
        return this;
    }

    public Supplier<A> supplier() {
        return supplier;
    }

    public BiConsumer<A, T> accumulator() {
        return accumulator;
    }

    public BinaryOperator<A> combiner() {
        return combiner;
    }

    public Function<A, R> finisher() {
        if (finisher != null) return finisher;
        return container -> (R) container;
    }

    public Set<Characteristics> characteristics() {
        Set<Characteristics> all = new TreeSet<>();
        if (declared != null) Collections.addAll(all, declared);
        if (finisher == null) all.add(Characteristics.IDENTITY_FINISH);
        return Collections.unmodifiableSet(all);
    }
}
