package mvm.util;

/** Kahan's summation, which carries the rounding error of each addition into the next. */
public final class CompensatedSum {
    private double sum;
    private double excess;
    private long count;

    /** The ordinary sum, which stays infinite where compensation would make a NaN. */
    private double plainSum;

    public void add(double value) {
        addAll(value, 1);
    }

    public void addAll(double total, long terms) {
        double corrected = total - excess;
        double next = sum + corrected;
        excess = (next - sum) - corrected;
        sum = next;
        plainSum += total;
        count += terms;
    }

    public long count() {
        return count;
    }

    public double sum() {
        double result = sum - excess;
        return Double.isNaN(result) && Double.isInfinite(plainSum) ? plainSum : result;
    }

    public double average() {
        return count == 0 ? 0 : sum() / count;
    }
}
