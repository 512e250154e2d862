package java.util;

import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import mvm.FormatsItself;
import mvm.Machine;
import mvm.time.Dates;
import mvm.time.TimePattern;

/** A moment in UTC that is read and changed by its fields. The calendar is Julian before 15 October 1582. */
public abstract class Calendar implements Cloneable, Comparable<Calendar>, FormatsItself {
    public static final int ERA = 0;
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int WEEK_OF_YEAR = 3;
    public static final int WEEK_OF_MONTH = 4;
    public static final int DAY_OF_MONTH = 5;
    public static final int DAY_OF_YEAR = 6;
    public static final int DAY_OF_WEEK = 7;
    public static final int DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9;
    public static final int HOUR = 10;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;
    public static final int DATE = DAY_OF_MONTH;

    public static final int SUNDAY = 1;
    public static final int MONDAY = 2;
    public static final int TUESDAY = 3;
    public static final int WEDNESDAY = 4;
    public static final int THURSDAY = 5;
    public static final int FRIDAY = 6;
    public static final int SATURDAY = 7;

    public static final int JANUARY = 0;
    public static final int FEBRUARY = 1;
    public static final int MARCH = 2;
    public static final int APRIL = 3;
    public static final int MAY = 4;
    public static final int JUNE = 5;
    public static final int JULY = 6;
    public static final int AUGUST = 7;
    public static final int SEPTEMBER = 8;
    public static final int OCTOBER = 9;
    public static final int NOVEMBER = 10;
    public static final int DECEMBER = 11;

    public static final int AM = 0;
    public static final int PM = 1;
    public static final int SHORT = 1;
    public static final int LONG = 2;

    private static final long FIRST_GREGORIAN_DAY = -141_427;
    private static final long MILLIS_PER_DAY = 1000L * Dates.SECONDS_PER_DAY;

    // As they were set: they may lie outside their ranges until one is read.
    private int year = 1970;
    private int month;
    private long day = 1;
    private long millisOfDay;
    // 0 unless they were set, to choose the day when it is next needed.
    private int wantedWeekday;
    private int wantedOccurrence;
    private boolean lenient = true;
    private int firstDayOfWeek = SUNDAY;

    Calendar() {}

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(Locale locale) {
        return getInstance();
    }

    static long epochDay(int year, int month, long day) {
        long wholeYear = (long) year + Math.floorDiv(month, 12);
        long gregorian = Dates.epochDay(wholeYear, Math.floorMod(month, 12) + 1, day, true);
        return gregorian >= FIRST_GREGORIAN_DAY ? gregorian
                : Dates.epochDay(wholeYear, Math.floorMod(month, 12) + 1, day, false);
    }

    public long getTimeInMillis() {
        if (!lenient && (month < JANUARY || month > DECEMBER)) {
            throw new IllegalArgumentException("MONTH");
        }
        if (!lenient && (day < 1 || epochDay(year, month, day) >= epochDay(year, month + 1, 1))) {
            throw new IllegalArgumentException("DAY_OF_MONTH");
        }
        return chosenDay() * MILLIS_PER_DAY + millisOfDay;
    }

    private long chosenDay() {
        long today = epochDay(year, month, day);
        int weekday = wantedWeekday == 0 ? weekdayOf(today) : wantedWeekday;
        if (wantedOccurrence == 0) {
            return today + placeInWeek(weekday) - placeInWeek(weekdayOf(today));
        }
        long start = wantedOccurrence > 0 ? epochDay(year, month, 1) - 7 : epochDay(year, month + 1, 1);
        return start + Math.floorMod(weekday - weekdayOf(start), 7) + 7L * wantedOccurrence;
    }

    private static int weekdayOf(long epochDay) {
        return Math.floorMod(epochDay + THURSDAY - 1, 7) + 1;
    }

