package java.util.concurrent.atomic;

/** A running sum. */
public class DoubleAdder extends Number {
    private double sum;

    public void add(double change) {
        sum += change;
    }

    public double sum() {
        return sum;
    }

    public void reset() {
        sum = 0;
    }

    public double sumThenReset() {
        double old = sum;
        reset();
        return old;
    }

    public int intValue() {
        return (int) sum;
    }

    public long longValue() {
        return (long) sum;
    }

    public float floatValue() {
        return (float) sum;
    }

    public double doubleValue() {
        return sum;
    }

    public String toString() {
        return String.valueOf(sum);
    }
}
