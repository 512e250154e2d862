package java.time.temporal;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Map;
import mvm.text.LocaleData;
import mvm.time.DateField;

/** A way to number weeks: the day on which they start, and how many days the first of a month or year needs. */
public final class WeekFields implements Serializable {
    /** There is one instance for each way, since fields are compared by identity. */
    private static final WeekFields[] KNOWN = new WeekFields[7 * 7];

    public static final WeekFields ISO = of(DayOfWeek.MONDAY, 4);
    public static final WeekFields SUNDAY_START = of(DayOfWeek.SUNDAY, 1);
    public static final TemporalUnit WEEK_BASED_YEARS = IsoFields.WEEK_BASED_YEARS;

    private final DayOfWeek firstDay;
    private final int minimalDays;
    private final TemporalField weekday;
    private final TemporalField weekOfMonth;
    private final TemporalField weekOfYear;
    private final TemporalField week;
    private final TemporalField weekYear;

    private WeekFields(DayOfWeek firstDay, int minimalDays) {
        this.firstDay = firstDay;
        this.minimalDays = minimalDays;
        weekday = new Weekday();
        weekOfMonth = new WeekInPeriod("WeekOfMonth", DAY_OF_MONTH, ValueRange.of(0, 1, 4, 6));
        weekOfYear = new WeekInPeriod("WeekOfYear", DAY_OF_YEAR, ValueRange.of(0, 1, 52, 54));
        week = new Week();
        weekYear = new WeekYear();
    }

    public static WeekFields of(Locale locale) {
        int[] rule = LocaleData.weekRule(requireNonNull(locale, "locale"));
        return of(DayOfWeek.of(rule[0]), rule[1]);
    }

    public static WeekFields of(DayOfWeek firstDay, int minimalDays) {
        requireNonNull(firstDay, "firstDay");
        if (minimalDays < 1 || minimalDays > 7) {
            throw new IllegalArgumentException("Minimal number of days is invalid");
        }
        int slot = 7 * firstDay.ordinal() + minimalDays - 1;
        if (KNOWN[slot] == null) {
            KNOWN[slot] = new WeekFields(firstDay, minimalDays);
        }
        return KNOWN[slot];
    }

    public DayOfWeek getFirstDayOfWeek() {
        return firstDay;
    }

    public int getMinimalDaysInFirstWeek() {
        return minimalDays;
    }

    public TemporalField dayOfWeek() {
        return weekday;
    }

    public TemporalField weekOfMonth() {
        return weekOfMonth;
    }

    public TemporalField weekOfYear() {
        return weekOfYear;
    }

    public TemporalField weekOfWeekBasedYear() {
        return week;
    }

    public TemporalField weekBasedYear() {
        return weekYear;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return 7 * firstDay.ordinal() + minimalDays;
    }

    @Override
    public String toString() {
        return "WeekFields[" + firstDay + "," + minimalDays + "]";
    }

    private int positionInWeek(TemporalAccessor date) {
        return Math.floorMod(date.get(DAY_OF_WEEK) - firstDay.getValue(), 7) + 1;
    }

    /** A week belongs to the period that holds its deciding day. This is how many days that lies after a date. */
    private int daysToDecidingDay(TemporalAccessor date) {
        return 8 - minimalDays - positionInWeek(date);
    }

    private ChronoLocalDate decidingDay(TemporalAccessor date) {
        return Chronology.from(date).date(date).plus(daysToDecidingDay(date), DAYS);
    }

    private static int weekNumber(long decidingDayOfPeriod) {
        return (int) Math.floorDiv(decidingDayOfPeriod + 6, 7);
    }

    /** The first day of week 1 in the period that starts with a date. */
    private ChronoLocalDate firstWeek(ChronoLocalDate start) {
        return start.plus(Math.floorMod(daysToDecidingDay(start), 7) + minimalDays - 7, DAYS);
    }

    /** A week past the end of the year stands for the last one. */
    private ChronoLocalDate weekDate(Chronology chronology, int year, long number, int position) {
        ChronoLocalDate start = firstWeek(chronology.date(year, 1, 1));
        return start.plus(7 * (Math.min(number, week.rangeRefinedBy(start).getMaximum()) - 1) + position - 1, DAYS);
    }

    private abstract class WeekField extends DateField {
        final ChronoField source;

        WeekField(String name, TemporalUnit baseUnit, TemporalUnit rangeUnit, ValueRange range, ChronoField source) {
            super(name + "[" + WeekFields.this + "]", baseUnit, rangeUnit, range);
            this.source = source;
        }

        @Override
        public String getDisplayName(Locale locale) {
            return this == weekOfYear ? LocaleData.text(requireNonNull(locale, "locale"), "dates/field.Week")
                    : super.getDisplayName(locale);
        }

        @Override
        public boolean isSupportedBy(TemporalAccessor temporal) {
            return temporal.isSupported(DAY_OF_WEEK) && temporal.isSupported(source);
        }

        int takePosition(Map<TemporalField, Long> values) {
            return positionInWeek(DayOfWeek.of(DAY_OF_WEEK.checkValidIntValue(values.remove(DAY_OF_WEEK))));
        }

