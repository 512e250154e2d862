package java.util;

import java.util.function.DoubleConsumer;
import mvm.util.CompensatedSum;

/** The count, compensated sum, least and greatest of some doubles. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private final CompensatedSum total = new CompensatedSum();
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {}

    public DoubleSummaryStatistics(long count, double min, double max, double sum) {
        if (count < 0) throw new IllegalArgumentException("Negative count value");
        if (count == 0) return;
        if (min > max) throw new IllegalArgumentException("Minimum greater than maximum");
        boolean hasNaN = min != min || max != max || sum != sum;
        if (hasNaN && !(min != min && max != max && sum != sum)) {
            throw new IllegalArgumentException("Some, not all, of the minimum, maximum, or sum is NaN");
        }
        total.addAll(sum, count);
        this.min = min;
        this.max = max;
    }

    public void accept(double value) {
        total.add(value);
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    public void combine(DoubleSummaryStatistics other) {
        total.addAll(other.getSum(), other.getCount());
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    public final long getCount() {
        return total.count();
    }

    public final double getSum() {
        return total.sum();
    }

    public final double getMin() {
        return min;
    }

    public final double getMax() {
        return max;
    }

    public final double getAverage() {
        return total.average();
    }

    public String toString() {
        return String.format(
            "DoubleSummaryStatistics{count=%d, sum=%f, min=%f, average=%f, max=%f}",
            getCount(),
            getSum(),
            min,
            getAverage(),
            max
        );
    }
}
