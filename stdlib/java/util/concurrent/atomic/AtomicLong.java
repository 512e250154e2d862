package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A mutable long. With one thread, every operation is atomic. */
public class AtomicLong extends Number implements Serializable {
    private long value;

    public AtomicLong() {}

    public AtomicLong(long value) {
        this.value = value;
    }

    public final long get() {
        return value;
    }

    public final void set(long newValue) {
        value = newValue;
    }

    public final void lazySet(long newValue) {
        value = newValue;
    }

    public final long getAndSet(long newValue) {
        long old = value;
        value = newValue;
        return old;
    }

    public final boolean compareAndSet(long expected, long newValue) {
        if (value != expected) return false;
        value = newValue;
        return true;
    }

    public final long getPlain() {
        return get();
    }

    public final long getOpaque() {
        return get();
    }

    public final long getAcquire() {
        return get();
    }

    public final void setPlain(long newValue) {
        set(newValue);
    }

    public final void setOpaque(long newValue) {
        set(newValue);
    }

    public final void setRelease(long newValue) {
        set(newValue);
    }

    public final boolean weakCompareAndSet(long expected, long newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetPlain(long expected, long newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetVolatile(long expected, long newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetAcquire(long expected, long newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetRelease(long expected, long newValue) {
        return compareAndSet(expected, newValue);
    }

    public final long compareAndExchange(long expected, long newValue) {
        return compareAndSet(expected, newValue) ? expected : get();
    }

    public final long compareAndExchangeAcquire(long expected, long newValue) {
        return compareAndExchange(expected, newValue);
    }

    public final long compareAndExchangeRelease(long expected, long newValue) {
        return compareAndExchange(expected, newValue);
    }

    public final long getAndIncrement() {
        return value++;
    }

    public final long getAndDecrement() {
        return value--;
    }

    public final long getAndAdd(long change) {
        return getAndSet(value + change);
    }

    public final long incrementAndGet() {
        return ++value;
    }

    public final long decrementAndGet() {
        return --value;
    }

    public final long addAndGet(long change) {
        return value += change;
    }

    public final long getAndUpdate(LongUnaryOperator update) {
        return getAndSet(update.applyAsLong(value));
    }

    public final long updateAndGet(LongUnaryOperator update) {
        return value = update.applyAsLong(value);
    }

    public final long getAndAccumulate(long operand, LongBinaryOperator operator) {
        return getAndSet(operator.applyAsLong(value, operand));
    }

    public final long accumulateAndGet(long operand, LongBinaryOperator operator) {
        return value = operator.applyAsLong(value, operand);
    }

    public int intValue() {
        return (int) value;
    }

    public long longValue() {
        return value;
    }

    public float floatValue() {
        return value;
    }

    public double doubleValue() {
        return value;
    }

    public String toString() {
        return String.valueOf(value);
    }
}
