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

    public final long addAndGet(int index, long change) {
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
