package java.time.temporal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import mvm.time.DerivedField;

/** A way to number weeks: their first day, and how many days of the first week must lie in the month or year. */
public final class WeekFields {
    public static final WeekFields ISO = of(DayOfWeek.MONDAY, 4);
    public static final WeekFields SUNDAY_START = of(DayOfWeek.SUNDAY, 1);

    private final DayOfWeek firstDay;
    private final int minimalDays;

    private WeekFields(DayOfWeek firstDay, int minimalDays) {
        this.firstDay = firstDay;
        this.minimalDays = minimalDays;
    }

    public static WeekFields of(DayOfWeek firstDay, int minimalDays) {
        if (minimalDays < 1 || minimalDays > 7) {
            throw new IllegalArgumentException("Minimal number of days is invalid");
        }
        return new WeekFields(firstDay, minimalDays);
    }

    public static WeekFields of(Locale locale) {
        return List.of("DE", "ES", "FR", "GB", "IT", "NL").contains(locale.getCountry()) ? ISO : SUNDAY_START;
    }

    public DayOfWeek getFirstDayOfWeek() {
        return firstDay;
    }

    public int getMinimalDaysInFirstWeek() {
        return minimalDays;
    }

    public TemporalField dayOfWeek() {
        return new DerivedField("DayOfWeek", ChronoUnit.DAYS, ValueRange.of(1, 7), this::placeInWeek, null);
    }

    public TemporalField weekOfMonth() {
        return new DerivedField("WeekOfMonth", ChronoUnit.WEEKS, ValueRange.of(0, 4, 6),
                date -> weekSince(date.withDayOfMonth(1), date),
                date -> weekSince(date.withDayOfMonth(1), date.withDayOfMonth(date.lengthOfMonth())));
    }

    public TemporalField weekOfYear() {
        return new DerivedField("WeekOfYear", ChronoUnit.WEEKS, ValueRange.of(0, 52, 54),
                date -> weekSince(date.withDayOfYear(1), date),
                date -> weekSince(date.withDayOfYear(1), date.withDayOfYear(date.lengthOfYear())));
    }

    public TemporalField weekOfWeekBasedYear() {
        return new DerivedField("WeekOfWeekBasedYear", ChronoUnit.WEEKS, ValueRange.of(1, 52, 53),
                date -> (decidingDay(date).getDayOfYear() + 6) / 7, date -> weeksInYearOf(decidingDay(date)));
    }

    public TemporalField weekBasedYear() {
        return new DerivedField("WeekBasedYear", ChronoUnit.YEARS, ChronoField.YEAR.range(),
                date -> decidingDay(date).getYear(), null);
    }

    private long placeInWeek(LocalDate date) {
        return date.getDayOfWeek().minus(firstDay.ordinal()).getValue();
    }

    /** A week belongs to the month and the year of this one of its days. */
    private LocalDate decidingDay(LocalDate date) {
        return date.plusDays(8 - minimalDays - placeInWeek(date));
    }

    private long weekSince(LocalDate start, LocalDate date) {
        return Math.floorDiv(decidingDay(date).toEpochDay() - start.toEpochDay(), 7) + 1;
    }

    private static long weeksInYearOf(LocalDate day) {
        return (day.getDayOfYear() + 6) / 7 + (day.lengthOfYear() - day.getDayOfYear()) / 7;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof WeekFields && hashCode() == other.hashCode();
    }

    @Override
    public int hashCode() {
        return 7 * firstDay.ordinal() + minimalDays;
    }

    @Override
    public String toString() {
        return "WeekFields[" + firstDay + "," + minimalDays + "]";
    }
}
