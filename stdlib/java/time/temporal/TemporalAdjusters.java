package java.time.temporal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.UnaryOperator;

/** The usual rules for finding a date. */
public final class TemporalAdjusters {
    private TemporalAdjusters() {}

    public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> rule) {
        return temporal -> rule.apply(LocalDate.from(temporal)).adjustInto(temporal);
    }

    public static TemporalAdjuster firstDayOfMonth() {
        return ofDateAdjuster(date -> date.withDayOfMonth(1));
    }

    public static TemporalAdjuster lastDayOfMonth() {
        return ofDateAdjuster(date -> date.withDayOfMonth(date.lengthOfMonth()));
    }

    public static TemporalAdjuster firstDayOfNextMonth() {
        return ofDateAdjuster(date -> date.withDayOfMonth(1).plusMonths(1));
    }

    public static TemporalAdjuster firstDayOfYear() {
        return ofDateAdjuster(date -> date.withDayOfYear(1));
    }

    public static TemporalAdjuster lastDayOfYear() {
        return ofDateAdjuster(date -> date.withDayOfYear(date.lengthOfYear()));
    }

    public static TemporalAdjuster firstDayOfNextYear() {
        return ofDateAdjuster(date -> date.withDayOfYear(1).plusYears(1));
    }

    public static TemporalAdjuster nextOrSame(DayOfWeek day) {
        return ofDateAdjuster(date -> date.plusDays(daysFrom(date.getDayOfWeek(), day)));
    }

    public static TemporalAdjuster next(DayOfWeek day) {
        return ofDateAdjuster(date -> date.plusDays(1).with(nextOrSame(day)));
    }

    public static TemporalAdjuster previousOrSame(DayOfWeek day) {
        return ofDateAdjuster(date -> date.minusDays(daysFrom(day, date.getDayOfWeek())));
    }

    public static TemporalAdjuster previous(DayOfWeek day) {
        return ofDateAdjuster(date -> date.minusDays(1).with(previousOrSame(day)));
    }

    public static TemporalAdjuster firstInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(1, day);
    }

    public static TemporalAdjuster lastInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(-1, day);
    }

    public static TemporalAdjuster dayOfWeekInMonth(int ordinal, DayOfWeek day) {
        return ofDateAdjuster(date -> ordinal >= 0
                ? date.withDayOfMonth(1).with(nextOrSame(day)).plusWeeks(ordinal - 1L)
                : date.with(lastDayOfMonth()).with(previousOrSame(day)).plusWeeks(ordinal + 1L));
    }

    private static int daysFrom(DayOfWeek from, DayOfWeek to) {
        return Math.floorMod(to.ordinal() - from.ordinal(), 7);
    }
}
