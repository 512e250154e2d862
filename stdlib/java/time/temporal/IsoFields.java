package java.time.temporal;

import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;
import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Map;
import mvm.text.LocaleData;
import mvm.time.CivilDays;
import mvm.time.DateField;

/** The quarters and weeks of ISO 8601. */
public final class IsoFields {
    public static final TemporalUnit WEEK_BASED_YEARS = LongUnit.WEEK_BASED_YEARS;
    public static final TemporalUnit QUARTER_YEARS = LongUnit.QUARTER_YEARS;
    public static final TemporalField DAY_OF_QUARTER = new DayOfQuarter();
    public static final TemporalField QUARTER_OF_YEAR = new Quarter();
    public static final TemporalField WEEK_OF_WEEK_BASED_YEAR = new Week();
    public static final TemporalField WEEK_BASED_YEAR = new WeekYear();

    private IsoFields() {}

    private static boolean isIso(TemporalAccessor temporal) {
        return Chronology.from(temporal).equals(IsoChronology.INSTANCE);
    }

    /** A week belongs to the year of its Thursday. */
    private static long thursday(TemporalAccessor date) {
        return date.getLong(EPOCH_DAY) + 4 - date.getLong(DAY_OF_WEEK);
    }

    private static long firstThursday(long year) {
        long first = CivilDays.gregorianDay(year, 1, 1);
        return first + Math.floorMod(4 - CivilDays.weekday(first), 7);
    }

    private static int weeksIn(long year) {
        return (int) (firstThursday(year + 1) - firstThursday(year)) / 7;
    }

    private static LocalDate weekDate(long year, long week, long weekday) {
        return LocalDate.ofEpochDay(firstThursday(year) + 7 * (week - 1) + weekday - 4);
    }

    private static abstract class IsoField extends DateField {
        private final ChronoField source;

        IsoField(String name, TemporalUnit baseUnit, TemporalUnit rangeUnit, ValueRange range, ChronoField source) {
            super(name, baseUnit, rangeUnit, range);
            this.source = source;
        }

        @Override
        public boolean isSupportedBy(TemporalAccessor temporal) {
            return temporal.isSupported(source) && isIso(temporal);
        }

        /** Checks a parsed value as far as the style asks, for the period that holds a date. */
        void check(long value, LocalDate date, TemporalAccessor partial, ResolverStyle style) {
            if (!isIso(partial)) {
                throw new DateTimeException("Resolve requires IsoChronology");
            }
            if (style != ResolverStyle.LENIENT) {
                (style == ResolverStyle.STRICT ? rangeRefinedBy(date) : range()).checkValidValue(value, this);
            }
        }
    }

    private static final class Quarter extends IsoField {
        Quarter() {
            super("QuarterOfYear", QUARTER_YEARS, YEARS, ValueRange.of(1, 4), MONTH_OF_YEAR);
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            requireSupport(temporal);
            return (temporal.getLong(MONTH_OF_YEAR) + 2) / 3;
        }

        @Override
        public <R extends Temporal> R adjustInto(R temporal, long value) {
            long current = getFrom(temporal);
            return (R) temporal.with(MONTH_OF_YEAR, temporal.getLong(MONTH_OF_YEAR)
                    + 3 * (range().checkValidValue(value, this) - current));
        }
    }

    private static final class DayOfQuarter extends IsoField {
        DayOfQuarter() {
            super("DayOfQuarter", DAYS, QUARTER_YEARS, ValueRange.of(1, 90, 92), DAY_OF_YEAR);
        }

        @Override
        public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
            requireSupport(temporal);
            long quarter = QUARTER_OF_YEAR.getFrom(temporal);
            return ValueRange.of(1, quarter > 2 ? 92 : quarter == 2 || CivilDays.isLeap(temporal.getLong(YEAR)) ? 91
                    : 90);
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            requireSupport(temporal);
            Month first = Month.from(temporal).firstMonthOfQuarter();
            return temporal.get(DAY_OF_YEAR) - first.firstDayOfYear(CivilDays.isLeap(temporal.getLong(YEAR))) + 1;
        }

        @Override
        public <R extends Temporal> R adjustInto(R temporal, long value) {
            long current = getFrom(temporal);
            return (R) temporal.with(DAY_OF_YEAR, temporal.getLong(DAY_OF_YEAR)
                    + range().checkValidValue(value, this) - current);
        }

