package java.time;

import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.chrono.ChronoZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import mvm.time.Temporals;

/** A date and time in a zone. Days and longer units move its clock, and shorter ones move its instant. */
public final class ZonedDateTime implements Temporal, ChronoZonedDateTime<LocalDate>, Serializable {
    private final LocalDateTime local;
    private final ZoneOffset offset;
    private final ZoneId zone;

    private ZonedDateTime(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        this.local = local;
        this.offset = offset;
        this.zone = zone;
    }

    public static ZonedDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static ZonedDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static ZonedDateTime now(Clock clock) {
        return ofInstant(requireNonNull(clock, "clock").instant(), clock.getZone());
    }

    public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone) {
        return of(LocalDateTime.of(date, time), zone);
    }

    public static ZonedDateTime of(LocalDateTime localDateTime, ZoneId zone) {
        return ofLocal(localDateTime, zone, null);
    }

    public static ZonedDateTime of(int year, int month, int day, int hour, int minute, int second, int nano,
            ZoneId zone) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), zone);
    }

    public static ZonedDateTime ofLocal(LocalDateTime localDateTime, ZoneId zone, ZoneOffset preferred) {
        requireNonNull(localDateTime, "localDateTime");
        ZoneRules rules = requireNonNull(zone, "zone").getRules();
        ZoneOffsetTransition change = rules.getTransition(localDateTime);
        if (change == null) {
            return new ZonedDateTime(localDateTime, rules.getOffset(localDateTime), zone);
        }
        if (change.isGap()) {
            return new ZonedDateTime(localDateTime.plusSeconds(change.getDuration().getSeconds()),
                    change.getOffsetAfter(), zone);
        }
        return new ZonedDateTime(localDateTime, change.getOffsetAfter().equals(preferred) ? preferred
                : change.getOffsetBefore(), zone);
    }

    public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
        return new ZonedDateTime(LocalDateTime.ofInstant(instant, zone), zone.getRules().getOffset(instant), zone);
    }

    public static ZonedDateTime ofInstant(LocalDateTime localDateTime, ZoneOffset offset, ZoneId zone) {
        return ofInstant(requireNonNull(localDateTime, "localDateTime").toInstant(offset), zone);
    }

    public static ZonedDateTime ofStrict(LocalDateTime localDateTime, ZoneOffset offset, ZoneId zone) {
        requireNonNull(localDateTime, "localDateTime");
        requireNonNull(offset, "offset");
        List<ZoneOffset> valid = requireNonNull(zone, "zone").getRules().getValidOffsets(localDateTime);
        if (valid.isEmpty()) {
            throw new DateTimeException("LocalDateTime '" + localDateTime + "' does not exist in zone '" + zone
                    + "' due to a gap in the local time-line, typically caused by daylight savings");
        }
        if (!valid.contains(offset)) {
            throw new DateTimeException("ZoneOffset '" + offset + "' is not valid for LocalDateTime '" + localDateTime
                    + "' in zone '" + zone + "'");
        }
        return new ZonedDateTime(localDateTime, offset, zone);
    }

    public static ZonedDateTime from(TemporalAccessor temporal) {
        if (temporal instanceof ZonedDateTime same) {
            return same;
        }
        return Temporals.convert("ZonedDateTime", temporal, source -> {
            ZoneId zone = ZoneId.from(source);
            return source.isSupported(INSTANT_SECONDS) ? ofInstant(Instant.from(source), zone)
                    : of(LocalDate.from(source), LocalTime.from(source), zone);
        });
    }

    public static ZonedDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME);
    }

    public static ZonedDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, ZonedDateTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    private ZonedDateTime atLocal(LocalDateTime dateTime) {
        return ofLocal(dateTime, zone, offset);
    }

    /** An offset that the zone does not allow at this time is ignored. */
    private ZonedDateTime atOffset(ZoneOffset wanted) {
        return zone.getRules().isValidOffset(local, wanted) ? new ZonedDateTime(local, wanted, zone) : this;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField || Temporals.supportsCustom(this, field);
    }

    @Override
    public ZoneOffset getOffset() {
        return offset;
    }

    @Override
    public ZonedDateTime withEarlierOffsetAtOverlap() {
        return ofLocal(local, zone, null);
    }

    @Override
    public ZonedDateTime withLaterOffsetAtOverlap() {
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        return change == null ? this : atOffset(change.getOffsetAfter());
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public ZonedDateTime withZoneSameLocal(ZoneId zone) {
        return ofLocal(local, zone, offset);
    }

    @Override
    public ZonedDateTime withZoneSameInstant(ZoneId zone) {
        return ofInstant(local, offset, zone);
    }

    public ZonedDateTime withFixedOffsetZone() {
        return new ZonedDateTime(local, offset, offset);
    }

    @Override
    public LocalDateTime toLocalDateTime() {
        return local;
    }

    @Override
    public LocalDate toLocalDate() {
        return local.toLocalDate();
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
    public ZonedDateTime with(TemporalAdjuster adjuster) {
        if (adjuster instanceof LocalDateTime dateTime) {
            return atLocal(dateTime);
        }
        if (adjuster instanceof OffsetDateTime dateTime) {
            return dateTime.atZoneSimilarLocal(zone);
        }
        return adjuster instanceof Instant instant ? ofInstant(instant, zone)
                : (ZonedDateTime) adjuster.adjustInto(this);
    }

    @Override
    public ZonedDateTime with(TemporalField field, long value) {
        if (field == INSTANT_SECONDS) {
            return ofInstant(Instant.ofEpochSecond(value, getNano()), zone);
        }
        if (field == OFFSET_SECONDS) {
            return atOffset(ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value)));
        }
        return field instanceof ChronoField ? atLocal(local.with(field, value)) : field.adjustInto(this, value);
    }

    public ZonedDateTime withHour(int hour) {
        return atLocal(local.withHour(hour));
    }

    public ZonedDateTime withMinute(int minute) {
        return atLocal(local.withMinute(minute));
    }

    public ZonedDateTime withSecond(int second) {
        return atLocal(local.withSecond(second));
    }

    public ZonedDateTime withNano(int nano) {
        return atLocal(local.withNano(nano));
    }

    public ZonedDateTime truncatedTo(TemporalUnit unit) {
        return atLocal(local.truncatedTo(unit));
    }

    @Override
    public ZonedDateTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        return unit.isDateBased() ? atLocal(local.plus(amount, unit))
                : ofInstant(local.plus(amount, unit), offset, zone);
    }

    @Override
    public ZonedDateTime plus(TemporalAmount amount) {
        return amount instanceof Period ? atLocal(local.plus(amount)) : (ZonedDateTime) amount.addTo(this);
    }

    @Override
    public ZonedDateTime minus(TemporalAmount amount) {
        return amount instanceof Period ? atLocal(local.minus(amount)) : (ZonedDateTime) amount.subtractFrom(this);
    }

    @Override
    public ZonedDateTime minus(long amount, TemporalUnit unit) {
        return (ZonedDateTime) Temporal.super.minus(amount, unit);
    }

    public ZonedDateTime plusYears(long years) {
        return atLocal(local.plusYears(years));
    }

    public ZonedDateTime minusYears(long years) {
        return minus(years, YEARS);
    }

    public ZonedDateTime plusMonths(long months) {
        return atLocal(local.plusMonths(months));
    }

    public ZonedDateTime minusMonths(long months) {
        return minus(months, MONTHS);
    }

    public ZonedDateTime plusWeeks(long weeks) {
        return atLocal(local.plusWeeks(weeks));
    }

    public ZonedDateTime minusWeeks(long weeks) {
        return minus(weeks, WEEKS);
    }

    public ZonedDateTime plusDays(long days) {
        return atLocal(local.plusDays(days));
    }

    public ZonedDateTime minusDays(long days) {
        return minus(days, DAYS);
    }

    public ZonedDateTime withYear(int year) {
        return atLocal(local.withYear(year));
    }

    public ZonedDateTime withMonth(int month) {
        return atLocal(local.withMonth(month));
    }

    public ZonedDateTime withDayOfMonth(int day) {
        return atLocal(local.withDayOfMonth(day));
    }

    public ZonedDateTime withDayOfYear(int day) {
        return atLocal(local.withDayOfYear(day));
    }

    public ZonedDateTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public ZonedDateTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public ZonedDateTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public ZonedDateTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public ZonedDateTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public ZonedDateTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public ZonedDateTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public ZonedDateTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        ZonedDateTime last = from(end);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, last);
        }
        if (unit.isTimeBased()) {
            return toInstant().until(last.toInstant(), unit);
        }
        // At the end of time, only one of the two may exist in the other's zone.
        boolean isExtreme = Math.abs(last.getYear()) == LocalDate.MAX.getYear();
        return isExtreme ? withZoneSameInstant(last.zone).local.until(last.local, unit)
                : local.until(last.withZoneSameInstant(zone).local, unit);
    }

    public OffsetDateTime toOffsetDateTime() {
        return OffsetDateTime.of(local, offset);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZonedDateTime that && local.equals(that.local) && offset.equals(that.offset)
                && zone.equals(that.zone);
    }

    @Override
    public int hashCode() {
        return local.hashCode() ^ offset.hashCode() ^ Integer.rotateLeft(zone.hashCode(), 3);
    }

    @Override
    public String toString() {
        return local.toString() + offset + (offset.equals(zone) ? "" : "[" + zone + "]");
    }
}
