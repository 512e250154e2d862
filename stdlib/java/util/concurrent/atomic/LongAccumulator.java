package java.util.concurrent.atomic;

import java.util.function.LongBinaryOperator;

/** A running result of an operator. */
public class LongAccumulator extends Number {
    private final LongBinaryOperator operator;
    private final long identity;
    private long result;

    public LongAccumulator(LongBinaryOperator operator, long identity) {
        this.operator = operator;
        this.identity = identity;
        result = identity;
    }

    public void accumulate(long operand) {
        result = operator.applyAsLong(result, operand);
    }

    public long get() {
        return result;
    }

    public void reset() {
        result = identity;
    }

    public long getThenReset() {
        long old = result;
        reset();
        return old;
    }

    public int intValue() {
        return (int) result;
    }

    public long longValue() {
        return result;
    }

    public float floatValue() {
        return result;
    }

    public double doubleValue() {
        return result;
    }

    public String toString() {
        return String.valueOf(result);
    }
}
