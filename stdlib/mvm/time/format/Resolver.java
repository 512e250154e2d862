package mvm.time.format;

import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_DAY;
import static java.time.temporal.ChronoField.HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MICRO_OF_DAY;
import static java.time.temporal.ChronoField.MICRO_OF_SECOND;
import static java.time.temporal.ChronoField.MILLI_OF_DAY;
import static java.time.temporal.ChronoField.MILLI_OF_SECOND;
import static java.time.temporal.ChronoField.MINUTE_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_DAY;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoUnit.DAYS;
import static mvm.time.Temporals.NANOS_PER_DAY;
import static mvm.time.Temporals.NANOS_PER_SECOND;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.format.Parsed;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.Map;
import mvm.time.Temporals;

/** Combines parsed fields into a date and a time, and checks that the fields left over agree with them. */
final class Resolver {
    /** A field that never stops changing the others is faulty. */
    private static final int MAX_ROUNDS = 50;

    private final Parsed parsed;
    private final Map<TemporalField, Long> values;
    private final ResolverStyle style;
    private final boolean lenient;

    Resolver(Parsed parsed, ResolverStyle style) {
        this.parsed = parsed;
        this.style = style;
        values = parsed.values;
        lenient = style == ResolverStyle.LENIENT;
    }

    void resolve() {
        resolveStandardFields();
        if (resolveCustomFields()) {
            resolveStandardFields();
        }
        completeTime();
        for (TemporalField field : values.keySet()) {
            if (!lenient && field instanceof ChronoField standard && field.isTimeBased()) {
                standard.checkValidValue(values.get(field));
            }
        }
        crossCheck(parsed.date);
        crossCheck(parsed.time);
        if (parsed.date != null && parsed.time != null) {
            crossCheck(values.isEmpty() ? null : parsed.date.atTime(parsed.time));
            parsed.date = parsed.date.plus(parsed.excessDays, DAYS);
            parsed.excessDays = 0;
            addInstant();
        } else if (parsed.time == null && (has(INSTANT_SECONDS) || has(SECOND_OF_DAY) || has(SECOND_OF_MINUTE))) {
            long nano = values.getOrDefault(NANO_OF_SECOND, 0L);
            values.put(NANO_OF_SECOND, nano);
            values.put(MICRO_OF_SECOND, nano / 1000);
            values.put(MILLI_OF_SECOND, nano / 1_000_000);
        }
    }

    private boolean has(TemporalField field) {
        return values.containsKey(field);
    }

    private long take(ChronoField field) {
        long value = values.remove(field);
        return lenient ? value : field.checkValidValue(value);
    }

    private void derive(TemporalField source, TemporalField field, long value) {
        Long earlier = values.put(field, value);
        if (earlier != null && earlier != value) {
            throw new DateTimeException("Conflict found: " + field + " " + earlier + " differs from " + field + " "
                    + value + " while resolving  " + source);
        }
    }

    private void setDate(ChronoLocalDate date) {
        if (date != null && parsed.date != null && !parsed.date.equals(date)) {
            throw new DateTimeException("Conflict found: Fields resolved to two different dates: " + parsed.date + " "
                    + date);
        }
        parsed.date = date == null ? parsed.date : date;
    }

    private void setTime(LocalTime time, int excessDays) {
        if (parsed.time != null && !parsed.time.equals(time)) {
            throw new DateTimeException("Conflict found: Fields resolved to different times: " + parsed.time + " "
                    + time);
        }
        parsed.time = time;
        parsed.excessDays = excessDays;
    }

