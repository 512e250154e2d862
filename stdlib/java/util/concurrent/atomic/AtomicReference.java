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

    public final V getPlain() {
        return get();
    }

    public final V getOpaque() {
        return get();
    }

    public final V getAcquire() {
        return get();
    }

    public final void setPlain(V newValue) {
        set(newValue);
    }

    public final void setOpaque(V newValue) {
        set(newValue);
    }

    public final void setRelease(V newValue) {
        set(newValue);
    }

    public final void lazySet(V newValue) {
        set(newValue);
    }

    public final boolean weakCompareAndSet(V expected, V newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetPlain(V expected, V newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetVolatile(V expected, V newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetAcquire(V expected, V newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetRelease(V expected, V newValue) {
        return compareAndSet(expected, newValue);
    }

    public final V compareAndExchange(V expected, V newValue) {
        return compareAndSet(expected, newValue) ? expected : get();
    }

    public final V compareAndExchangeAcquire(V expected, V newValue) {
        return compareAndExchange(expected, newValue);
    }

    public final V compareAndExchangeRelease(V expected, V newValue) {
        return compareAndExchange(expected, newValue);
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