        long take(Map<TemporalField, Long> values, ResolverStyle style) {
            long value = Math.toIntExact(values.remove(this));
            return style == ResolverStyle.LENIENT ? value : range().checkValidValue(value, this);
        }
    }

    private final class Weekday extends WeekField {
        Weekday() {
            super("DayOfWeek", DAYS, WEEKS, DAY_OF_WEEK.range(), DAY_OF_WEEK);
        }

        @Override
        public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
            return range();
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            return positionInWeek(temporal);
        }

        @Override
        public TemporalAccessor resolve(Map<TemporalField, Long> values, TemporalAccessor partial,
                ResolverStyle style) {
            values.put(DAY_OF_WEEK, (long) firstDay.plus(take(values, ResolverStyle.STRICT) - 1).getValue());
            return null;
        }
    }

    private final class WeekInPeriod extends WeekField {
        WeekInPeriod(String name, ChronoField day, ValueRange range) {
            super(name, WEEKS, day.getRangeUnit(), range, day);
        }

        @Override
        public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
            int deciding = daysToDecidingDay(temporal) + temporal.get(source);
            ValueRange days = temporal.range(source);
            return ValueRange.of(weekOf(days.getMinimum(), deciding), weekOf(days.getMaximum(), deciding));
        }

        private int weekOf(long day, int someDecidingDay) {
            return weekNumber(someDecidingDay) + (int) Math.floorDiv(day - someDecidingDay + 7 - minimalDays, 7);
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            return weekNumber(daysToDecidingDay(temporal) + temporal.get(source));
        }

        @Override
        public TemporalAccessor resolve(Map<TemporalField, Long> values, TemporalAccessor partial,
                ResolverStyle style) {
            boolean inMonth = source == DAY_OF_MONTH;
            if (!values.containsKey(DAY_OF_WEEK) || !values.containsKey(YEAR) || inMonth
                    && !values.containsKey(MONTH_OF_YEAR)) {
                return null;
            }
            int position = takePosition(values);
            int year = YEAR.checkValidIntValue(values.remove(YEAR));
            long month = inMonth ? values.remove(MONTH_OF_YEAR) : 1;
            if (style != ResolverStyle.LENIENT) {
                MONTH_OF_YEAR.checkValidValue(month);
            }
            ChronoLocalDate start = Chronology.from(partial).date(year, 1, 1).plus(Math.subtractExact(month, 1),
                    MONTHS);
            ChronoLocalDate date = firstWeek(start).plus(7 * (take(values, style) - 1) + position - 1, DAYS);
            if (style == ResolverStyle.STRICT && (inMonth ? date.get(MONTH_OF_YEAR) != month
                    : date.get(YEAR) != year)) {
                throw new DateTimeException("Strict mode rejected resolved date as it is in a different "
                        + (inMonth ? "month" : "year"));
            }
            return date;
        }
    }

    private final class Week extends WeekField {
        Week() {
            super("WeekOfWeekBasedYear", WEEKS, IsoFields.WEEK_BASED_YEARS, ValueRange.of(1, 52, 53), DAY_OF_YEAR);
        }

        @Override
        public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
            if (!temporal.isSupported(DAY_OF_YEAR)) {
                return weekOfYear.range();
            }
            ChronoLocalDate deciding = decidingDay(temporal);
            int day = deciding.get(DAY_OF_YEAR);
            return ValueRange.of(1, weekNumber(day) + (deciding.lengthOfYear() - day) / 7);
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            int day = daysToDecidingDay(temporal) + temporal.get(DAY_OF_YEAR);
            return day > temporal.range(DAY_OF_YEAR).getMaximum() ? 1
                    : weekNumber(day > 0 ? day : decidingDay(temporal).get(DAY_OF_YEAR));
        }

        @Override
        public TemporalAccessor resolve(Map<TemporalField, Long> values, TemporalAccessor partial,
                ResolverStyle style) {
            if (!values.containsKey(DAY_OF_WEEK) || !values.containsKey(weekYear) || values.containsKey(YEAR)) {
                return null;
            }
            int position = takePosition(values);
            int year = weekYear.range().checkValidIntValue(values.remove(weekYear), weekYear);
            long number = take(values, style);
            Chronology chronology = Chronology.from(partial);
            return style == ResolverStyle.LENIENT ? weekDate(chronology, year, 1, position).plus(number - 1, WEEKS)
                    : weekDate(chronology, year, number, position);
        }
    }

    private final class WeekYear extends WeekField {
        WeekYear() {
            super("WeekBasedYear", IsoFields.WEEK_BASED_YEARS, FOREVER, YEAR.range(), YEAR);
        }

        @Override
        public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
            return range();
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            int day = daysToDecidingDay(temporal) + temporal.get(DAY_OF_YEAR);
            return temporal.get(YEAR) + (day < 1 ? -1 : day > temporal.range(DAY_OF_YEAR).getMaximum() ? 1 : 0);
        }

        @Override
        public <R extends Temporal> R adjustInto(R temporal, long value) {
            int year = range().checkValidIntValue(value, this);
            return year == getFrom(temporal) ? temporal : (R) weekDate(Chronology.from(temporal), year,
                    week.getFrom(temporal), positionInWeek(temporal)).adjustInto(temporal);
        }
    }
}
