package java.time.temporal;

/** A part of a date or time. */
public interface TemporalField {
    long getFrom(TemporalAccessor temporal);

    /** What the field counts. */
    TemporalUnit getBaseUnit();

    ValueRange range();

    /** The range in the month or year of {@code temporal}. */
    ValueRange rangeRefinedBy(TemporalAccessor temporal);

    boolean isTimeBased();

    default boolean isDateBased() {
        return !isTimeBased();
    }
}
