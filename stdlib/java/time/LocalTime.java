package java.time;

import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_DAY;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.util.Objects.requireNonNull;
import static mvm.time.Temporals.NANOS_PER_DAY;
import static mvm.time.Temporals.NANOS_PER_SECOND;
import static mvm.time.Temporals.SECONDS_PER_DAY;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import mvm.time.Temporals;

/** A time of day, to the nanosecond. */
public final class LocalTime implements Temporal, TemporalAdjuster, Comparable<LocalTime>, Serializable {
    public static final LocalTime MIN = new LocalTime(0);
    public static final LocalTime MAX = new LocalTime(NANOS_PER_DAY - 1);
    public static final LocalTime MIDNIGHT = MIN;
    public static final LocalTime NOON = new LocalTime(NANOS_PER_DAY / 2);

    private final long nanoOfDay;

    private LocalTime(long nanoOfDay) {
        this.nanoOfDay = nanoOfDay;
    }

    public static LocalTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalTime now(Clock clock) {
        return ofInstant(requireNonNull(clock, "clock").instant(), clock.getZone());
    }

    public static LocalTime of(int hour, int minute) {
        return of(hour, minute, 0, 0);
    }

    public static LocalTime of(int hour, int minute, int second) {
        return of(hour, minute, second, 0);
    }

    public static LocalTime of(int hour, int minute, int second, int nano) {
        long seconds = 3600 * HOUR_OF_DAY.checkValidValue(hour) + 60 * MINUTE_OF_HOUR.checkValidValue(minute)
                + SECOND_OF_MINUTE.checkValidValue(second);
        return ofNanoOfDay(seconds * NANOS_PER_SECOND + NANO_OF_SECOND.checkValidValue(nano));
    }

    public static LocalTime ofInstant(Instant instant, ZoneId zone) {
        long seconds = requireNonNull(instant, "instant").getEpochSecond() + requireNonNull(zone, "zone").getRules()
                .getOffset(instant).getTotalSeconds();
        return ofNanoOfDay(Math.floorMod(seconds, SECONDS_PER_DAY) * NANOS_PER_SECOND + instant.getNano());
    }

    public static LocalTime ofSecondOfDay(long second) {
        return ofNanoOfDay(SECOND_OF_DAY.checkValidValue(second) * NANOS_PER_SECOND);
    }

    public static LocalTime ofNanoOfDay(long nano) {
        return nano == 0 ? MIDNIGHT : nano == NOON.nanoOfDay ? NOON : new LocalTime(NANO_OF_DAY.checkValidValue(nano));
    }

    public static LocalTime from(TemporalAccessor temporal) {
        return Temporals.obtain("LocalTime", temporal, TemporalQueries.localTime());
    }

