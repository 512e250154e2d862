package java.time;

import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;
import static java.time.temporal.ChronoUnit.ERAS;
import static java.time.temporal.ChronoUnit.YEARS;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import mvm.time.CivilDays;
import mvm.time.Temporals;
import mvm.time.format.StandardFormats;

/** A year of the ISO calendar. */
public final class Year implements Temporal, TemporalAdjuster, Comparable<Year>, Serializable {
    public static final int MIN_VALUE = -999_999_999;
    public static final int MAX_VALUE = 999_999_999;

    private final int year;

    private Year(int year) {
        this.year = year;
    }

    public static Year now() {
        return now(Clock.systemDefaultZone());
    }

    public static Year now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static Year now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static Year of(int year) {
        return new Year(YEAR.checkValidIntValue(year));
    }

    public static Year from(TemporalAccessor temporal) {
        return Temporals.convert("Year", temporal, source -> of(Temporals.inIso(source).get(YEAR)));
    }

    public static Year parse(CharSequence text) {
        return parse(text, StandardFormats.year());
    }

    public static Year parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, Year::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    public static boolean isLeap(long year) {
        return CivilDays.isLeap(year);
    }

    public int getValue() {
        return year;
    }

    private static boolean isOwn(TemporalField field) {
        return field == YEAR || field == YEAR_OF_ERA || field == ERA;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return isOwn(field) || Temporals.supportsCustom(this, field);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return Temporals.isBetween(unit, YEARS, ERAS) || Temporals.supportsCustom(this, unit);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return isOwn(field) ? atDay(1).range(field) : Temporals.custom(field).rangeRefinedBy(this);
    }

    @Override
    public long getLong(TemporalField field) {
        return isOwn(field) ? atDay(1).getLong(field) : Temporals.custom(field).getFrom(this);
    }

    public boolean isLeap() {
        return isLeap(year);
    }

    public boolean isValidMonthDay(MonthDay monthDay) {
        return monthDay != null && monthDay.isValidYear(year);
    }

    public int length() {
        return isLeap() ? 366 : 365;
    }

    @Override
    public Year with(TemporalAdjuster adjuster) {
        return (Year) adjuster.adjustInto(this);
    }

    @Override
    public Year with(TemporalField field, long value) {
        if (field instanceof ChronoField standard) {
            standard.checkValidValue(value);
        }
        return isOwn(field) ? from(atDay(1).with(field, value)) : Temporals.custom(field).adjustInto(this, value);
    }

    @Override
    public Year plus(long amount, TemporalUnit unit) {
        return Temporals.isBetween(unit, YEARS, ERAS) ? from(atDay(1).plus(amount, unit))
                : Temporals.custom(unit).addTo(this, amount);
    }

    @Override
    public Year plus(TemporalAmount amount) {
        return (Year) amount.addTo(this);
    }

    @Override
    public Year minus(TemporalAmount amount) {
        return (Year) amount.subtractFrom(this);
    }

    @Override
    public Year minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public Year plusYears(long years) {
        return plus(years, YEARS);
    }

    public Year minusYears(long years) {
        return minus(years, YEARS);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, IsoChronology.INSTANCE, YEARS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return Temporals.requireIso(temporal).with(YEAR, year);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        Year last = from(end);
        return Temporals.isBetween(unit, YEARS, ERAS) ? atDay(1).until(last.atDay(1), unit)
                : Temporals.custom(unit).between(this, last);
    }

    public LocalDate atDay(int day) {
        return LocalDate.ofYearDay(year, day);
    }

    public YearMonth atMonth(Month month) {
        return YearMonth.of(year, month);
    }

    public YearMonth atMonth(int month) {
        return YearMonth.of(year, month);
    }

    public LocalDate atMonthDay(MonthDay monthDay) {
        return monthDay.atYear(year);
    }

    @Override
    public int compareTo(Year other) {
        return year - other.year;
    }

    public boolean isAfter(Year other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Year other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Year that && year == that.year;
    }

    @Override
    public int hashCode() {
        return year;
    }

    @Override
    public String toString() {
        return String.valueOf(year);
    }
}
