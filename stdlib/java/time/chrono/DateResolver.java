package java.time.chrono;

import static java.time.temporal.ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH;
import static java.time.temporal.ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR;
import static java.time.temporal.ChronoField.ALIGNED_WEEK_OF_MONTH;
import static java.time.temporal.ChronoField.ALIGNED_WEEK_OF_YEAR;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.PROLEPTIC_MONTH;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.WEEKS;

import java.time.DateTimeException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import java.util.List;
import java.util.Map;

/** Makes a date of the first set of parsed fields that is enough for one, and removes the fields that it uses. */
final class DateResolver {
    private final Chronology chronology;
    private final Map<TemporalField, Long> values;
    private final boolean strict;
    private final boolean lenient;

    DateResolver(Chronology chronology, Map<TemporalField, Long> values, ResolverStyle style) {
        this.chronology = chronology;
        this.values = values;
        strict = style == ResolverStyle.STRICT;
        lenient = style == ResolverStyle.LENIENT;
    }

    ChronoLocalDate resolve() {
        if (has(EPOCH_DAY)) {
            return chronology.dateEpochDay(values.remove(EPOCH_DAY));
        }
        if (has(PROLEPTIC_MONTH)) {
            long count = take(PROLEPTIC_MONTH);
            long perYear = chronology.range(MONTH_OF_YEAR).getMaximum();
            derive(MONTH_OF_YEAR, Math.floorMod(count, perYear) + 1);
            derive(YEAR, Math.floorDiv(count, perYear));
        }
        resolveYear();
        if (!has(YEAR)) {
            return null;
        }
        if (has(MONTH_OF_YEAR) && has(DAY_OF_MONTH)) {
            return fromDayOfMonth();
        }
        if (has(MONTH_OF_YEAR) && has(ALIGNED_WEEK_OF_MONTH)
                && (has(ALIGNED_DAY_OF_WEEK_IN_MONTH) || has(DAY_OF_WEEK))) {
            return fromWeek(MONTH_OF_YEAR, ALIGNED_WEEK_OF_MONTH, ALIGNED_DAY_OF_WEEK_IN_MONTH);
        }
        if (has(DAY_OF_YEAR)) {
            int year = takeYear();
            return lenient ? chronology.dateYearDay(year, 1).plus(takeSteps(DAY_OF_YEAR), DAYS)
                    : chronology.dateYearDay(year, (int) take(DAY_OF_YEAR));
        }
        boolean hasWeek = has(ALIGNED_WEEK_OF_YEAR) && (has(ALIGNED_DAY_OF_WEEK_IN_YEAR) || has(DAY_OF_WEEK));
        return hasWeek ? fromWeek(YEAR, ALIGNED_WEEK_OF_YEAR, ALIGNED_DAY_OF_WEEK_IN_YEAR) : null;
    }

    private boolean has(ChronoField field) {
        return values.containsKey(field);
    }

    private long take(ChronoField field) {
        long value = values.remove(field);
        return lenient ? value : chronology.range(field).checkValidValue(value, field);
    }

    /** How far a field is from 1. */
    private long takeSteps(ChronoField field) {
        return Math.subtractExact(take(field), 1);
    }

    private int takeYear() {
        return chronology.range(YEAR).checkValidIntValue(values.remove(YEAR), YEAR);
    }

    private void derive(ChronoField field, long value) {
        Long earlier = values.put(field, value);
        if (earlier != null && earlier != value) {
            throw new DateTimeException("Conflict found: " + field + " " + earlier + " differs from " + field + " "
                    + value);
        }
    }

    private void resolveYear() {
        if (!has(YEAR_OF_ERA)) {
            if (has(ERA)) {
                chronology.range(ERA).checkValidValue(values.get(ERA), ERA);
            }
            return;
        }
        int yearOfEra = Math.toIntExact(take(YEAR_OF_ERA));
        Era era;
        if (has(ERA)) {
            long number = values.remove(ERA);
            if (!chronology.range(ERA).isValidValue(number)) {
                throw new DateTimeException("Invalid value for era: " + number);
            }
            era = chronology.eraOf((int) number);
        } else if (has(YEAR)) {
            era = chronology.dateYearDay(chronology.range(YEAR).checkValidIntValue(values.get(YEAR), YEAR), 1).getEra();
        } else if (strict) {
            values.put(YEAR_OF_ERA, (long) yearOfEra);
            return;
        } else {
            List<Era> eras = chronology.eras();
            era = eras.isEmpty() ? null : eras.get(eras.size() - 1);
        }
        derive(YEAR, era == null ? yearOfEra : chronology.prolepticYear(era, yearOfEra));
    }

    private ChronoLocalDate fromDayOfMonth() {
        int year = takeYear();
        if (lenient) {
            return chronology.date(year, 1, 1).plus(takeSteps(MONTH_OF_YEAR), MONTHS).plus(takeSteps(DAY_OF_MONTH),
                    DAYS);
        }
        int month = (int) take(MONTH_OF_YEAR);
        int day = (int) take(DAY_OF_MONTH);
        return chronology.date(year, month, strict ? day
                : Math.min(day, chronology.date(year, month, 1).lengthOfMonth()));
    }

    /** Aligned weeks start on the first day of a month or year, whichever weekday that is. */
    private ChronoLocalDate fromWeek(ChronoField period, ChronoField week, ChronoField alignedDay) {
        ChronoLocalDate start = chronology.date(takeYear(), 1, 1);
        if (period == MONTH_OF_YEAR) {
            start = start.plus(takeSteps(MONTH_OF_YEAR), MONTHS);
        }
        ChronoLocalDate date = start.plus(takeSteps(week), WEEKS);
        if (has(alignedDay)) {
            date = date.plus(takeSteps(alignedDay), DAYS);
        } else {
            long weekday = takeSteps(DAY_OF_WEEK);
            date = date.plus(Math.floorDiv(weekday, 7), WEEKS)
                    .plus(Math.floorMod(weekday % 7 + 1 - date.get(DAY_OF_WEEK), 7), DAYS);
        }
        if (strict && date.get(period) != start.get(period)) {
            throw new DateTimeException("Strict mode rejected resolved date as it is in a different " + (period == YEAR
                    ? "year" : "month"));
        }
        return date;
    }
}
