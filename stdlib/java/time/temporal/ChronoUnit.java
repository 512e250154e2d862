package java.time.temporal;

import java.time.Duration;
import mvm.time.Dates;

/** The units of time. Those from months on have their average length. */
public enum ChronoUnit implements TemporalUnit {
    NANOS(0, 1),
    MICROS(0, 1000),
    MILLIS(0, 1_000_000),
    SECONDS(1, 0),
    MINUTES(60, 0),
    HOURS(3600, 0),
    HALF_DAYS(43_200, 0),
    DAYS(86_400, 0),
    WEEKS(604_800, 0),
    MONTHS(2_629_746, 0),
    YEARS(31_556_952, 0),
    DECADES(315_569_520, 0),
    CENTURIES(3_155_695_200L, 0),
    MILLENNIA(31_556_952_000L, 0);

    private final Duration duration;

    ChronoUnit(long seconds, int nanos) {
        duration = Duration.ofSeconds(seconds, nanos);
    }

    @Override
    public Duration getDuration() {
        return duration;
    }

    public boolean isTimeBased() {
        return compareTo(DAYS) < 0;
    }

    public boolean isDateBased() {
        return !isTimeBased();
    }

    public long between(Temporal start, Temporal end) {
        return start.until(end, this);
    }

    @Override
    public String toString() {
        return Dates.titleCase(name());
    }
}
