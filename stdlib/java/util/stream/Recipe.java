package java.util.stream;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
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
    private boolean isUnordered;
    private boolean isConcurrent;
    /** A collector from which this one takes {@code IDENTITY_FINISH}, its other characteristics, or both. */
    private Collector<?, ?, ?> model;
    private boolean runsLikeModel;
    private boolean finishesLikeModel;

    Recipe(Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner, Function<A, R> finisher) {
        this.supplier = supplier;
        this.accumulator = accumulator;
        this.combiner = combiner;
        this.finisher = finisher;
    }

    Recipe<T, A, R> with(Characteristics[] characteristics) {
        Objects.requireNonNull(supplier);
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        declared = Objects.requireNonNull(characteristics);
        return this;
    }

    Recipe<T, A, R> unordered() {
        isUnordered = true;
        return this;
    }

    Recipe<T, A, R> like(Collector<?, ?, ?> model, boolean runsLikeModel, boolean finishesLikeModel) {
        this.runsLikeModel = runsLikeModel;
        this.model = model;
        this.finishesLikeModel = finishesLikeModel;
        return this;
    }

    static <T, R> Collector<T, ?, R> concurrent(Collector<T, ?, R> recipe) {
        ((Recipe<T, ?, R>) recipe).isConcurrent = true;
        return recipe;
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
        Set<Characteristics> all = EnumSet.noneOf(Characteristics.class);
        if (declared != null) Collections.addAll(all, declared);
        if (model != null) {
            for (Characteristics shared : model.characteristics()) {
                if (shared == Characteristics.IDENTITY_FINISH ? finishesLikeModel : runsLikeModel) all.add(shared);
            }
        }
        if (isUnordered || isConcurrent) all.add(Characteristics.UNORDERED);
        if (isConcurrent) all.add(Characteristics.CONCURRENT);
        if (finisher == null) all.add(Characteristics.IDENTITY_FINISH);
        return Collections.unmodifiableSet(all);
    }
}
