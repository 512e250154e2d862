package java.time.temporal;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.YEARS;
import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.UnaryOperator;

/** The usual rules for finding a date. */
public final class TemporalAdjusters {
    private TemporalAdjusters() {}

    public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> rule) {
        requireNonNull(rule, "rule");
        return temporal -> temporal.with(rule.apply(LocalDate.from(temporal)));
    }

    public static TemporalAdjuster firstDayOfMonth() {
        return date -> date.with(DAY_OF_MONTH, 1);
    }

    public static TemporalAdjuster lastDayOfMonth() {
        return date -> date.with(DAY_OF_MONTH, date.range(DAY_OF_MONTH).getMaximum());
    }

    public static TemporalAdjuster firstDayOfNextMonth() {
        return date -> date.with(DAY_OF_MONTH, 1).plus(1, MONTHS);
    }

    public static TemporalAdjuster firstDayOfYear() {
        return date -> date.with(DAY_OF_YEAR, 1);
    }

    public static TemporalAdjuster lastDayOfYear() {
        return date -> date.with(DAY_OF_YEAR, date.range(DAY_OF_YEAR).getMaximum());
    }

    public static TemporalAdjuster firstDayOfNextYear() {
        return date -> date.with(DAY_OF_YEAR, 1).plus(1, YEARS);
    }

    public static TemporalAdjuster nextOrSame(DayOfWeek day) {
        return seek(day.getValue(), 1, 0);
    }

    public static TemporalAdjuster next(DayOfWeek day) {
        return seek(day.getValue(), 1, 1);
    }

    public static TemporalAdjuster previousOrSame(DayOfWeek day) {
        return seek(day.getValue(), -1, 0);
    }

    public static TemporalAdjuster previous(DayOfWeek day) {
        return seek(day.getValue(), -1, 1);
    }

    /** Goes in a direction to the nearest such weekday that is at least some days away. */
    private static TemporalAdjuster seek(int weekday, int direction, int atLeast) {
        return date -> {
            int distance = Math.floorMod(direction * (weekday - date.get(DAY_OF_WEEK)) - atLeast, 7) + atLeast;
            return distance == 0 ? date : date.plus(direction * distance, DAYS);
        };
    }

    public static TemporalAdjuster firstInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(1, day);
    }

    public static TemporalAdjuster lastInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(-1, day);
    }

    public static TemporalAdjuster dayOfWeekInMonth(int ordinal, DayOfWeek day) {
        requireNonNull(day, "day");
        if (ordinal < 0) {
            return date -> date.with(lastDayOfMonth()).with(previousOrSame(day)).plus(7 * (ordinal + 1L), DAYS);
        }
        return date -> date.with(DAY_OF_MONTH, 1).with(nextOrSame(day)).plus(7 * (ordinal - 1L), DAYS);
    }
}