    private void resolveStandardFields() {
        if (has(INSTANT_SECONDS) && (parsed.zone != null || has(OFFSET_SECONDS))) {
            ZoneId zone = parsed.zone != null ? parsed.zone : ZoneOffset.from(parsed);
            ZonedDateTime zoned = Instant.ofEpochSecond(values.get(INSTANT_SECONDS)).atZone(zone);
            setDate(parsed.chronology.date(zoned));
            derive(INSTANT_SECONDS, SECOND_OF_DAY, zoned.toLocalTime().toSecondOfDay());
            derive(INSTANT_SECONDS, OFFSET_SECONDS, zoned.getOffset().getTotalSeconds());
        }
        setDate(parsed.chronology.resolveDate(values, style));
        resolveHour();
        splitCountOfDay(NANO_OF_DAY, NANOS_PER_SECOND, NANO_OF_SECOND);
        splitCountOfDay(MICRO_OF_DAY, 1_000_000, MICRO_OF_SECOND);
        splitCountOfDay(MILLI_OF_DAY, 1000, MILLI_OF_SECOND);
        splitCountOfDay(SECOND_OF_DAY, 1, null);
        if (has(MINUTE_OF_DAY)) {
            long minute = take(MINUTE_OF_DAY);
            derive(MINUTE_OF_DAY, HOUR_OF_DAY, minute / 60);
            derive(MINUTE_OF_DAY, MINUTE_OF_HOUR, minute % 60);
        }
        mergeFractions();
        if (parsed.dayPeriod != null && has(HOUR_OF_AMPM)) {
            long hour = take(HOUR_OF_AMPM);
            long minute = 60 * (Math.floorMod(hour, 12) + 12) + Math.floorMod(values.getOrDefault(MINUTE_OF_HOUR, 0L),
                    60);
            derive(HOUR_OF_AMPM, HOUR_OF_DAY, parsed.dayPeriod.holds(minute) ? hour + 12 : hour);
            parsed.dayPeriod = null;
        }
        if (has(HOUR_OF_DAY) && has(MINUTE_OF_HOUR) && has(SECOND_OF_MINUTE) && has(NANO_OF_SECOND)) {
            makeTime();
        }
    }

    private void resolveHour() {
        convertClockHour(CLOCK_HOUR_OF_DAY, HOUR_OF_DAY);
        convertClockHour(CLOCK_HOUR_OF_AMPM, HOUR_OF_AMPM);
        if (has(AMPM_OF_DAY) && has(HOUR_OF_AMPM)) {
            derive(AMPM_OF_DAY, HOUR_OF_DAY, Math.addExact(Math.multiplyExact(take(AMPM_OF_DAY), 12),
                    take(HOUR_OF_AMPM)));
        }
    }

    private void convertClockHour(ChronoField clock, ChronoField counted) {
        if (has(clock)) {
            long hour = style == ResolverStyle.SMART && values.get(clock) == 0 ? values.remove(clock) : take(clock);
            derive(clock, counted, hour == clock.range().getMaximum() ? 0 : hour);
        }
    }

    private void splitCountOfDay(ChronoField field, long perSecond, ChronoField fraction) {
        if (has(field)) {
            long count = take(field);
            long second = count / perSecond;
            derive(field, HOUR_OF_DAY, second / 3600);
            derive(field, MINUTE_OF_HOUR, second / 60 % 60);
            derive(field, SECOND_OF_MINUTE, second % 60);
            if (fraction != null) {
                derive(field, fraction, count % perSecond);
            }
        }
    }

    private void mergeFractions() {
        if (!has(NANO_OF_SECOND)) {
            return;
        }
        long nano = lenient ? values.get(NANO_OF_SECOND) : NANO_OF_SECOND.checkValidValue(values.get(NANO_OF_SECOND));
        if (has(MICRO_OF_SECOND)) {
            derive(MICRO_OF_SECOND, NANO_OF_SECOND, take(MICRO_OF_SECOND) * 1000 + nano % 1000);
        }
        if (has(MILLI_OF_SECOND)) {
            derive(MILLI_OF_SECOND, NANO_OF_SECOND, take(MILLI_OF_SECOND) * 1_000_000 + nano % 1_000_000);
        }
    }

    /** Whether any of them changed something. */
    private boolean resolveCustomFields() {
        int rounds = 0;
        while (resolveOneCustomField()) {
            if (++rounds == MAX_ROUNDS) {
                throw new DateTimeException("One of the parsed fields has an incorrectly implemented resolve method");
            }
        }
        return rounds > 0;
    }

    private boolean resolveOneCustomField() {
        for (TemporalField field : new ArrayList<>(values.keySet())) {
            TemporalAccessor result = field.resolve(values, parsed, style);
            if (result != null) {
                accept(result);
            }
            if (result != null || !has(field)) {
                return true;
            }
        }
        return false;
    }

    private void accept(TemporalAccessor result) {
        if (result instanceof ChronoZonedDateTime<?> zoned) {
            if (parsed.zone != null && !parsed.zone.equals(zoned.getZone())) {
                throw new DateTimeException("ChronoZonedDateTime must use the effective parsed zone: " + parsed.zone);
            }
            parsed.zone = zoned.getZone();
            accept(zoned.toLocalDateTime());
        } else if (result instanceof ChronoLocalDateTime<?> local) {
            setTime(local.toLocalTime(), 0);
            accept(local.toLocalDate());
        } else if (result instanceof ChronoLocalDate date) {
            if (!parsed.chronology.equals(date.getChronology())) {
                throw new DateTimeException("ChronoLocalDate must use the effective parsed chronology: "
                        + parsed.chronology);
            }
            setDate(date);
        } else if (result instanceof LocalTime time) {
            setTime(time, 0);
        } else {
            throw new DateTimeException("Method resolve() can only return ChronoZonedDateTime, ChronoLocalDateTime,"
                    + " ChronoLocalDate or LocalTime");
        }
    }

