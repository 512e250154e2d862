package java.util;

import static java.util.Calendar.AM_PM;
import static java.util.Calendar.DAY_OF_MONTH;
import static java.util.Calendar.DAY_OF_WEEK;
import static java.util.Calendar.DAY_OF_WEEK_IN_MONTH;
import static java.util.Calendar.DAY_OF_YEAR;
import static java.util.Calendar.HOUR;
import static java.util.Calendar.HOUR_OF_DAY;
import static java.util.Calendar.MILLISECOND;
import static java.util.Calendar.MINUTE;
import static java.util.Calendar.MONTH;
import static java.util.Calendar.SECOND;
import static java.util.Calendar.WEEK_OF_MONTH;
import static java.util.Calendar.WEEK_OF_YEAR;

/** Finds the local time that a calendar's fields mean, by the group of fields that was completed last. */
final class FieldChoice {
    private final GregorianCalendar calendar;
    private final int[] fields;
    private final long[] turns;

    FieldChoice(GregorianCalendar calendar) {
        this.calendar = calendar;
        fields = calendar.fields;
        turns = calendar.turns;
    }

    /** When both were set, or 0 if one is not. */
    private long pairTurn(int field, int partner) {
        return turns[field] == 0 || turns[partner] == 0 ? 0 : Math.max(turns[field], turns[partner]);
    }

    long localMillis() {
        boolean byClock = turns[HOUR_OF_DAY] == 0 || pairTurn(HOUR, AM_PM) > turns[HOUR_OF_DAY];
        long hour = byClock ? fields[HOUR] + 12L * fields[AM_PM] : fields[HOUR_OF_DAY];
        return day() * HybridDays.MILLIS_PER_DAY + ((hour * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1000
                + fields[MILLISECOND];
    }

    /** The field that says which day it is. */
    private int decidingField() {
        long inMonth = pairTurn(WEEK_OF_MONTH, DAY_OF_WEEK);
        long nth = pairTurn(DAY_OF_WEEK_IN_MONTH, DAY_OF_WEEK);
        long inYear = pairTurn(WEEK_OF_YEAR, DAY_OF_WEEK);
        if ((turns[DAY_OF_MONTH] | turns[DAY_OF_YEAR] | inMonth | nth | inYear) == 0) {
            inMonth = turns[WEEK_OF_MONTH];
            nth = Math.max(turns[DAY_OF_WEEK_IN_MONTH], turns[DAY_OF_WEEK]);
            inYear = turns[WEEK_OF_YEAR];
        }
        long latest = Math.max(Math.max(turns[DAY_OF_MONTH], turns[DAY_OF_YEAR]),
                Math.max(Math.max(inMonth, nth), inYear));
        if (latest == turns[DAY_OF_MONTH]) {
            return DAY_OF_MONTH;
        }
        if (latest == inMonth && turns[WEEK_OF_MONTH] >= turns[WEEK_OF_YEAR] || latest == nth
                && turns[DAY_OF_WEEK_IN_MONTH] >= turns[WEEK_OF_YEAR]) {
            return inMonth > nth || inMonth == nth && turns[WEEK_OF_MONTH] >= turns[DAY_OF_WEEK_IN_MONTH]
                    ? WEEK_OF_MONTH : DAY_OF_WEEK_IN_MONTH;
        }
        return latest == turns[DAY_OF_YEAR] ? DAY_OF_YEAR : WEEK_OF_YEAR;
    }

    private int valueOr(int field, int otherwise) {
        return turns[field] == 0 ? otherwise : fields[field];
    }

    private long day() {
        HybridDays days = calendar.days;
        long year = calendar.year();
        long month = fields[MONTH];
        int weekday = valueOr(DAY_OF_WEEK, calendar.getFirstDayOfWeek());
        int nth = valueOr(DAY_OF_WEEK_IN_MONTH, 1);
        return switch (decidingField()) {
            case DAY_OF_MONTH -> days.lenientDay(year, month, valueOr(DAY_OF_MONTH, 1));
            case DAY_OF_YEAR -> days.monthStart(year, 0) + fields[DAY_OF_YEAR] - 1;
            case WEEK_OF_YEAR -> new WeekRule(calendar).day(days.monthStart(year, 0), fields[WEEK_OF_YEAR], weekday);
            case WEEK_OF_MONTH -> new WeekRule(calendar).day(days.monthStart(year, month), fields[WEEK_OF_MONTH],
                    weekday);
            default -> WeekRule.onOrAfter(nth >= 0 ? days.monthStart(year, month) - 7
                    : days.monthStart(year, month + 1), weekday) + 7L * nth;
        };
    }
}
