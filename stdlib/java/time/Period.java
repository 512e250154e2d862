package java.time;

import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mvm.Text;
import mvm.time.Dates;

/** A length of time in years, months and days. */
public final class Period implements TemporalAmount {
    public static final Period ZERO = new Period(0, 0, 0);

    private final int years;
    private final int months;
    private final int days;

    private Period(long years, long months, long days) {
        this.years = Math.toIntExact(years);
        this.months = Math.toIntExact(months);
        this.days = Math.toIntExact(days);
    }

    public static Period of(int years, int months, int days) {
        return new Period(years, months, days);
    }

    public static Period ofYears(int years) {
        return of(years, 0, 0);
    }

    public static Period ofMonths(int months) {
        return of(0, months, 0);
    }

    public static Period ofWeeks(int weeks) {
        return new Period(0, 0, 7L * weeks);
    }

    public static Period ofDays(int days) {
        return of(0, 0, days);
    }

    public static Period parse(CharSequence text) {
        Matcher parts = Pattern.compile("(?i)([-+]?)P(?=.)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?".replace("#", "([-+]?\\d+)"))
                .matcher(text);
        if (!parts.matches()) {
            throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0);
        }
        Period period = new Period(Dates.number(parts, 2), Dates.number(parts, 3),
                7 * Dates.number(parts, 4) + Dates.number(parts, 5));
        return parts.group(1).equals("-") ? period.negated() : period;
    }

    public static Period between(LocalDate start, LocalDate end) {
        return start.until(end);
    }

    public int getYears() {
        return years;
    }

    public int getMonths() {
        return months;
    }

    public int getDays() {
        return days;
    }

    public long toTotalMonths() {
        return 12L * years + months;
    }

    public boolean isZero() {
        return equals(ZERO);
    }

    public boolean isNegative() {
        return years < 0 || months < 0 || days < 0;
    }

    public Period plus(Period other) {
        return plusYears(other.years).plusMonths(other.months).plusDays(other.days);
    }

    public Period minus(Period other) {
        return plus(other.negated());
    }

    public Period plusYears(long amount) {
        return new Period(years + amount, months, days);
    }

    public Period plusMonths(long amount) {
        return new Period(years, months + amount, days);
    }

    public Period plusDays(long amount) {
        return new Period(years, months, days + amount);
    }

    public Period minusYears(long amount) {
        return plusYears(-amount);
    }

    public Period withYears(int value) {
        return of(value, months, days);
    }

    public Period minusMonths(long amount) {
        return plusMonths(-amount);
    }

    public Period withMonths(int value) {
        return of(years, value, days);
    }

    public Period minusDays(long amount) {
        return plusDays(-amount);
    }

    public Period withDays(int value) {
        return of(years, months, value);
    }

    public Period multipliedBy(int factor) {
        return new Period((long) years * factor, (long) months * factor, (long) days * factor);
    }

    public Period negated() {
        return multipliedBy(-1);
    }

    public Period normalized() {
        return new Period(toTotalMonths() / 12, toTotalMonths() % 12, days);
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        Temporal moved = toTotalMonths() == 0 ? temporal : temporal.plus(toTotalMonths(), ChronoUnit.MONTHS);
        return days == 0 ? moved : moved.plus(days, ChronoUnit.DAYS);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return negated().addTo(temporal);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Period period && years == period.years && months == period.months
                && days == period.days;
    }

    @Override
    public int hashCode() {
        return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16);
    }

    @Override
    public String toString() {
        return "P" + (years == 0 ? "" : years + "Y") + (months == 0 ? "" : months + "M")
                + (days == 0 && !isZero() ? "" : days + "D");
    }
}