    public static LocalTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_TIME);
    }

    public static LocalTime parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, LocalTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isTimeBased() : Temporals.supportsCustom(this, field);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isTimeBased() : Temporals.supportsCustom(this, unit);
    }

    @Override
    public int get(TemporalField field) {
        return Temporals.narrow(this, field);
    }

    @Override
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField && field.isTimeBased())) {
            return Temporals.custom(field).getFrom(this);
        }
        long value = count(field);
        return value < field.range().getMinimum() ? field.range().getMaximum() : value;
    }

    /** A standard field, counted from 0 even where a clock shows 12 or 24. */
    private long count(TemporalField field) {
        return nanoOfDay % nanosIn(field.getRangeUnit()) / nanosIn(field.getBaseUnit());
    }

    private static long nanosIn(TemporalUnit unit) {
        return unit.getDuration().getSeconds() * NANOS_PER_SECOND + unit.getDuration().getNano();
    }

    public int getHour() {
        return toSecondOfDay() / 3600;
    }

    public int getMinute() {
        return toSecondOfDay() / 60 % 60;
    }

    public int getSecond() {
        return toSecondOfDay() % 60;
    }

    public int getNano() {
        return (int) (nanoOfDay % NANOS_PER_SECOND);
    }

    @Override
    public LocalTime with(TemporalAdjuster adjuster) {
        return (LocalTime) adjuster.adjustInto(this);
    }

    @Override
    public LocalTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField standard)) {
            return field.adjustInto(this, value);
        }
        standard.checkValidValue(value);
        if (!field.isTimeBased()) {
            throw Temporals.unsupported(field);
        }
        long step = nanosIn(field.getBaseUnit());
        // Milliseconds and microseconds replace the whole fraction.
        long kept = step < NANOS_PER_SECOND ? nanoOfDay - nanoOfDay % step : nanoOfDay;
        return ofNanoOfDay(kept + value * step % nanosIn(field.getRangeUnit()) - count(field) * step);
    }

    public LocalTime withHour(int hour) {
        return with(HOUR_OF_DAY, hour);
    }

    public LocalTime withMinute(int minute) {
        return with(MINUTE_OF_HOUR, minute);
    }

    public LocalTime withSecond(int second) {
        return with(SECOND_OF_MINUTE, second);
    }

    public LocalTime withNano(int nano) {
        return with(NANO_OF_SECOND, nano);
    }

    public LocalTime truncatedTo(TemporalUnit unit) {
        return ofNanoOfDay(nanoOfDay - nanoOfDay % Temporals.truncationNanos(unit));
    }

    @Override
    public LocalTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit && unit.isTimeBased())) {
            return Temporals.custom(unit).addTo(this, amount);
        }
        long step = nanosIn(unit);
        return ofNanoOfDay(Math.floorMod(nanoOfDay + amount % (NANOS_PER_DAY / step) * step, NANOS_PER_DAY));
    }

    @Override
    public LocalTime plus(TemporalAmount amount) {
        return (LocalTime) amount.addTo(this);
    }

    @Override
    public LocalTime minus(TemporalAmount amount) {
        return (LocalTime) amount.subtractFrom(this);
    }

    @Override
    public LocalTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public LocalTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public LocalTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public LocalTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public LocalTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public LocalTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public LocalTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public LocalTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public LocalTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, null, NANOS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(NANO_OF_DAY, nanoOfDay);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        LocalTime last = from(end);
        return unit instanceof ChronoUnit && unit.isTimeBased() ? (last.nanoOfDay - nanoOfDay) / nanosIn(unit)
                : Temporals.custom(unit).between(this, last);
    }

    public LocalDateTime atDate(LocalDate date) {
        return LocalDateTime.of(date, this);
    }

    public OffsetTime atOffset(ZoneOffset offset) {
        return OffsetTime.of(this, offset);
    }

    public int toSecondOfDay() {
        return (int) (nanoOfDay / NANOS_PER_SECOND);
    }

    public long toNanoOfDay() {
        return nanoOfDay;
    }

    public long toEpochSecond(LocalDate date, ZoneOffset offset) {
        return atDate(date).toEpochSecond(offset);
    }

    @Override
    public int compareTo(LocalTime other) {
        return Long.compare(nanoOfDay, other.nanoOfDay);
    }

    public boolean isAfter(LocalTime other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(LocalTime other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalTime that && nanoOfDay == that.nanoOfDay;
    }

    @Override
    public int hashCode() {
        return (int) (nanoOfDay ^ nanoOfDay >>> 32);
    }

    @Override
    public String toString() {
        return text(getSecond() > 0 || getNano() > 0);
    }

    /** The fraction has as many groups of three digits as it needs. */
    String text(boolean withSeconds) {
        int nano = getNano();
        String fraction = nano == 0 ? "" : "." + Temporals.digits(nano, 9).substring(0, nano % 1_000_000 == 0 ? 3
                : nano % 1000 == 0 ? 6 : 9);
        return Temporals.digits(getHour(), 2) + ":" + Temporals.digits(getMinute(), 2) + (withSeconds
                ? ":" + Temporals.digits(getSecond(), 2) + fraction : "");
    }
}
