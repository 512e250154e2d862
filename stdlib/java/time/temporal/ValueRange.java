package java.time.temporal;

import java.time.DateTimeException;

/** The values that a field can have. The greatest may depend on the month or year. */
public final class ValueRange {
    private final long min;
    private final long smallestMax;
    private final long max;

    private ValueRange(long min, long smallestMax, long max) {
        this.min = min;
        this.smallestMax = smallestMax;
        this.max = max;
    }

    public static ValueRange of(long min, long max) {
        return of(min, max, max);
    }

    public static ValueRange of(long min, long smallestMax, long max) {
        return new ValueRange(min, smallestMax, max);
    }

    public long getMinimum() {
        return min;
    }

    public long getSmallestMaximum() {
        return smallestMax;
    }

    public long getMaximum() {
        return max;
    }

    public boolean isValidValue(long value) {
        return value >= min && value <= max;
    }

    public long checkValidValue(long value, TemporalField field) {
        if (!isValidValue(value)) {
            throw new DateTimeException("Invalid value for " + field + " (valid values " + this + "): " + value);
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ValueRange && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return min + " - " + (smallestMax == max ? "" : smallestMax + "/") + max;
    }
}
