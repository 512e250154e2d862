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

/** A day and a time of day. The present one is that of UTC. */
public final class LocalDateTime implements Temporal, Comparable<LocalDateTime>, FormatsItself {
    private final LocalDate date;
    private final LocalTime time;

    private LocalDateTime(LocalDate date, LocalTime time) {
        this.date = date;
        this.time = time;
    }

    public static LocalDateTime of(LocalDate date, LocalTime time) {
        return new LocalDateTime(date, time);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute));
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second));
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second, nano));
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute));
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second));
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second, int nano) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second, nano));
    }

    public static LocalDateTime now() {
        return LocalDate.EPOCH.atStartOfDay().plus(System.currentTimeMillis(), ChronoUnit.MILLIS);
    }

    public static LocalDateTime ofEpochSecond(long seconds, int nanos, ZoneOffset offset) {
        return ofInstant(Instant.ofEpochSecond(seconds, nanos), offset);
    }

    public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
        long seconds = instant.getEpochSecond() + zone.offsetSeconds();
        return LocalDate.EPOCH.atStartOfDay().plusSeconds(seconds).plusNanos(instant.getNano());
    }

    public static LocalDateTime from(TemporalAccessor temporal) {
        return of(LocalDate.from(temporal), LocalTime.from(temporal));
    }

    public static LocalDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    public static LocalDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDateTime::from);
    }

    public LocalDate toLocalDate() {
        return date;
    }

    public LocalTime toLocalTime() {
        return time;
    }

    public long toEpochSecond(ZoneOffset offset) {
        return sinceEpoch().getSeconds() - offset.getTotalSeconds();
    }

    public Instant toInstant(ZoneOffset offset) {
        return Instant.ofEpochSecond(toEpochSecond(offset), getNano());
    }

    public int getYear() {
        return date.getYear();
    }

    public Month getMonth() {
        return date.getMonth();
    }

    public int getMonthValue() {
        return date.getMonthValue();
    }

    public int getDayOfMonth() {
        return date.getDayOfMonth();
    }

    public int getDayOfYear() {
        return date.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return date.getDayOfWeek();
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
    public long getLong(TemporalField field) {
        return field.isTimeBased() ? time.getLong(field) : date.getLong(field);
    }

    @Override
    public LocalDateTime with(TemporalField field, long value) {
        return field.isTimeBased() ? of(date, time.with(field, value)) : of(date.with(field, value), time);
    }

    Duration sinceEpoch() {
        return Duration.ofDays(date.toEpochDay()).plusNanos(time.toNanoOfDay());
    }

    @Override
    public LocalDateTime plus(long amount, TemporalUnit unit) {
        if (((ChronoUnit) unit).isDateBased()) {
            return of(date.plus(amount, unit), time);
        }
        long days = Math.floorDiv(sinceEpoch().plus(amount, unit).getSeconds(), Dates.SECONDS_PER_DAY);
        return of(LocalDate.ofEpochDay(days), time.plus(amount, unit));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        LocalDateTime last = from(end);
        if (((ChronoUnit) unit).isTimeBased()) {
            return last.sinceEpoch().minus(sinceEpoch()).dividedBy(unit.getDuration());
        }
        int direction = Integer.signum(last.date.compareTo(date));
        boolean lastIsPartial = direction * last.time.compareTo(time) < 0;
        return date.until(lastIsPartial ? last.date.minusDays(direction) : last.date, unit);
    }

    public LocalDateTime truncatedTo(TemporalUnit unit) {
        return of(date, time.truncatedTo(unit));
    }

    public boolean isEqual(LocalDateTime other) {
        return equals(other);
    }

    public LocalDateTime withYear(int value) {
        return with(ChronoField.YEAR, value);
    }

    public LocalDateTime withMonth(int value) {
        return with(ChronoField.MONTH_OF_YEAR, value);
    }

    public LocalDateTime withDayOfMonth(int value) {
        return with(ChronoField.DAY_OF_MONTH, value);
    }

    public LocalDateTime withDayOfYear(int value) {
        return with(ChronoField.DAY_OF_YEAR, value);
    }

    public LocalDateTime withHour(int value) {
        return with(ChronoField.HOUR_OF_DAY, value);
    }

    public LocalDateTime withMinute(int value) {
        return with(ChronoField.MINUTE_OF_HOUR, value);
    }

    public LocalDateTime withSecond(int value) {
        return with(ChronoField.SECOND_OF_MINUTE, value);
    }

    public LocalDateTime withNano(int value) {
        return with(ChronoField.NANO_OF_SECOND, value);
    }

    public LocalDateTime plusDays(long amount) {
        return plus(amount, ChronoUnit.DAYS);
    }

    public LocalDateTime minusDays(long amount) {
        return plus(-amount, ChronoUnit.DAYS);
    }

    public LocalDateTime plusWeeks(long amount) {
        return plus(amount, ChronoUnit.WEEKS);
    }

    public LocalDateTime minusWeeks(long amount) {
        return plus(-amount, ChronoUnit.WEEKS);
    }

    public LocalDateTime plusMonths(long amount) {
        return plus(amount, ChronoUnit.MONTHS);
    }

    public LocalDateTime minusMonths(long amount) {
        return plus(-amount, ChronoUnit.MONTHS);
    }

    public LocalDateTime plusYears(long amount) {
        return plus(amount, ChronoUnit.YEARS);
    }

    public LocalDateTime minusYears(long amount) {
        return plus(-amount, ChronoUnit.YEARS);
    }

    public LocalDateTime plusHours(long amount) {
        return plus(amount, ChronoUnit.HOURS);
    }

    public LocalDateTime minusHours(long amount) {
        return plus(-amount, ChronoUnit.HOURS);
    }

    public LocalDateTime plusMinutes(long amount) {
        return plus(amount, ChronoUnit.MINUTES);
    }

    public LocalDateTime minusMinutes(long amount) {
        return plus(-amount, ChronoUnit.MINUTES);
    }

    public LocalDateTime plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public LocalDateTime minusSeconds(long amount) {
        return plus(-amount, ChronoUnit.SECONDS);
    }

    public LocalDateTime plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public LocalDateTime minusNanos(long amount) {
        return plus(-amount, ChronoUnit.NANOS);
    }

    public LocalDateTime minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public LocalDateTime plus(TemporalAmount amount) {
        return (LocalDateTime) amount.addTo(this);
    }

    public LocalDateTime minus(TemporalAmount amount) {
        return (LocalDateTime) amount.subtractFrom(this);
    }

    public LocalDateTime with(TemporalAdjuster adjuster) {
        return (LocalDateTime) adjuster.adjustInto(this);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    String formatAs(char conversion, int detail) {
        return conversion == 't' ? TimePattern.formatSpecifier(this, (char) detail) : null;
    }

    public boolean isBefore(LocalDateTime other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(LocalDateTime other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(LocalDateTime other) {
        return date.equals(other.date) ? time.compareTo(other.time) : date.compareTo(other.date);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDateTime && compareTo((LocalDateTime) other) == 0;
    }

    @Override
    public int hashCode() {
        return date.hashCode() ^ time.hashCode();
    }

    @Override
    public String toString() {
        return date + "T" + time;
    }
}
