package java.time.temporal;

import java.time.LocalDate;
import mvm.time.Dates;

/** The parts of dates and times. */
public enum ChronoField implements TemporalField {
    NANO_OF_SECOND(ChronoUnit.NANOS, 0, 999_999_999),
    NANO_OF_DAY(ChronoUnit.NANOS, 0, 86_399_999_999_999L),
    MICRO_OF_SECOND(ChronoUnit.MICROS, 0, 999_999),
    MILLI_OF_SECOND(ChronoUnit.MILLIS, 0, 999),
    MILLI_OF_DAY(ChronoUnit.MILLIS, 0, 86_399_999),
    SECOND_OF_MINUTE(ChronoUnit.SECONDS, 0, 59),
    SECOND_OF_DAY(ChronoUnit.SECONDS, 0, 86_399),
    MINUTE_OF_HOUR(ChronoUnit.MINUTES, 0, 59),
    MINUTE_OF_DAY(ChronoUnit.MINUTES, 0, 1439),
    HOUR_OF_AMPM(ChronoUnit.HOURS, 0, 11),
    HOUR_OF_DAY(ChronoUnit.HOURS, 0, 23),
    AMPM_OF_DAY(ChronoUnit.HALF_DAYS, 0, 1),
    DAY_OF_WEEK(ChronoUnit.DAYS, 1, 7),
    ALIGNED_DAY_OF_WEEK_IN_MONTH(ChronoUnit.DAYS, 1, 7),
    DAY_OF_MONTH(ChronoUnit.DAYS, 1, 28, 31),
    DAY_OF_YEAR(ChronoUnit.DAYS, 1, 365, 366),
    EPOCH_DAY(ChronoUnit.DAYS, -365_243_219_162L, 365_241_780_471L),
    ALIGNED_WEEK_OF_MONTH(ChronoUnit.WEEKS, 1, 4, 5),
    ALIGNED_WEEK_OF_YEAR(ChronoUnit.WEEKS, 1, 53),
    MONTH_OF_YEAR(ChronoUnit.MONTHS, 1, 12),
    PROLEPTIC_MONTH(ChronoUnit.MONTHS, -11_999_999_988L, 11_999_999_999L),
    YEAR(ChronoUnit.YEARS, -999_999_999, 999_999_999);

    private final ChronoUnit unit;
    private final ValueRange range;

    ChronoField(ChronoUnit unit, long min, long max) {
        this(unit, min, max, max);
    }

    ChronoField(ChronoUnit unit, long min, long smallestMax, long max) {
        this.unit = unit;
        range = ValueRange.of(min, smallestMax, max);
    }

    @Override
    public long getFrom(TemporalAccessor temporal) {
        return temporal.getLong(this);
    }

    @Override
    public TemporalUnit getBaseUnit() {
        return unit;
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
        return switch (this) {
            case DAY_OF_MONTH -> ValueRange.of(1, LocalDate.from(temporal).lengthOfMonth());
            case DAY_OF_YEAR -> ValueRange.of(1, LocalDate.from(temporal).lengthOfYear());
            case ALIGNED_WEEK_OF_MONTH -> ValueRange.of(1, (LocalDate.from(temporal).lengthOfMonth() + 6) / 7);
            default -> range;
        };
    }

    @Override
    public boolean isTimeBased() {
        return unit.isTimeBased();
    }

    public long checkValidValue(long value) {
        return range.checkValidValue(value, this);
    }

    public int checkValidIntValue(long value) {
        return Math.toIntExact(checkValidValue(value));
    }

    @Override
    public String toString() {
        return Dates.titleCase(name()).replace("Ampm", "AmPm");
    }
}
