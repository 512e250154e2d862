package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** An array of ints with the operations of {@link AtomicInteger}. */
public class AtomicIntegerArray implements Serializable {
    private final int[] values;

    public AtomicIntegerArray(int length) {
        values = new int[length];
    }

    public AtomicIntegerArray(int[] source) {
        values = source.clone();
    }

    public final int length() {
        return values.length;
    }

    public final int get(int index) {
        return values[index];
    }

    public final void set(int index, int value) {
        values[index] = value;
    }

    public final int getAndSet(int index, int value) {
        int old = values[index];
        values[index] = value;
        return old;
    }

    public final boolean compareAndSet(int index, int expected, int value) {
        if (values[index] != expected) return false;
        values[index] = value;
        return true;
    }

    public final int getPlain(int index) {
        return get(index);
    }

    public final int getOpaque(int index) {
        return get(index);
    }

    public final int getAcquire(int index) {
        return get(index);
    }

    public final void setPlain(int index, int newValue) {
        set(index, newValue);
    }

    public final void setOpaque(int index, int newValue) {
        set(index, newValue);
    }

    public final void setRelease(int index, int newValue) {
        set(index, newValue);
    }

    public final void lazySet(int index, int newValue) {
        set(index, newValue);
    }

    public final boolean weakCompareAndSet(int index, int expected, int newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetPlain(int index, int expected, int newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetVolatile(int index, int expected, int newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetAcquire(int index, int expected, int newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetRelease(int index, int expected, int newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final int compareAndExchange(int index, int expected, int newValue) {
        return compareAndSet(index, expected, newValue) ? expected : get(index);
    }

    public final int compareAndExchangeAcquire(int index, int expected, int newValue) {
        return compareAndExchange(index, expected, newValue);
    }

    public final int compareAndExchangeRelease(int index, int expected, int newValue) {
        return compareAndExchange(index, expected, newValue);
    }

    public final int getAndIncrement(int index) {
        return values[index]++;
    }

    public final int getAndDecrement(int index) {
        return values[index]--;
    }

    public final int getAndAdd(int index, int change) {
        return getAndSet(index, values[index] + change);
    }

    public final int incrementAndGet(int index) {
        return ++values[index];
    }

    public final int decrementAndGet(int index) {
        return --values[index];
    }

    public final int addAndGet(int index, int change) {
        return values[index] += change;
    }

    public final int updateAndGet(int index, IntUnaryOperator function) {
        return values[index] = function.applyAsInt(values[index]);
    }

    public final int getAndUpdate(int index, IntUnaryOperator function) {
        return getAndSet(index, function.applyAsInt(values[index]));
    }

    public final int accumulateAndGet(int index, int operand, IntBinaryOperator function) {
        return values[index] = function.applyAsInt(values[index], operand);
    }

    public final int getAndAccumulate(int index, int operand, IntBinaryOperator function) {
        return getAndSet(index, function.applyAsInt(values[index], operand));
    }

    public String toString() {
        return Arrays.toString(values);
    }
}
