package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A mutable int. With one thread, every operation is atomic. */
public class AtomicInteger extends Number implements Serializable {
    private int value;

    public AtomicInteger() {}

    public AtomicInteger(int value) {
        this.value = value;
    }

    public final int get() {
        return value;
    }

    public final void set(int newValue) {
        value = newValue;
    }

    public final void lazySet(int newValue) {
        value = newValue;
    }

    public final int getAndSet(int newValue) {
        int old = value;
        value = newValue;
        return old;
    }

    public final boolean compareAndSet(int expected, int newValue) {
        if (value != expected) return false;
        value = newValue;
        return true;
    }

    public final int getPlain() {
        return get();
    }

    public final int getOpaque() {
        return get();
    }

    public final int getAcquire() {
        return get();
    }

    public final void setPlain(int newValue) {
        set(newValue);
    }

    public final void setOpaque(int newValue) {
        set(newValue);
    }

    public final void setRelease(int newValue) {
        set(newValue);
    }

    public final boolean weakCompareAndSet(int expected, int newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetPlain(int expected, int newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetVolatile(int expected, int newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetAcquire(int expected, int newValue) {
        return compareAndSet(expected, newValue);
    }

    public final boolean weakCompareAndSetRelease(int expected, int newValue) {
        return compareAndSet(expected, newValue);
    }

    public final int compareAndExchange(int expected, int newValue) {
        return compareAndSet(expected, newValue) ? expected : get();
    }

    public final int compareAndExchangeAcquire(int expected, int newValue) {
        return compareAndExchange(expected, newValue);
    }

    public final int compareAndExchangeRelease(int expected, int newValue) {
        return compareAndExchange(expected, newValue);
    }

    public final int getAndIncrement() {
        return value++;
    }

    public final int getAndDecrement() {
        return value--;
    }

    public final int getAndAdd(int change) {
        return getAndSet(value + change);
    }

    public final int incrementAndGet() {
        return ++value;
    }

    public final int decrementAndGet() {
        return --value;
    }

    public final int addAndGet(int change) {
        return value += change;
    }

    public final int getAndUpdate(IntUnaryOperator update) {
        return getAndSet(update.applyAsInt(value));
    }

    public final int updateAndGet(IntUnaryOperator update) {
        return value = update.applyAsInt(value);
    }

    public final int getAndAccumulate(int operand, IntBinaryOperator operator) {
        return getAndSet(operator.applyAsInt(value, operand));
    }

    public final int accumulateAndGet(int operand, IntBinaryOperator operator) {
        return value = operator.applyAsInt(value, operand);
    }

    public int intValue() {
        return value;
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
