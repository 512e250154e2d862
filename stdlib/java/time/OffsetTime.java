package java.time;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.util.Objects.requireNonNull;
import static mvm.time.Temporals.NANOS_PER_SECOND;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import mvm.time.Temporals;

/** A time of day at an offset from UTC. */
public final class OffsetTime implements Temporal, TemporalAdjuster, Comparable<OffsetTime>, Serializable {
    public static final OffsetTime MIN = of(LocalTime.MIN, ZoneOffset.MAX);
    public static final OffsetTime MAX = of(LocalTime.MAX, ZoneOffset.MIN);

    private final LocalTime time;
    private final ZoneOffset offset;

    private OffsetTime(LocalTime time, ZoneOffset offset) {
        this.time = requireNonNull(time, "time");
        this.offset = requireNonNull(offset, "offset");
    }

    public static OffsetTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static OffsetTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static OffsetTime now(Clock clock) {
        return ofInstant(requireNonNull(clock, "clock").instant(), clock.getZone());
    }

    public static OffsetTime of(LocalTime time, ZoneOffset offset) {
        return new OffsetTime(time, offset);
    }

    public static OffsetTime of(int hour, int minute, int second, int nano, ZoneOffset offset) {
        return of(LocalTime.of(hour, minute, second, nano), offset);
    }

    public static OffsetTime ofInstant(Instant instant, ZoneId zone) {
        return of(LocalTime.ofInstant(instant, zone), zone.getRules().getOffset(instant));
    }

    public static OffsetTime from(TemporalAccessor temporal) {
        return Temporals.convert("OffsetTime", temporal, source -> of(LocalTime.from(source), ZoneOffset.from(source)));
    }

    public static OffsetTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_OFFSET_TIME);
    }

    public static OffsetTime parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, OffsetTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    private OffsetTime atTime(LocalTime newTime) {
        return of(newTime, offset);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isTimeBased() || field == OFFSET_SECONDS
                : Temporals.supportsCustom(this, field);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isTimeBased() : Temporals.supportsCustom(this, unit);
    }

    @Override
    public long getLong(TemporalField field) {
        return field == OFFSET_SECONDS ? offset.getTotalSeconds() : field instanceof ChronoField ? time.getLong(field)
                : field.getFrom(this);
    }

    public ZoneOffset getOffset() {
        return offset;
    }

    public OffsetTime withOffsetSameLocal(ZoneOffset offset) {
        return of(time, offset);
    }

    public OffsetTime withOffsetSameInstant(ZoneOffset other) {
        return of(time.plusSeconds(other.getTotalSeconds() - offset.getTotalSeconds()), other);
    }

    public LocalTime toLocalTime() {
        return time;
    }

    public int getHour() {
        return time.getHour();
    }

    public int getMinute() {
        return time.getMinute();
    }

    public int getSecond() {
        return time.getSecond();
    }

    public int getNano() {
        return time.getNano();
    }

    @Override
    public OffsetTime with(TemporalAdjuster adjuster) {
        return (OffsetTime) adjuster.adjustInto(this);
    }

    @Override
    public OffsetTime with(TemporalField field, long value) {
        if (field == OFFSET_SECONDS) {
            return of(time, ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value)));
        }
        return field instanceof ChronoField ? atTime(time.with(field, value)) : field.adjustInto(this, value);
    }

    public OffsetTime withHour(int hour) {
        return atTime(time.withHour(hour));
    }

    public OffsetTime withMinute(int minute) {
        return atTime(time.withMinute(minute));
    }

    public OffsetTime withSecond(int second) {
        return atTime(time.withSecond(second));
    }

    public OffsetTime withNano(int nano) {
        return atTime(time.withNano(nano));
    }

    public OffsetTime truncatedTo(TemporalUnit unit) {
        return atTime(time.truncatedTo(unit));
    }

    @Override
    public OffsetTime plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? atTime(time.plus(amount, unit)) : unit.addTo(this, amount);
    }

    @Override
    public OffsetTime plus(TemporalAmount amount) {
        return (OffsetTime) amount.addTo(this);
    }

    @Override
    public OffsetTime minus(TemporalAmount amount) {
        return (OffsetTime) amount.subtractFrom(this);
    }

    @Override
    public OffsetTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public OffsetTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public OffsetTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public OffsetTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public OffsetTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public OffsetTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public OffsetTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public OffsetTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public OffsetTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, null, NANOS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return offset.adjustInto(time.adjustInto(temporal));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        OffsetTime last = from(end);
        return unit instanceof ChronoUnit && unit.isTimeBased() ? (last.utcNanos() - utcNanos()) / unit.getDuration()
                .toNanos() : Temporals.custom(unit).between(this, last);
    }

    public OffsetDateTime atDate(LocalDate date) {
        return OffsetDateTime.of(date, time, offset);
    }

    public long toEpochSecond(LocalDate date) {
        return time.toEpochSecond(date, offset);
    }

    private long utcNanos() {
        return time.toNanoOfDay() - offset.getTotalSeconds() * NANOS_PER_SECOND;
    }

    private int compareInstants(OffsetTime other) {
        return Long.compare(utcNanos(), other.utcNanos());
    }

    @Override
    public int compareTo(OffsetTime other) {
        return isEqual(other) ? time.compareTo(other.time) : compareInstants(other);
    }

    public boolean isAfter(OffsetTime other) {
        return compareInstants(other) > 0;
    }

    public boolean isBefore(OffsetTime other) {
        return compareInstants(other) < 0;
    }

    public boolean isEqual(OffsetTime other) {
        return compareInstants(other) == 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OffsetTime that && time.equals(that.time) && offset.equals(that.offset);
    }

    @Override
    public int hashCode() {
        return time.hashCode() ^ offset.hashCode();
    }

    @Override
    public String toString() {
        return time.toString() + offset;
    }
}
