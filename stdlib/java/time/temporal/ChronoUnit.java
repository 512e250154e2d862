package java.time.temporal;

import java.time.Duration;

/** The standard units. A year is estimated as the mean Gregorian one. */
public enum ChronoUnit implements TemporalUnit {
    NANOS("Nanos", 0, 1),
    MICROS("Micros", 0, 1000),
    MILLIS("Millis", 0, 1_000_000),
    SECONDS("Seconds", 1, 0),
    MINUTES("Minutes", 60, 0),
    HOURS("Hours", 3600, 0),
    HALF_DAYS("HalfDays", 43_200, 0),
    DAYS("Days", 86_400, 0),
    WEEKS("Weeks", 604_800, 0),
    MONTHS("Months", 2_629_746, 0),
    YEARS("Years", 31_556_952, 0),
    DECADES("Decades", 315_569_520, 0),
    CENTURIES("Centuries", 3_155_695_200L, 0),
    MILLENNIA("Millennia", 31_556_952_000L, 0),
    ERAS("Eras", 31_556_952_000_000_000L, 0),
    FOREVER("Forever", Long.MAX_VALUE, 999_999_999);

    private final String label;
    private final Duration length;

    ChronoUnit(String label, long seconds, int nanos) {
        this.label = label;
        length = new Duration(seconds, nanos);
    }

    @Override
    public Duration getDuration() {
        return length;
    }

    @Override
    public boolean isDurationEstimated() {
        return !isTimeBased();
    }

    @Override
    public boolean isDateBased() {
        return !isTimeBased() && this != FOREVER;
    }

    @Override
    public boolean isTimeBased() {
        return ordinal() < DAYS.ordinal();
    }

    @Override
    public boolean isSupportedBy(Temporal temporal) {
        return temporal.isSupported(this);
    }

    @Override
    public <R extends Temporal> R addTo(R temporal, long amount) {
        return (R) temporal.plus(amount, this);
    }

    @Override
    public long between(Temporal start, Temporal end) {
        return start.until(end, this);
    }

    @Override
    public String toString() {
        return label;
    }
}
