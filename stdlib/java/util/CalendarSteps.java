package java.util;

import static java.util.Calendar.AM_PM;
import static java.util.Calendar.DAY_OF_MONTH;
import static java.util.Calendar.DAY_OF_WEEK;
import static java.util.Calendar.DAY_OF_WEEK_IN_MONTH;
import static java.util.Calendar.DAY_OF_YEAR;
import static java.util.Calendar.DST_OFFSET;
import static java.util.Calendar.ERA;
import static java.util.Calendar.HOUR;
import static java.util.Calendar.HOUR_OF_DAY;
import static java.util.Calendar.MINUTE;
import static java.util.Calendar.MONTH;
import static java.util.Calendar.SECOND;
import static java.util.Calendar.WEEK_OF_MONTH;
import static java.util.Calendar.WEEK_OF_YEAR;
import static java.util.Calendar.YEAR;
import static java.util.Calendar.ZONE_OFFSET;

/** Moves one field of a calendar: adding carries into the larger fields, and rolling goes round within them. */
final class CalendarSteps {
    private static final long ONE_HOUR = 3_600_000;

    private final GregorianCalendar calendar;
    private final int field;

    CalendarSteps(GregorianCalendar calendar, int field) {
        if (field < 0 || field >= ZONE_OFFSET) {
            throw new IllegalArgumentException();
        }
        this.calendar = calendar;
        this.field = field;
        calendar.complete();
    }

    private int get(int field) {
        return calendar.fields[field];
    }

    void add(long amount) {
        switch (field) {
            case ERA -> calendar.set(ERA, get(ERA) + amount > 0 ? GregorianCalendar.AD : GregorianCalendar.BC);
            case YEAR -> moveToMonth(calendar.year() + amount, get(MONTH));
            case MONTH -> moveToMonth(calendar.year(), get(MONTH) + amount);
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> addOnClock(7 * 24 * amount);
            case DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK -> addOnClock(24 * amount);
            case AM_PM -> addOnClock(12 * amount);
            case HOUR, HOUR_OF_DAY -> calendar.setTimeInMillis(calendar.time + ONE_HOUR * amount);
            default -> calendar.setTimeInMillis(calendar.time + (field == MINUTE ? 60_000 : field == SECOND ? 1000
                    : 1) * amount);
        }
    }

    private void moveToMonth(long year, long month) {
        calendar.setYear(year + Math.floorDiv(month, 12));
        calendar.set(MONTH, Math.floorMod(month, 12));
        keepDayInMonth();
    }

    private void keepDayInMonth() {
        int last = calendar.days.lastDayOfMonth(calendar.year(), get(MONTH));
        if (get(DAY_OF_MONTH) > last) {
            calendar.set(DAY_OF_MONTH, last);
        }
    }

    /** Makes up for a change of offset on the way, unless that would lead to another day. */
    private void addOnClock(long hours) {
        int offset = get(ZONE_OFFSET) + get(DST_OFFSET);
        long day = calendar.day() + Math.floorDiv(get(HOUR_OF_DAY) + hours, 24);
        long moved = calendar.time + hours * ONE_HOUR;
        calendar.setTimeInMillis(moved + offset - calendar.getTimeZone().getOffset(moved));
        if (calendar.day() != day) {
            calendar.setTimeInMillis(moved);
        }
    }

    private static long around(long value, long amount, long first, long last) {
        return first + Math.floorMod(value + amount - first, last - first + 1);
    }

    void roll(long amount) {
        HybridDays days = calendar.days;
        long day = calendar.day();
        long year = calendar.year();
        long first = days.monthStart(year, get(MONTH));
        long last = days.monthStart(year, get(MONTH) + 1) - 1;
        WeekRule weeks = new WeekRule(calendar);
        switch (field) {
            case HOUR, HOUR_OF_DAY -> rollHour(amount);
            case MONTH -> moveToMonth(year, get(MONTH) + amount - 12 * Math.floorDiv(get(MONTH) + amount, 12));
            case WEEK_OF_YEAR -> rollWeekOfYear(amount, weeks);
            case WEEK_OF_MONTH ->
                    calendar.setDay(
                    Math.max(first, Math.min(last,
                    around(day, 7 * amount, weeks.firstWeek(first), weeks.weekStart(last) + 6))));
            case DAY_OF_MONTH -> calendar.setDay(around(day, amount, first, last));
            case DAY_OF_WEEK -> rollWeekday(amount, day, weeks);
            case DAY_OF_WEEK_IN_MONTH -> {
                calendar.set(DAY_OF_WEEK, get(DAY_OF_WEEK));
                calendar.set(field, (int) around(get(field), amount, 1, get(field) + (last - day) / 7));
            }
            default -> calendar.set(field, (int) around(get(field), amount, calendar.getMinimum(field),
                    field == DAY_OF_YEAR ? calendar.getActualMaximum(field) : calendar.getMaximum(field)));
        }
    }

    private void rollHour(long amount) {
        int span = field == HOUR ? 12 : 24;
        int hour = get(HOUR_OF_DAY);
        int first = hour / span * span;
        long wanted = around(hour, amount, first, first + span - 1);
        moveToHour(wanted);
        // The clocks may have skipped that hour, and led back here.
        if (get(HOUR_OF_DAY) == hour && wanted != hour) {
            moveToHour(around(wanted, Long.signum(amount), first, first + span - 1));
        }
    }

    private void moveToHour(long hour) {
        long local = calendar.time + get(ZONE_OFFSET) + get(DST_OFFSET) + (hour - get(HOUR_OF_DAY)) * ONE_HOUR;
        TimeZone zone = calendar.getTimeZone();
        calendar.setTimeInMillis(local - zone.getOffset(zone.instantNear(local)));
    }

    private void rollWeekday(long amount, long day, WeekRule weeks) {
        long wanted = around(day, amount, weeks.weekStart(day), weeks.weekStart(day) + 6);
        // Only inside a year do its number and that of the week name one day.
        if (get(WEEK_OF_YEAR) == 1 || get(WEEK_OF_YEAR) >= 52) {
            calendar.setDay(wanted);
            return;
        }
        calendar.set(WEEK_OF_YEAR, get(WEEK_OF_YEAR));
        calendar.set(DAY_OF_WEEK, WeekRule.weekday(wanted));
    }

    /** Goes round among the weeks of the year that have this weekday inside the year. */
    private void rollWeekOfYear(long amount, WeekRule weeks) {
        long year = calendar.year();
        long start = calendar.days.monthStart(year, 0);
        int weekday = get(DAY_OF_WEEK);
        int firstWeek = weeks.day(start, 1, weekday) < start ? 2 : 1;
        int lastWeek = calendar.weeksIn(year);
        lastWeek -= weeks.day(start, lastWeek, weekday) >= calendar.days.monthStart(year + 1, 0) ? 1 : 0;
        // From a week of the year before or after, one step inwards reaches the nearest week.
        int week = weeks.number(start, calendar.day());
        long wanted = around(amount < 0 ? Math.max(week, firstWeek) : Math.min(week, lastWeek), amount, firstWeek,
                lastWeek);
        calendar.set(DAY_OF_WEEK, weekday);
        calendar.set(WEEK_OF_YEAR, (int) wanted);
    }
}