    /** Takes the smaller fields that are absent as zero. */
    private void completeTime() {
        if (parsed.time != null) {
            return;
        }
        if (has(MILLI_OF_SECOND) && has(MICRO_OF_SECOND)) {
            derive(MILLI_OF_SECOND, MICRO_OF_SECOND, values.remove(MILLI_OF_SECOND) * 1000
                    + values.get(MICRO_OF_SECOND) % 1000);
        }
        if (has(MILLI_OF_SECOND)) {
            values.put(NANO_OF_SECOND, values.remove(MILLI_OF_SECOND) * 1_000_000);
        } else if (has(MICRO_OF_SECOND)) {
            values.put(NANO_OF_SECOND, values.remove(MICRO_OF_SECOND) * 1000);
        }
        if (style != ResolverStyle.STRICT && !has(HOUR_OF_DAY) && !has(MINUTE_OF_HOUR) && !has(SECOND_OF_MINUTE)
                && !has(NANO_OF_SECOND)) {
            if (parsed.dayPeriod != null) {
                setTime(LocalTime.ofSecondOfDay(60 * parsed.dayPeriod.middle()), 0);
                return;
            }
            if (has(AMPM_OF_DAY)) {
                values.put(HOUR_OF_DAY, Math.addExact(Math.multiplyExact(take(AMPM_OF_DAY), 12), 6));
            }
        }
        boolean hasGap = !has(MINUTE_OF_HOUR) && has(SECOND_OF_MINUTE) || !has(SECOND_OF_MINUTE) && has(NANO_OF_SECOND);
        if (has(HOUR_OF_DAY) && !hasGap) {
            makeTime();
        }
    }

    private long takeOrZero(ChronoField field) {
        return has(field) ? take(field) : 0;
    }

    private void makeTime() {
        long minute = takeOrZero(MINUTE_OF_HOUR);
        long nano = takeOrZero(NANO_OF_SECOND);
        boolean endOfDay = style == ResolverStyle.SMART && values.get(HOUR_OF_DAY) == 24
                && (minute | nano | values.getOrDefault(SECOND_OF_MINUTE, 0L)) == 0;
        long hour = endOfDay ? values.remove(HOUR_OF_DAY) : take(HOUR_OF_DAY);
        if (parsed.dayPeriod != null && !lenient && !parsed.dayPeriod.holds(60 * hour + minute)) {
            throw new DateTimeException("Conflict found: Resolved time " + Temporals.digits(hour, 2) + ":"
                    + Temporals.digits(minute, 2) + " conflicts with " + parsed.dayPeriod);
        }
        long total = Duration.ofHours(hour).plusMinutes(minute).plusSeconds(takeOrZero(SECOND_OF_MINUTE))
                .plusNanos(nano).toNanos();
        setTime(LocalTime.ofNanoOfDay(Math.floorMod(total, NANOS_PER_DAY)), (int) Math.floorDiv(total, NANOS_PER_DAY));
    }

    private void crossCheck(TemporalAccessor whole) {
        for (Iterator<Map.Entry<TemporalField, Long>> entries = values.entrySet().iterator(); whole != null
                && entries.hasNext();) {
            Map.Entry<TemporalField, Long> entry = entries.next();
            TemporalField field = entry.getKey();
            if (whole.isSupported(field)) {
                if (whole.getLong(field) != entry.getValue()) {
                    throw new DateTimeException("Conflict found: Field " + field + " " + whole.getLong(field)
                            + " differs from " + field + " " + entry.getValue() + " derived from " + whole);
                }
                entries.remove();
            }
        }
    }

    private void addInstant() {
        ZoneId zone = has(OFFSET_SECONDS) ? ZoneOffset.ofTotalSeconds(values.get(OFFSET_SECONDS).intValue())
                : parsed.zone;
        if (zone != null) {
            values.putIfAbsent(INSTANT_SECONDS, parsed.date.atTime(parsed.time).atZone(zone).toEpochSecond());
        }
    }
}
