package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A mutable reference. */
public class AtomicReference<V> implements Serializable {
    private V value;

    public AtomicReference() {}

    public AtomicReference(V value) {
        this.value = value;
    }

    public final V get() {
        return value;
    }

    public final void set(V newValue) {
        value = newValue;
    }

    public final V getAndSet(V newValue) {
        V old = value;
        value = newValue;
        return old;
    }

    public final boolean compareAndSet(V expected, V newValue) {
        if (value != expected) return false;
        value = newValue;
        return true;
    }

    public final V getAndUpdate(UnaryOperator<V> update) {
        return getAndSet(update.apply(value));
    }

    public final V updateAndGet(UnaryOperator<V> update) {
        return value = update.apply(value);
    }

    public final V getAndAccumulate(V operand, BinaryOperator<V> operator) {
        return getAndSet(operator.apply(value, operand));
    }

    public final V accumulateAndGet(V operand, BinaryOperator<V> operator) {
        return value = operator.apply(value, operand);
    }

    public String toString() {
        return String.valueOf(value);
    }
}
