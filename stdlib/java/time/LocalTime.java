package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import mvm.FormatsItself;
import mvm.time.Dates;
import mvm.time.TimePattern;

/** A time of day. */
public final class LocalTime implements Temporal, TemporalAdjuster, Comparable<LocalTime>, FormatsItself {
    public static final LocalTime MIDNIGHT = new LocalTime(0);
    public static final LocalTime NOON = new LocalTime(Dates.NANOS_PER_DAY / 2);
    public static final LocalTime MIN = MIDNIGHT;
    public static final LocalTime MAX = new LocalTime(Dates.NANOS_PER_DAY - 1);

    private final long nanoOfDay;

    private LocalTime(long nanoOfDay) {
        this.nanoOfDay = nanoOfDay;
    }

    public static LocalTime of(int hour, int minute) {
        return of(hour, minute, 0, 0);
    }

    public static LocalTime of(int hour, int minute, int second) {
        return of(hour, minute, second, 0);
    }

    public static LocalTime of(int hour, int minute, int second, int nano) {
        return MIDNIGHT.withHour(hour).withMinute(minute).withSecond(second).withNano(nano);
    }

    public static LocalTime ofSecondOfDay(long second) {
        return MIDNIGHT.with(ChronoField.SECOND_OF_DAY, second);
    }

    public static LocalTime ofNanoOfDay(long nano) {
        return MIDNIGHT.with(ChronoField.NANO_OF_DAY, nano);
    }

    public static LocalTime now() {
        return LocalDateTime.now().toLocalTime();
    }

    public static LocalTime from(TemporalAccessor temporal) {
        return ofNanoOfDay(temporal.getLong(ChronoField.NANO_OF_DAY));
    }

    public static LocalTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_TIME);
    }

    public static LocalTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalTime::from);
    }

    public int getHour() {
        return get(ChronoField.HOUR_OF_DAY);
    }

    public int getMinute() {
        return get(ChronoField.MINUTE_OF_HOUR);
    }

    public int getSecond() {
        return get(ChronoField.SECOND_OF_MINUTE);
    }

    public int getNano() {
        return get(ChronoField.NANO_OF_SECOND);
    }

    public int toSecondOfDay() {
        return get(ChronoField.SECOND_OF_DAY);
    }

    public long toNanoOfDay() {
        return nanoOfDay;
    }

    private static long nanosIn(TemporalField field) {
        if (!field.isTimeBased()) {
            throw Dates.unsupported(field);
        }
        return field.getBaseUnit().getDuration().toNanos();
    }

    private static long nanosIn(TemporalUnit unit) {
        if (((ChronoUnit) unit).isDateBased()) {
            throw Dates.unsupported(unit);
        }
        return unit.getDuration().toNanos();
    }

    @Override
    public long getLong(TemporalField field) {
        return nanoOfDay / nanosIn(field) % (field.range().getMaximum() + 1);
    }

    @Override
    public LocalTime with(TemporalField field, long value) {
        long change = ((ChronoField) field).checkValidValue(value) - getLong(field);
        return new LocalTime(nanoOfDay + change * nanosIn(field));
    }

    @Override
    public LocalTime plus(long amount, TemporalUnit unit) {
        long nanos = amount % (Dates.NANOS_PER_DAY / nanosIn(unit)) * nanosIn(unit);
        return new LocalTime(Math.floorMod(nanoOfDay + nanos, Dates.NANOS_PER_DAY));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return (from(end).nanoOfDay - nanoOfDay) / nanosIn(unit);
    }

    public LocalTime truncatedTo(TemporalUnit unit) {
        return new LocalTime(nanoOfDay - nanoOfDay % unit.getDuration().toNanos());
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.NANO_OF_DAY, nanoOfDay);
    }

    public LocalDateTime atDate(LocalDate date) {
        return date.atTime(this);
    }

    public LocalTime withHour(int value) {
        return with(ChronoField.HOUR_OF_DAY, value);
    }

    public LocalTime withMinute(int value) {
        return with(ChronoField.MINUTE_OF_HOUR, value);
    }

    public LocalTime withSecond(int value) {
        return with(ChronoField.SECOND_OF_MINUTE, value);
    }

    public LocalTime withNano(int value) {
        return with(ChronoField.NANO_OF_SECOND, value);
    }

    public LocalTime plusHours(long amount) {
        return plus(amount, ChronoUnit.HOURS);
    }

    public LocalTime minusHours(long amount) {
        return plus(-amount, ChronoUnit.HOURS);
    }

    public LocalTime plusMinutes(long amount) {
        return plus(amount, ChronoUnit.MINUTES);
    }

    public LocalTime minusMinutes(long amount) {
        return plus(-amount, ChronoUnit.MINUTES);
    }

    public LocalTime plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public LocalTime minusSeconds(long amount) {
        return plus(-amount, ChronoUnit.SECONDS);
    }

    public LocalTime plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public LocalTime minusNanos(long amount) {
        return plus(-amount, ChronoUnit.NANOS);
    }

    public LocalTime minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public LocalTime plus(TemporalAmount amount) {
        return (LocalTime) amount.addTo(this);
    }

    public LocalTime minus(TemporalAmount amount) {
        return (LocalTime) amount.subtractFrom(this);
    }

    public LocalTime with(TemporalAdjuster adjuster) {
        return (LocalTime) adjuster.adjustInto(this);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    String formatAs(char conversion, int detail) {
        return conversion == 't' ? TimePattern.formatSpecifier(this, (char) detail) : null;
    }

    public boolean isBefore(LocalTime other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(LocalTime other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(LocalTime other) {
        return Long.compare(nanoOfDay, other.nanoOfDay);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalTime && compareTo((LocalTime) other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(nanoOfDay);
    }

    @Override
    public String toString() {
        String text = Dates.digits(getHour(), 2) + ":" + Dates.digits(getMinute(), 2);
        return getSecond() + getNano() == 0 ? text
                : text + ":" + Dates.digits(getSecond(), 2) + Dates.fraction(getNano());
    }
}
