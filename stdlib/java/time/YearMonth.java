package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import mvm.FormatsItself;
import mvm.time.Dates;
import mvm.time.TimePattern;

/** A month of a year. */
public final class YearMonth implements Temporal, Comparable<YearMonth>, FormatsItself {
    private final LocalDate first;

    private YearMonth(LocalDate first) {
        this.first = first;
    }

    public static YearMonth of(int year, int month) {
        return new YearMonth(LocalDate.of(year, month, 1));
    }

    public static YearMonth of(int year, Month month) {
        return of(year, month.getValue());
    }

    public static YearMonth now() {
        return from(LocalDate.now());
    }

    public static YearMonth from(TemporalAccessor temporal) {
        return of(temporal.get(ChronoField.YEAR), temporal.get(ChronoField.MONTH_OF_YEAR));
    }

    public static YearMonth parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("uuuu-MM"));
    }

    public static YearMonth parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, YearMonth::from);
    }

    public int getYear() {
        return first.getYear();
    }

    public Month getMonth() {
        return first.getMonth();
    }

    public int getMonthValue() {
        return first.getMonthValue();
    }

    public boolean isLeapYear() {
        return first.isLeapYear();
    }

    public int lengthOfMonth() {
        return first.lengthOfMonth();
    }

    public int lengthOfYear() {
        return first.lengthOfYear();
    }

    public boolean isValidDay(int day) {
        return day >= 1 && day <= lengthOfMonth();
    }

    public LocalDate atDay(int day) {
        return first.withDayOfMonth(day);
    }

    public LocalDate atEndOfMonth() {
        return atDay(lengthOfMonth());
    }

    @Override
    public long getLong(TemporalField field) {
        if (field != ChronoField.YEAR && field != ChronoField.MONTH_OF_YEAR) {
            throw Dates.unsupported(field);
        }
        return first.getLong(field);
    }

    @Override
    public YearMonth with(TemporalField field, long value) {
        return from(first.with(field, value));
    }

    @Override
    public YearMonth plus(long amount, TemporalUnit unit) {
        return from(first.plus(amount, unit));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return first.until(from(end).first, unit);
    }

    public YearMonth withYear(int value) {
        return with(ChronoField.YEAR, value);
    }

    public YearMonth withMonth(int value) {
        return with(ChronoField.MONTH_OF_YEAR, value);
    }

    public YearMonth plusMonths(long amount) {
        return plus(amount, ChronoUnit.MONTHS);
    }

    public YearMonth minusMonths(long amount) {
        return plus(-amount, ChronoUnit.MONTHS);
    }

    public YearMonth plusYears(long amount) {
        return plus(amount, ChronoUnit.YEARS);
    }

    public YearMonth minusYears(long amount) {
        return plus(-amount, ChronoUnit.YEARS);
    }

    public YearMonth minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public YearMonth plus(TemporalAmount amount) {
        return (YearMonth) amount.addTo(this);
    }

    public YearMonth minus(TemporalAmount amount) {
        return (YearMonth) amount.subtractFrom(this);
    }

    public YearMonth with(TemporalAdjuster adjuster) {
        return (YearMonth) adjuster.adjustInto(this);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    String formatAs(char conversion, int detail) {
        return conversion == 't' ? TimePattern.formatSpecifier(this, (char) detail) : null;
    }

    public boolean isBefore(YearMonth other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(YearMonth other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(YearMonth other) {
        return first.compareTo(other.first);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof YearMonth && compareTo((YearMonth) other) == 0;
    }

    @Override
    public int hashCode() {
        return getYear() ^ getMonthValue() << 27;
    }

    @Override
    public String toString() {
        return Dates.digits(getYear(), 4) + "-" + Dates.digits(getMonthValue(), 2);
    }
}
