package java.util;

import java.util.function.DoubleConsumer;
import mvm.util.CompensatedSum;

/** The count, compensated sum, least and greatest of some doubles. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private final CompensatedSum total = new CompensatedSum();
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {}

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
