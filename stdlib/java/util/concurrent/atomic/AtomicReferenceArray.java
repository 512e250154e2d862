package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** An array with the operations of {@link AtomicReference}. */
public class AtomicReferenceArray<E> implements Serializable {
    private final Object[] values;

    public AtomicReferenceArray(int length) {
        values = new Object[length];
    }

    public AtomicReferenceArray(E[] source) {
        this(source.length);
        System.arraycopy(source, 0, values, 0, source.length);
    }

    public final int length() {
        return values.length;
    }

    public final E get(int index) {
        return (E) values[index];
    }

    public final void set(int index, E value) {
        values[index] = value;
    }

    public final E getAndSet(int index, E value) {
        E old = get(index);
        values[index] = value;
        return old;
    }

    public final boolean compareAndSet(int index, E expected, E value) {
        if (values[index] != expected) return false;
        values[index] = value;
        return true;
    }

    public final E getPlain(int index) {
        return get(index);
    }

    public final E getOpaque(int index) {
        return get(index);
    }

    public final E getAcquire(int index) {
        return get(index);
    }

    public final void setPlain(int index, E newValue) {
        set(index, newValue);
    }

    public final void setOpaque(int index, E newValue) {
        set(index, newValue);
    }

    public final void setRelease(int index, E newValue) {
        set(index, newValue);
    }

    public final void lazySet(int index, E newValue) {
        set(index, newValue);
    }

    public final boolean weakCompareAndSet(int index, E expected, E newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetPlain(int index, E expected, E newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetVolatile(int index, E expected, E newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetAcquire(int index, E expected, E newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetRelease(int index, E expected, E newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final E compareAndExchange(int index, E expected, E newValue) {
        return compareAndSet(index, expected, newValue) ? expected : get(index);
    }

    public final E compareAndExchangeAcquire(int index, E expected, E newValue) {
        return compareAndExchange(index, expected, newValue);
    }

    public final E compareAndExchangeRelease(int index, E expected, E newValue) {
        return compareAndExchange(index, expected, newValue);
    }

    public final E updateAndGet(int index, UnaryOperator<E> function) {
        set(index, function.apply(get(index)));
        return get(index);
    }

    public final E getAndUpdate(int index, UnaryOperator<E> function) {
        return getAndSet(index, function.apply(get(index)));
    }

    public final E accumulateAndGet(int index, E operand, BinaryOperator<E> function) {
        return updateAndGet(index, value -> function.apply(value, operand));
    }

    public final E getAndAccumulate(int index, E operand, BinaryOperator<E> function) {
        return getAndSet(index, function.apply(get(index), operand));
    }

    public String toString() {
        return Arrays.toString(values);
    }
}