    public void setTimeInMillis(long millis) {
        long epochDay = Math.floorDiv(millis, MILLIS_PER_DAY);
        int[] parts = Dates.civil(epochDay, epochDay >= FIRST_GREGORIAN_DAY);
        set(parts[0], parts[1] - 1, parts[2]);
        millisOfDay = Math.floorMod(millis, MILLIS_PER_DAY);
    }

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        setTimeInMillis(date.getTime());
    }

    /** The length of a field's unit, for the fields where it is always the same. */
    private static long millisIn(int field) {
        return switch (field) {
            case MILLISECOND -> 1;
            case SECOND -> 1000;
            case MINUTE -> 60_000;
            case HOUR, HOUR_OF_DAY -> 3_600_000;
            case AM_PM -> MILLIS_PER_DAY / 2;
            case DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK -> MILLIS_PER_DAY;
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> 7 * MILLIS_PER_DAY;
            default -> throw new IllegalArgumentException("Unsupported field: " + field);
        };
    }

    private int timeField(int field) {
        return (int) (Math.floorMod(millisOfDay, MILLIS_PER_DAY) / millisIn(field) % (getActualMaximum(field) + 1));
    }

    public int get(int field) {
        setTimeInMillis(getTimeInMillis());
        long today = epochDay(year, month, day);
        long weekEnd = today + 6 - placeInWeek(weekdayOf(today));
        return (int) switch (field) {
            case ERA -> year > 0 ? 1 : 0;
            case YEAR -> year > 0 ? year : 1 - year;
            case MONTH -> month;
            case WEEK_OF_YEAR -> weekEnd >= epochDay(year + 1, 0, 1) ? 1 : (weekEnd - epochDay(year, 0, 1)) / 7 + 1;
            case WEEK_OF_MONTH -> (weekEnd - epochDay(year, month, 1)) / 7 + 1;
            case DAY_OF_MONTH -> day;
            case DAY_OF_YEAR -> today - epochDay(year, 0, 1) + 1;
            case DAY_OF_WEEK -> weekdayOf(today);
            case DAY_OF_WEEK_IN_MONTH -> (day + 6) / 7;
            default -> timeField(field);
        };
    }

    public void set(int field, int value) {
        switch (field) {
            case YEAR -> year = value;
            case MONTH -> month = value;
            case DAY_OF_MONTH -> set(year, month, value);
            case DAY_OF_YEAR -> set(year, JANUARY, value);
            case DAY_OF_WEEK -> wantedWeekday = value;
            case DAY_OF_WEEK_IN_MONTH -> wantedOccurrence = value;
            case WEEK_OF_YEAR, WEEK_OF_MONTH -> add(field, value - get(field));
            default -> millisOfDay += (value - timeField(field)) * millisIn(field);
        }
    }

    private int placeInWeek(int dayOfWeek) {
        return Math.floorMod(dayOfWeek - firstDayOfWeek, 7);
    }

    public final void set(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
        wantedWeekday = 0;
        wantedOccurrence = 0;
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day, hour, minute, timeField(SECOND));
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day);
        millisOfDay = ((hour * 60L + minute) * 60 + second) * 1000 + timeField(MILLISECOND);
    }

    public final void clear() {
        setTimeInMillis(0);
    }

    public void add(int field, int amount) {
        if (field == YEAR || field == MONTH) {
            int wanted = get(DAY_OF_MONTH);
            set(year, month + (field == YEAR ? 12 * amount : amount), 1);
            set(year + Math.floorDiv(month, 12), Math.floorMod(month, 12), 1);
            day = Math.min(wanted, getActualMaximum(DAY_OF_MONTH));
        } else {
            setTimeInMillis(getTimeInMillis() + amount * millisIn(field));
        }
    }

    public void roll(int field, int amount) {
        int min = getActualMinimum(field);
        int value = get(field);
        add(field, min + Math.floorMod(value - min + amount, getActualMaximum(field) - min + 1) - value);
    }

    public void roll(int field, boolean up) {
        roll(field, up ? 1 : -1);
    }

    public int getActualMinimum(int field) {
        return field == ERA || field == MONTH || field >= AM_PM ? 0 : 1;
    }

    public int getActualMaximum(int field) {
        return switch (field) {
            case ERA, AM_PM -> 1;
            case YEAR -> 292_278_994;
            case MONTH, HOUR -> 11;
            case DAY_OF_MONTH -> {
                setTimeInMillis(getTimeInMillis());
                long next = epochDay(year, month + 1, 1);
                yield Dates.civil(next - 1, next > FIRST_GREGORIAN_DAY)[2];
            }
            case DAY_OF_YEAR -> (int) (epochDay(year + 1, 0, 1) - epochDay(year, 0, 1));
            case DAY_OF_WEEK -> SATURDAY;
            case HOUR_OF_DAY -> 23;
            case MINUTE, SECOND -> 59;
            case MILLISECOND -> 999;
            default -> {
                Calendar last = (Calendar) clone();
                int span = field == WEEK_OF_YEAR ? DAY_OF_YEAR : DAY_OF_MONTH;
                last.set(span, getActualMaximum(span));
                if (field == WEEK_OF_YEAR && last.get(field) == 1) {
                    last.add(field, -1);
                }
                yield last.get(field);
            }
        };
    }

    public String getDisplayName(int field, int style, Locale locale) {
        return switch (field) {
            case MONTH -> formatAs('t', style == LONG ? 'B' : 'b');
            case DAY_OF_WEEK -> formatAs('t', style == LONG ? 'A' : 'a');
            case AM_PM -> formatAs('t', 'p').toUpperCase();
            default -> null;
        };
    }

    /** For the library's formatters. */
    TemporalAccessor asTemporal() {
        return field -> !(field instanceof ChronoField) ? field.getFrom(asTemporal()) : switch ((ChronoField) field) {
            case YEAR -> get(YEAR);
            case MONTH_OF_YEAR -> get(MONTH) + 1;
            case DAY_OF_MONTH -> get(DAY_OF_MONTH);
            case DAY_OF_YEAR -> get(DAY_OF_YEAR);
            case DAY_OF_WEEK -> (get(DAY_OF_WEEK) + 5) % 7 + 1;
            case EPOCH_DAY -> Math.floorDiv(getTimeInMillis(), MILLIS_PER_DAY);
            case ALIGNED_WEEK_OF_MONTH -> get(DAY_OF_WEEK_IN_MONTH);
            default -> LocalTime.MIDNIGHT.plus(getTimeInMillis(), ChronoUnit.MILLIS).getLong(field);
        };
    }

    @Override
    String formatAs(char conversion, int detail) {
        return conversion == 't' ? TimePattern.formatSpecifier(asTemporal(), (char) detail) : null;
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }

    public int getFirstDayOfWeek() {
        return firstDayOfWeek;
    }

    public void setFirstDayOfWeek(int day) {
        firstDayOfWeek = day;
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean lenient) {
        this.lenient = lenient;
    }

    public final Instant toInstant() {
        return getTime().toInstant();
    }

    public boolean before(Object other) {
        return other instanceof Calendar calendar && compareTo(calendar) < 0;
    }

    public boolean after(Object other) {
        return other instanceof Calendar calendar && compareTo(calendar) > 0;
    }

    @Override
    public int compareTo(Calendar other) {
        return Long.compare(getTimeInMillis(), other.getTimeInMillis());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Calendar && compareTo((Calendar) other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(getTimeInMillis());
    }

    @Override
    public String toString() {
        return getClass().getName() + "[time=" + getTimeInMillis() + "]";
    }
}
