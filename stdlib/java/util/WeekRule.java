package java.util;

import mvm.time.CivilDays;

/** How a calendar numbers its weeks. Days are counted from 1970, and weekdays from Sunday, which is 1. */
final class WeekRule {
    private final int firstWeekday;
    private final int minimalDays;

    WeekRule(Calendar calendar) {
        firstWeekday = calendar.getFirstDayOfWeek();
        minimalDays = calendar.getMinimalDaysInFirstWeek();
    }

    static int weekday(long day) {
        return CivilDays.weekday(day) % 7 + 1;
    }

    static long onOrAfter(long day, int weekday) {
        return day + Math.floorMod(weekday - weekday(day), 7);
    }

    long weekStart(long day) {
        return onOrAfter(day - 6, firstWeekday);
    }

    /** The first day of week 1 in the month or year that starts on a day. */
    long firstWeek(long start) {
        long whole = onOrAfter(start, firstWeekday);
        return whole - start >= minimalDays ? whole - 7 : whole;
    }

    int number(long start, long day) {
        return (int) Math.floorDiv(day - firstWeek(start), 7) + 1;
    }

    long day(long start, long week, int weekday) {
        return onOrAfter(firstWeek(start), weekday) + 7 * (week - 1);
    }
}
