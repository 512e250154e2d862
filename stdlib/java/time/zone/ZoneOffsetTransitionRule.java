package java.time.zone;

import static java.util.Objects.requireNonNull;
import static mvm.time.Temporals.SECONDS_PER_DAY;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import mvm.time.CivilDays;

/** A change of offset that comes back each year. */
public final class ZoneOffsetTransitionRule implements Serializable {
    private final Month month;
    /** Counted from the end of the month if it is negative. */
    private final int day;
    /** Null if any will do. */
    private final DayOfWeek weekday;
    private final LocalTime time;
    private final boolean endOfDay;
    private final TimeDefinition definition;
    private final ZoneOffset standard;
    private final ZoneOffset before;
    private final ZoneOffset after;

    private ZoneOffsetTransitionRule(Month month, int day, DayOfWeek weekday, LocalTime time, boolean endOfDay,
            TimeDefinition definition, ZoneOffset standard, ZoneOffset before, ZoneOffset after) {
        this.month = requireNonNull(month, "month");
        this.day = day;
        this.weekday = weekday;
        this.time = requireNonNull(time, "time");
        this.endOfDay = endOfDay;
        this.definition = requireNonNull(definition, "definition");
        this.standard = requireNonNull(standard, "standard");
        this.before = requireNonNull(before, "before");
        this.after = requireNonNull(after, "after");
        if (day < -28 || day > 31 || day == 0) {
            throw new IllegalArgumentException(
                    "Day of month indicator must be between -28 and 31 inclusive excluding zero");
        }
        if (endOfDay && !time.equals(LocalTime.MIDNIGHT)) {
            throw new IllegalArgumentException("Time must be midnight when end of day flag is true");
        }
        if (time.getNano() != 0) {
            throw new IllegalArgumentException("Time's nano-of-second must be zero");
        }
    }

    public static ZoneOffsetTransitionRule of(Month month, int day, DayOfWeek weekday, LocalTime time, boolean endOfDay,
            TimeDefinition definition, ZoneOffset standard, ZoneOffset before, ZoneOffset after) {
        return new ZoneOffsetTransitionRule(month, day, weekday, time, endOfDay, definition, standard, before, after);
    }

    public Month getMonth() {
        return month;
    }

    public int getDayOfMonthIndicator() {
        return day;
    }

    public DayOfWeek getDayOfWeek() {
        return weekday;
    }

    public LocalTime getLocalTime() {
        return time;
    }

    public boolean isMidnightEndOfDay() {
        return endOfDay;
    }

    public TimeDefinition getTimeDefinition() {
        return definition;
    }

    public ZoneOffset getStandardOffset() {
        return standard;
    }

    public ZoneOffset getOffsetBefore() {
        return before;
    }

    public ZoneOffset getOffsetAfter() {
        return after;
    }

    public ZoneOffsetTransition createTransition(int year) {
        long date = LocalDate.of(year, month, day > 0 ? day : month.length(CivilDays.isLeap(year)) + 1 + day)
                .toEpochDay();
        if (weekday != null) {
            int direction = Integer.signum(day);
            date += direction * Math.floorMod(direction * (weekday.getValue() - CivilDays.weekday(date)), 7);
        }
        long local = (endOfDay ? date + 1 : date) * SECONDS_PER_DAY + time.toSecondOfDay();
        return new ZoneOffsetTransition(local - definition.offset(standard, before), before, after);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneOffsetTransitionRule && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        String date = weekday == null ? month + " " + day : day > 0 ? weekday + " on or after " + month + " " + day
                : weekday + " on or before last day " + (day == -1 ? "" : "minus " + (-day - 1) + " ") + "of " + month;
        return "TransitionRule[" + (before.compareTo(after) > 0 ? "Gap " : "Overlap ") + before + " to " + after + ", "
                + date + " at " + (endOfDay ? "24:00" : time) + " " + definition + ", standard offset " + standard
                + "]";
    }

    /** The clock on which a rule's time is read. */
    public enum TimeDefinition {
        UTC, WALL, STANDARD;

        int offset(ZoneOffset standard, ZoneOffset wall) {
            return this == UTC ? 0 : (this == WALL ? wall : standard).getTotalSeconds();
        }

        public LocalDateTime createDateTime(LocalDateTime dateTime, ZoneOffset standard, ZoneOffset wall) {
            return this == WALL ? dateTime : dateTime.plusSeconds(wall.getTotalSeconds() - offset(standard, wall));
        }
    }
}
