package java.time.temporal;

import java.time.DateTimeException;
import mvm.time.Dates;

/** The parts of dates and times. */
public enum ChronoField implements TemporalField {
    NANO_OF_SECOND(0, 999_999_999),
    MILLI_OF_SECOND(0, 999),
    SECOND_OF_MINUTE(0, 59),
    MINUTE_OF_HOUR(0, 59),
    HOUR_OF_DAY(0, 23),
    NANO_OF_DAY(0, 86_399_999_999_999L),
    SECOND_OF_DAY(0, 86_399),
    DAY_OF_WEEK(1, 7),
    DAY_OF_MONTH(1, 31),
    DAY_OF_YEAR(1, 366),
    EPOCH_DAY(-365_243_219_162L, 365_241_780_471L),
    MONTH_OF_YEAR(1, 12),
    YEAR(-999_999_999, 999_999_999);

    private final long min;
    private final long max;

    ChronoField(long min, long max) {
        this.min = min;
        this.max = max;
    }

    public boolean isTimeBased() {
        return compareTo(DAY_OF_WEEK) < 0;
    }

    public boolean isDateBased() {
        return !isTimeBased();
    }

    public long checkValidValue(long value) {
        if (value < min || value > max) {
            String upper = (this == DAY_OF_MONTH ? "28/" : this == DAY_OF_YEAR ? "365/" : "") + max;
            throw new DateTimeException(
                    "Invalid value for " + this + " (valid values " + min + " - " + upper + "): " + value);
        }
        return value;
    }

    public int checkValidIntValue(long value) {
        return Math.toIntExact(checkValidValue(value));
    }

    @Override
    public String toString() {
        return Dates.titleCase(name());
    }
}
