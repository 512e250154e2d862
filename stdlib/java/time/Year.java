package java.time;

import java.time.temporal.ChronoField;

/** A year of the Gregorian calendar. */
public final class Year implements Comparable<Year> {
    private final int value;

    private Year(long value) {
        this.value = ChronoField.YEAR.checkValidIntValue(value);
    }

    public static Year of(int value) {
        return new Year(value);
    }

    public static Year now() {
        return of(LocalDate.now().getYear());
    }

    public static boolean isLeap(long year) {
        return year % (year % 100 == 0 ? 400 : 4) == 0;
    }

    public int getValue() {
        return value;
    }

    public boolean isLeap() {
        return isLeap(value);
    }

    public int length() {
        return isLeap() ? 366 : 365;
    }

    public Year plusYears(long amount) {
        return new Year(value + amount);
    }

    public Year minusYears(long amount) {
        return plusYears(-amount);
    }

    public LocalDate atDay(int day) {
        return LocalDate.ofYearDay(value, day);
    }

    public YearMonth atMonth(int month) {
        return YearMonth.of(value, month);
    }

    public YearMonth atMonth(Month month) {
        return YearMonth.of(value, month);
    }

    public boolean isBefore(Year other) {
        return value < other.value;
    }

    public boolean isAfter(Year other) {
        return value > other.value;
    }

    @Override
    public int compareTo(Year other) {
        return value - other.value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Year && compareTo((Year) other) == 0;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
