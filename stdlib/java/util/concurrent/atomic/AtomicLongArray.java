package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** An array of longs with the operations of {@link AtomicLong}. */
public class AtomicLongArray implements Serializable {
    private final long[] values;

    public AtomicLongArray(int length) {
        values = new long[length];
    }

    public AtomicLongArray(long[] source) {
        values = source.clone();
    }

    public final int length() {
        return values.length;
    }

    public final long get(int index) {
        return values[index];
    }

    public final void set(int index, long value) {
        values[index] = value;
    }

    public final long getAndSet(int index, long value) {
        long old = values[index];
        values[index] = value;
        return old;
    }

    public final boolean compareAndSet(int index, long expected, long value) {
        if (values[index] != expected) return false;
        values[index] = value;
        return true;
    }

    public final long getPlain(int index) {
        return get(index);
    }

    public final long getOpaque(int index) {
        return get(index);
    }

    public final long getAcquire(int index) {
        return get(index);
    }

    public final void setPlain(int index, long newValue) {
        set(index, newValue);
    }

    public final void setOpaque(int index, long newValue) {
        set(index, newValue);
    }

    public final void setRelease(int index, long newValue) {
        set(index, newValue);
    }

    public final void lazySet(int index, long newValue) {
        set(index, newValue);
    }

    public final boolean weakCompareAndSet(int index, long expected, long newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetPlain(int index, long expected, long newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetVolatile(int index, long expected, long newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetAcquire(int index, long expected, long newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final boolean weakCompareAndSetRelease(int index, long expected, long newValue) {
        return compareAndSet(index, expected, newValue);
    }

    public final long compareAndExchange(int index, long expected, long newValue) {
        return compareAndSet(index, expected, newValue) ? expected : get(index);
    }

    public final long compareAndExchangeAcquire(int index, long expected, long newValue) {
        return compareAndExchange(index, expected, newValue);
    }

    public final long compareAndExchangeRelease(int index, long expected, long newValue) {
        return compareAndExchange(index, expected, newValue);
    }

    public final long getAndIncrement(int index) {
        return values[index]++;
    }

    public final long getAndDecrement(int index) {
        return values[index]--;
    }

    public final long getAndAdd(int index, long change) {
        return getAndSet(index, values[index] + change);
    }

    public final long incrementAndGet(int index) {
        return ++values[index];
    }

    public final long decrementAndGet(int index) {
        return --values[index];
    }

    public long addAndGet(int index, long change) {
        return values[index] += change;
    }

    public final long updateAndGet(int index, LongUnaryOperator function) {
        return values[index] = function.applyAsLong(values[index]);
    }

    public final long getAndUpdate(int index, LongUnaryOperator function) {
        return getAndSet(index, function.applyAsLong(values[index]));
    }

    public final long accumulateAndGet(int index, long operand, LongBinaryOperator function) {
        return values[index] = function.applyAsLong(values[index], operand);
    }

    public final long getAndAccumulate(int index, long operand, LongBinaryOperator function) {
        return getAndSet(index, function.applyAsLong(values[index], operand));
    }

    public String toString() {
        return Arrays.toString(values);
    }
}
