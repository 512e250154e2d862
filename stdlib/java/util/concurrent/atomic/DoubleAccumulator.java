package java.util.concurrent.atomic;

import java.util.function.DoubleBinaryOperator;

/** A running result of an operator. */
public class DoubleAccumulator extends Number {
    private final DoubleBinaryOperator operator;
    private final double identity;
    private double result;

    public DoubleAccumulator(DoubleBinaryOperator operator, double identity) {
        this.operator = operator;
        this.identity = identity;
        result = identity;
    }

    public void accumulate(double operand) {
        result = operator.applyAsDouble(result, operand);
    }

    public double get() {
        return result;
    }

    public void reset() {
        result = identity;
    }

    public double getThenReset() {
        double old = result;
        reset();
        return old;
    }

    public int intValue() {
        return (int) result;
    }

    public long longValue() {
        return (long) result;
    }

    public float floatValue() {
        return (float) result;
    }

    public double doubleValue() {
        return result;
    }

    public String toString() {
        return String.valueOf(result);
    }
}