        @Override
        public TemporalAccessor resolve(Map<TemporalField, Long> values, TemporalAccessor partial,
                ResolverStyle style) {
            if (!values.containsKey(YEAR) || !values.containsKey(QUARTER_OF_YEAR)) {
                return null;
            }
            LocalDate newYear = LocalDate.of(YEAR.checkValidIntValue(values.remove(YEAR)), 1, 1);
            long quarter = values.remove(QUARTER_OF_YEAR);
            long day = values.remove(this);
            if (style != ResolverStyle.LENIENT) {
                QUARTER_OF_YEAR.range().checkValidValue(quarter, QUARTER_OF_YEAR);
            }
            LocalDate start = newYear.plusMonths(Math.multiplyExact(Math.subtractExact(quarter, 1), 3));
            check(day, start, partial, style);
            return start.plusDays(Math.subtractExact(day, 1));
        }
    }

    private static final class Week extends IsoField {
        Week() {
            super("WeekOfWeekBasedYear", WEEKS, WEEK_BASED_YEARS, ValueRange.of(1, 52, 53), EPOCH_DAY);
        }

        @Override
        public String getDisplayName(Locale locale) {
            return LocaleData.text(requireNonNull(locale, "locale"), "dates/field.Week");
        }

        @Override
        public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
            requireSupport(temporal);
            return ValueRange.of(1, weeksIn(WEEK_BASED_YEAR.getFrom(temporal)));
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            requireSupport(temporal);
            return (thursday(temporal) - firstThursday(WEEK_BASED_YEAR.getFrom(temporal))) / 7 + 1;
        }

        @Override
        public TemporalAccessor resolve(Map<TemporalField, Long> values, TemporalAccessor partial,
                ResolverStyle style) {
            if (!values.containsKey(WEEK_BASED_YEAR) || !values.containsKey(DAY_OF_WEEK)) {
                return null;
            }
            int year = WEEK_BASED_YEAR.range().checkValidIntValue(values.remove(WEEK_BASED_YEAR), WEEK_BASED_YEAR);
            long weekday = values.remove(DAY_OF_WEEK);
            long week = values.remove(this);
            if (style != ResolverStyle.LENIENT) {
                DAY_OF_WEEK.checkValidValue(weekday);
            }
            LocalDate start = weekDate(year, 1, 4);
            check(week, start, partial, style);
            return start.plusWeeks(Math.subtractExact(week, 1)).plusDays(Math.subtractExact(weekday, 4));
        }
    }

    private static final class WeekYear extends IsoField {
        WeekYear() {
            super("WeekBasedYear", WEEK_BASED_YEARS, FOREVER, YEAR.range(), EPOCH_DAY);
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            requireSupport(temporal);
            return CivilDays.gregorian(thursday(temporal)).year;
        }

        @Override
        public <R extends Temporal> R adjustInto(R temporal, long value) {
            requireSupport(temporal);
            long week = Math.min(WEEK_OF_WEEK_BASED_YEAR.getFrom(temporal),
                    weeksIn(range().checkValidValue(value, this)));
            return (R) temporal.with(weekDate(value, week, temporal.getLong(DAY_OF_WEEK)));
        }
    }

    private enum LongUnit implements TemporalUnit {
        WEEK_BASED_YEARS, QUARTER_YEARS;

        @Override
        public Duration getDuration() {
            return Duration.ofSeconds(YEARS.getDuration().getSeconds() / (this == QUARTER_YEARS ? 4 : 1));
        }

        @Override
        public boolean isDurationEstimated() {
            return true;
        }

        @Override
        public boolean isDateBased() {
            return true;
        }

        @Override
        public boolean isTimeBased() {
            return false;
        }

        @Override
        public boolean isSupportedBy(Temporal temporal) {
            return temporal.isSupported(EPOCH_DAY) && isIso(temporal);
        }

        @Override
        public <R extends Temporal> R addTo(R temporal, long amount) {
            if (this == QUARTER_YEARS) {
                return (R) temporal.plus(amount / 4, YEARS).plus(amount % 4 * 3, MONTHS);
            }
            return (R) temporal.with(WEEK_BASED_YEAR, Math.addExact(temporal.get(WEEK_BASED_YEAR), amount));
        }

        @Override
        public long between(Temporal start, Temporal end) {
            if (start.getClass() != end.getClass()) {
                return start.until(end, this);
            }
            return this == QUARTER_YEARS ? start.until(end, MONTHS) / 3
                    : end.getLong(WEEK_BASED_YEAR) - start.getLong(WEEK_BASED_YEAR);
        }

        @Override
        public String toString() {
            return this == QUARTER_YEARS ? "QuarterYears" : "WeekBasedYears";
        }
    }
}
