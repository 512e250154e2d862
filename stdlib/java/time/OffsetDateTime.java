package java.time;

import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.chrono.IsoChronology;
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
import java.time.temporal.ValueRange;
import java.util.Comparator;
import mvm.time.Temporals;

/** A date and time at an offset from UTC. */
public final class OffsetDateTime implements Temporal, TemporalAdjuster, Comparable<OffsetDateTime>, Serializable {
    public static final OffsetDateTime MIN = of(LocalDateTime.MIN, ZoneOffset.MAX);
    public static final OffsetDateTime MAX = of(LocalDateTime.MAX, ZoneOffset.MIN);

    private final LocalDateTime local;
    private final ZoneOffset offset;

    private OffsetDateTime(LocalDateTime dateTime, ZoneOffset offset) {
        local = requireNonNull(dateTime, "dateTime");
        this.offset = requireNonNull(offset, "offset");
    }

    public static Comparator<OffsetDateTime> timeLineOrder() {
        return OffsetDateTime::compareInstants;
    }

    public static OffsetDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static OffsetDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static OffsetDateTime now(Clock clock) {
        return ofInstant(requireNonNull(clock, "clock").instant(), clock.getZone());
    }

    public static OffsetDateTime of(LocalDate date, LocalTime time, ZoneOffset offset) {
        return of(LocalDateTime.of(date, time), offset);
    }

    public static OffsetDateTime of(LocalDateTime dateTime, ZoneOffset offset) {
        return new OffsetDateTime(dateTime, offset);
    }

