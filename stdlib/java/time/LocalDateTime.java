package java.time;

import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;
import static java.util.Objects.requireNonNull;
import static mvm.time.Temporals.NANOS_PER_DAY;
import static mvm.time.Temporals.NANOS_PER_SECOND;
import static mvm.time.Temporals.SECONDS_PER_DAY;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import mvm.time.Temporals;

/** A date with a time of day, in no zone. */
public final class LocalDateTime implements Temporal, TemporalAdjuster, ChronoLocalDateTime<LocalDate>, Serializable {
    public static final LocalDateTime MIN = new LocalDateTime(LocalDate.MIN, LocalTime.MIN);
    public static final LocalDateTime MAX = new LocalDateTime(LocalDate.MAX, LocalTime.MAX);

    private final LocalDate date;
    private final LocalTime time;

    private LocalDateTime(LocalDate date, LocalTime time) {
        this.date = date;
        this.time = time;
    }

    public static LocalDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDateTime now(Clock clock) {
        return ofInstant(requireNonNull(clock, "clock").instant(), clock.getZone());
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
        return of(year, month, day, hour, minute, 0, 0);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
        return of(year, month, day, hour, minute, second, 0);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second, int nano) {
        return new LocalDateTime(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second, nano));
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
        return of(year, month, day, hour, minute, 0, 0);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
        return of(year, month, day, hour, minute, second, 0);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
        return new LocalDateTime(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second, nano));
    }

    public static LocalDateTime of(LocalDate date, LocalTime time) {
        return new LocalDateTime(requireNonNull(date, "date"), requireNonNull(time, "time"));
    }

    public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
        return ofEpochSecond(requireNonNull(instant, "instant").getEpochSecond(), instant.getNano(),
                requireNonNull(zone, "zone").getRules().getOffset(instant));
    }

    public static LocalDateTime ofEpochSecond(long second, int nano, ZoneOffset offset) {
        long local = second + requireNonNull(offset, "offset").getTotalSeconds();
        long nanoOfDay = Math.floorMod(local, SECONDS_PER_DAY) * NANOS_PER_SECOND
                + NANO_OF_SECOND.checkValidValue(nano);
        return new LocalDateTime(LocalDate.ofEpochDay(Math.floorDiv(local, SECONDS_PER_DAY)),
                LocalTime.ofNanoOfDay(nanoOfDay));
    }

    public static LocalDateTime from(TemporalAccessor temporal) {
        return temporal instanceof LocalDateTime same ? same : Temporals.convert("LocalDateTime", temporal,
                source -> of(LocalDate.from(source), LocalTime.from(source)));
    }

    public static LocalDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    public static LocalDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, LocalDateTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    private LocalDateTime onDate(LocalDate newDate) {
        return new LocalDateTime(newDate, time);
    }

    private LocalDateTime atTime(LocalTime newTime) {
        return new LocalDateTime(date, newTime);
    }

    /** The half that has a standard field. */
    private TemporalAccessor holder(TemporalField field) {
        return field.isTimeBased() ? time : date;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? holder(field).isSupported(field) : Temporals.supportsCustom(this, field);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return field instanceof ChronoField ? holder(field).range(field) : field.rangeRefinedBy(this);
    }

    @Override
    public int get(TemporalField field) {
        return Temporals.narrow(this, field);
    }

    @Override
    public long getLong(TemporalField field) {
        return field instanceof ChronoField ? holder(field).getLong(field) : field.getFrom(this);
    }

    @Override
    public LocalDate toLocalDate() {
        return date;
    }

    @Override
    public LocalTime toLocalTime() {
        return time;
    }

    public int getYear() {
        return date.getYear();
    }

    public int getMonthValue() {
        return date.getMonthValue();
    }

    public Month getMonth() {
        return date.getMonth();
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
    public LocalDateTime with(TemporalAdjuster adjuster) {
        return (LocalDateTime) adjuster.adjustInto(this);
    }

    @Override
    public LocalDateTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField)) {
            return field.adjustInto(this, value);
        }
        return field.isTimeBased() ? atTime(time.with(field, value)) : onDate(date.with(field, value));
    }

    public LocalDateTime withHour(int hour) {
        return atTime(time.withHour(hour));
    }

    public LocalDateTime withMinute(int minute) {
        return atTime(time.withMinute(minute));
    }

    public LocalDateTime withSecond(int second) {
        return atTime(time.withSecond(second));
    }

    public LocalDateTime withNano(int nano) {
        return atTime(time.withNano(nano));
    }

    public LocalDateTime truncatedTo(TemporalUnit unit) {
        return atTime(time.truncatedTo(unit));
    }

    @Override
    public LocalDateTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        if (!unit.isTimeBased()) {
            return onDate(date.plus(amount, unit));
        }
        long step = unit.getDuration().toNanos();
        long perDay = NANOS_PER_DAY / step;
        long days = amount / perDay + Math.floorDiv(time.toNanoOfDay() + amount % perDay * step, NANOS_PER_DAY);
        return new LocalDateTime(date.plusDays(days), time.plus(amount, unit));
    }

    @Override
    public LocalDateTime plus(TemporalAmount amount) {
        return (LocalDateTime) amount.addTo(this);
    }

    @Override
    public LocalDateTime minus(TemporalAmount amount) {
        return (LocalDateTime) amount.subtractFrom(this);
    }

    @Override
    public LocalDateTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public LocalDateTime plusYears(long years) {
        return onDate(date.plusYears(years));
    }

    public LocalDateTime minusYears(long years) {
        return minus(years, YEARS);
    }

    public LocalDateTime plusMonths(long months) {
        return onDate(date.plusMonths(months));
    }

    public LocalDateTime minusMonths(long months) {
        return minus(months, MONTHS);
    }

    public LocalDateTime plusWeeks(long weeks) {
        return onDate(date.plusWeeks(weeks));
    }

    public LocalDateTime minusWeeks(long weeks) {
        return minus(weeks, WEEKS);
    }

    public LocalDateTime plusDays(long days) {
        return onDate(date.plusDays(days));
    }

    public LocalDateTime minusDays(long days) {
        return minus(days, DAYS);
    }

    public LocalDateTime withYear(int year) {
        return onDate(date.withYear(year));
    }

    public LocalDateTime withMonth(int month) {
        return onDate(date.withMonth(month));
    }

    public LocalDateTime withDayOfMonth(int day) {
        return onDate(date.withDayOfMonth(day));
    }

    public LocalDateTime withDayOfYear(int day) {
        return onDate(date.withDayOfYear(day));
    }

    public LocalDateTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public LocalDateTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public LocalDateTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public LocalDateTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public LocalDateTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public LocalDateTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public LocalDateTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public LocalDateTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        LocalDateTime last = from(end);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, last);
        }
        if (unit.isTimeBased()) {
            return Temporals.countUnits(last.toEpochSecond(ZoneOffset.UTC) - toEpochSecond(ZoneOffset.UTC),
                    last.getNano() - getNano(), unit);
        }
        int direction = Integer.signum(last.date.compareTo(date));
        boolean lastDayIsPartial = direction * last.time.compareTo(time) < 0;
        return date.until(lastDayIsPartial ? last.date.plusDays(-direction) : last.date, unit);
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.of(this, offset);
    }

    @Override
    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.of(this, zone);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDateTime that && date.equals(that.date) && time.equals(that.time);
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
