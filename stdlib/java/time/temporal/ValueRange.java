package java.time.temporal;

import java.io.Serializable;
import java.time.DateTimeException;

/** The values that a field can have. Either end may depend on the month or year. */
public final class ValueRange implements Serializable {
    private final long min;
    private final long largestMin;
    private final long smallestMax;
    private final long max;

    private ValueRange(long min, long largestMin, long smallestMax, long max) {
        this.min = min;
        this.largestMin = largestMin;
        this.smallestMax = smallestMax;
        this.max = max;
    }

    public static ValueRange of(long min, long max) {
        requireOrder(min, max, "Minimum", "maximum");
        return new ValueRange(min, min, max, max);
    }

    public static ValueRange of(long min, long smallestMax, long max) {
        requireOrder(min, smallestMax, "Minimum", "smallest maximum");
        return of(min, min, smallestMax, max);
    }

    public static ValueRange of(long min, long largestMin, long smallestMax, long max) {
        requireOrder(min, largestMin, "Smallest minimum", "largest minimum");
        requireOrder(smallestMax, max, "Smallest maximum", "largest maximum");
        requireOrder(largestMin, max, "Largest minimum", "largest maximum");
        requireOrder(min, smallestMax, "Smallest minimum", "smallest maximum");
        return new ValueRange(min, largestMin, smallestMax, max);
    }

    private static void requireOrder(long low, long high, String lowName, String highName) {
        if (low > high) {
            throw new IllegalArgumentException(lowName + " value must be less than " + highName + " value");
        }
    }

    public boolean isFixed() {
        return min == largestMin && smallestMax == max;
    }

    public long getMinimum() {
        return min;
    }

    public long getLargestMinimum() {
        return largestMin;
    }

    public long getSmallestMaximum() {
        return smallestMax;
    }

    public long getMaximum() {
        return max;
    }

    public boolean isIntValue() {
        return min >= Integer.MIN_VALUE && max <= Integer.MAX_VALUE;
    }

    public boolean isValidValue(long value) {
        return value >= min && value <= max;
    }

    public boolean isValidIntValue(long value) {
        return isIntValue() && isValidValue(value);
    }

    public long checkValidValue(long value, TemporalField field) {
        if (!isValidValue(value)) {
            throw invalid(value, field);
        }
        return value;
    }

    public int checkValidIntValue(long value, TemporalField field) {
        if (!isValidIntValue(value)) {
            throw invalid(value, field);
        }
        return (int) value;
    }

    private DateTimeException invalid(long value, TemporalField field) {
        return new DateTimeException("Invalid value " + (field == null ? "" : "for " + field + " ") + "(valid values "
                + this + "): " + value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ValueRange that && min == that.min && largestMin == that.largestMin
                && smallestMax == that.smallestMax && max == that.max;
    }

    @Override
    public int hashCode() {
        long mixed = min + (largestMin << 16) + (largestMin >> 48) + (smallestMax << 32) + (smallestMax >> 32)
                + (max << 48) + (max >> 16);
        return (int) (mixed ^ mixed >>> 32);
    }

    @Override
    public String toString() {
        return min + (min == largestMin ? "" : "/" + largestMin) + " - " + (smallestMax == max ? "" : smallestMax + "/")
                + max;
    }
}