    public static OffsetDateTime of(int year, int month, int day, int hour, int minute, int second, int nano,
            ZoneOffset offset) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), offset);
    }

    public static OffsetDateTime ofInstant(Instant instant, ZoneId zone) {
        return of(LocalDateTime.ofInstant(instant, zone), zone.getRules().getOffset(instant));
    }

    public static OffsetDateTime from(TemporalAccessor temporal) {
        return Temporals.convert("OffsetDateTime", temporal, source -> {
            ZoneOffset offset = ZoneOffset.from(source);
            LocalDate date = source.query(TemporalQueries.localDate());
            LocalTime time = source.query(TemporalQueries.localTime());
            return date != null && time != null ? of(date, time, offset) : ofInstant(Instant.from(source), offset);
        });
    }

    public static OffsetDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }

    public static OffsetDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, OffsetDateTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    private OffsetDateTime atLocal(LocalDateTime dateTime) {
        return of(dateTime, offset);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField || Temporals.supportsCustom(this, field);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit != FOREVER : Temporals.supportsCustom(this, unit);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return field instanceof ChronoField && field.isDateBased() ? local.range(field) : Temporal.super.range(field);
    }

    @Override
    public int get(TemporalField field) {
        return Temporals.narrow(this, field);
    }

    @Override
    public long getLong(TemporalField field) {
        if (field == INSTANT_SECONDS || field == OFFSET_SECONDS) {
            return field == INSTANT_SECONDS ? toEpochSecond() : offset.getTotalSeconds();
        }
        return field instanceof ChronoField ? local.getLong(field) : field.getFrom(this);
    }

    public ZoneOffset getOffset() {
        return offset;
    }

    public OffsetDateTime withOffsetSameLocal(ZoneOffset offset) {
        return of(local, offset);
    }

    public OffsetDateTime withOffsetSameInstant(ZoneOffset other) {
        return of(local.plusSeconds(other.getTotalSeconds() - offset.getTotalSeconds()), other);
    }

    public LocalDateTime toLocalDateTime() {
        return local;
    }

    public LocalDate toLocalDate() {
        return local.toLocalDate();
    }

    public LocalTime toLocalTime() {
        return local.toLocalTime();
    }

    public int getYear() {
        return local.getYear();
    }

    public int getMonthValue() {
        return local.getMonthValue();
    }

    public Month getMonth() {
        return local.getMonth();
    }

    public int getDayOfMonth() {
        return local.getDayOfMonth();
    }

    public int getDayOfYear() {
        return local.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return local.getDayOfWeek();
    }

    public int getHour() {
        return local.getHour();
    }

    public int getMinute() {
        return local.getMinute();
    }

    public int getSecond() {
        return local.getSecond();
    }

    public int getNano() {
        return local.getNano();
    }

    @Override
    public OffsetDateTime with(TemporalAdjuster adjuster) {
        return adjuster instanceof Instant instant ? ofInstant(instant, offset)
                : (OffsetDateTime) adjuster.adjustInto(this);
    }

    @Override
    public OffsetDateTime with(TemporalField field, long value) {
        if (field == INSTANT_SECONDS) {
            return ofInstant(Instant.ofEpochSecond(value, getNano()), offset);
        }
        if (field == OFFSET_SECONDS) {
            return of(local, ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value)));
        }
        return field instanceof ChronoField ? atLocal(local.with(field, value)) : field.adjustInto(this, value);
    }

    public OffsetDateTime withHour(int hour) {
        return atLocal(local.withHour(hour));
    }

    public OffsetDateTime withMinute(int minute) {
        return atLocal(local.withMinute(minute));
    }

    public OffsetDateTime withSecond(int second) {
        return atLocal(local.withSecond(second));
    }

    public OffsetDateTime withNano(int nano) {
        return atLocal(local.withNano(nano));
    }

    public OffsetDateTime truncatedTo(TemporalUnit unit) {
        return atLocal(local.truncatedTo(unit));
    }

    @Override
    public OffsetDateTime plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? atLocal(local.plus(amount, unit)) : unit.addTo(this, amount);
    }

    @Override
    public OffsetDateTime plus(TemporalAmount amount) {
        return (OffsetDateTime) amount.addTo(this);
    }

    @Override
    public OffsetDateTime minus(TemporalAmount amount) {
        return (OffsetDateTime) amount.subtractFrom(this);
    }

    @Override
    public OffsetDateTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public OffsetDateTime plusYears(long years) {
        return atLocal(local.plusYears(years));
    }

    public OffsetDateTime minusYears(long years) {
        return minus(years, YEARS);
    }

    public OffsetDateTime plusMonths(long months) {
        return atLocal(local.plusMonths(months));
    }

    public OffsetDateTime minusMonths(long months) {
        return minus(months, MONTHS);
    }

    public OffsetDateTime plusWeeks(long weeks) {
        return atLocal(local.plusWeeks(weeks));
    }

    public OffsetDateTime minusWeeks(long weeks) {
        return minus(weeks, WEEKS);
    }

    public OffsetDateTime plusDays(long days) {
        return atLocal(local.plusDays(days));
    }

    public OffsetDateTime minusDays(long days) {
        return minus(days, DAYS);
    }

    public OffsetDateTime withYear(int year) {
        return atLocal(local.withYear(year));
    }

    public OffsetDateTime withMonth(int month) {
        return atLocal(local.withMonth(month));
    }

    public OffsetDateTime withDayOfMonth(int day) {
        return atLocal(local.withDayOfMonth(day));
    }

    public OffsetDateTime withDayOfYear(int day) {
        return atLocal(local.withDayOfYear(day));
    }

    public OffsetDateTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public OffsetDateTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public OffsetDateTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public OffsetDateTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public OffsetDateTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public OffsetDateTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public OffsetDateTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public OffsetDateTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, IsoChronology.INSTANCE, NANOS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return offset.adjustInto(local.adjustInto(temporal));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        OffsetDateTime last = from(end);
        return unit instanceof ChronoUnit ? toZonedDateTime().until(last.toZonedDateTime(), unit)
                : unit.between(this, last);
    }

    public ZonedDateTime atZoneSameInstant(ZoneId zone) {
        return ZonedDateTime.ofInstant(local, offset, zone);
    }

    public ZonedDateTime atZoneSimilarLocal(ZoneId zone) {
        return ZonedDateTime.ofLocal(local, zone, offset);
    }

    public OffsetTime toOffsetTime() {
        return OffsetTime.of(toLocalTime(), offset);
    }

    public ZonedDateTime toZonedDateTime() {
        return ZonedDateTime.of(local, offset);
    }

    public Instant toInstant() {
        return local.toInstant(offset);
    }

    public long toEpochSecond() {
        return local.toEpochSecond(offset);
    }

    private int compareInstants(OffsetDateTime other) {
        if (offset.equals(other.offset)) {
            return local.compareTo(other.local);
        }
        int bySecond = Long.compare(toEpochSecond(), other.toEpochSecond());
        return bySecond != 0 ? bySecond : getNano() - other.getNano();
    }

    @Override
    public int compareTo(OffsetDateTime other) {
        return isEqual(other) ? local.compareTo(other.local) : compareInstants(other);
    }

    public boolean isAfter(OffsetDateTime other) {
        return compareInstants(other) > 0;
    }

    public boolean isBefore(OffsetDateTime other) {
        return compareInstants(other) < 0;
    }

    public boolean isEqual(OffsetDateTime other) {
        return compareInstants(other) == 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OffsetDateTime that && local.equals(that.local) && offset.equals(that.offset);
    }

    @Override
    public int hashCode() {
        return local.hashCode() ^ offset.hashCode();
    }

    @Override
    public String toString() {
        return local.toString() + offset;
    }
}
