package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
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

    public final E updateAndGet(int index, UnaryOperator<E> function) {
        set(index, function.apply(get(index)));
        return get(index);
    }

    public String toString() {
        return Arrays.toString(values);
    }
}
