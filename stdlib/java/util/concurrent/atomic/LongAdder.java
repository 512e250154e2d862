package java.util.concurrent.atomic;

import java.io.Serializable;

/** A running sum. */
public class LongAdder extends Number implements Serializable {
    private long sum;

    public LongAdder() {}

    public void add(long change) {
        sum += change;
    }

    public void increment() {
        sum++;
    }

    public void decrement() {
        sum--;
    }

    public long sum() {
        return sum;
    }

    public void reset() {
        sum = 0;
    }

    public long sumThenReset() {
        long old = sum;
        sum = 0;
        return old;
    }

    public int intValue() {
        return (int) sum;
    }

    public long longValue() {
        return sum;
    }

    public float floatValue() {
        return sum;
    }

    public double doubleValue() {
        return sum;
    }

    public String toString() {
        return String.valueOf(sum);
    }
}
