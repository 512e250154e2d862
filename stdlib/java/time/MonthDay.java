package java.time;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.time.temporal.ValueRange;
import mvm.time.Temporals;
import mvm.time.format.StandardFormats;

/** A day that comes back each year, or each leap year. */
public final class MonthDay implements TemporalAccessor, TemporalAdjuster, Comparable<MonthDay>, Serializable {
    private final Month month;
    private final int day;

    private MonthDay(Month month, int day) {
        this.month = month;
        this.day = day;
    }

    public static MonthDay now() {
        return now(Clock.systemDefaultZone());
    }

    public static MonthDay now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static MonthDay now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static MonthDay of(Month month, int day) {
        if (requireNonNull(month, "month").maxLength() < DAY_OF_MONTH.checkValidValue(day)) {
            throw new DateTimeException("Illegal value for DayOfMonth field, value " + day + " is not valid for month "
                    + month);
        }
        return new MonthDay(month, day);
    }

    public static MonthDay of(int month, int day) {
        return of(Month.of(month), day);
    }

    public static MonthDay from(TemporalAccessor temporal) {
        return Temporals.convert("MonthDay", temporal, source -> of(Temporals.inIso(source).get(MONTH_OF_YEAR),
                Temporals.inIso(source).get(DAY_OF_MONTH)));
    }

    public static MonthDay parse(CharSequence text) {
        return parse(text, StandardFormats.monthDay());
    }

    public static MonthDay parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, MonthDay::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field == MONTH_OF_YEAR || field == DAY_OF_MONTH || Temporals.supportsCustom(this, field);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return field == DAY_OF_MONTH ? ValueRange.of(1, month.minLength(), month.maxLength())
                : TemporalAccessor.super.range(field);
    }

    @Override
    public long getLong(TemporalField field) {
        return field == DAY_OF_MONTH ? day : field == MONTH_OF_YEAR ? month.getValue()
                : Temporals.custom(field).getFrom(this);
    }

    public int getMonthValue() {
        return month.getValue();
    }

    public Month getMonth() {
        return month;
    }

    public int getDayOfMonth() {
        return day;
    }

    public boolean isValidYear(int year) {
        return day <= month.length(Year.isLeap(year));
    }

    public MonthDay withMonth(int month) {
        return with(Month.of(month));
    }

    public MonthDay with(Month month) {
        return of(month, Math.min(day, requireNonNull(month, "month").maxLength()));
    }

    public MonthDay withDayOfMonth(int day) {
        return of(month, day);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, IsoChronology.INSTANCE, null);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        Temporal inMonth = month.adjustInto(temporal);
        return inMonth.with(DAY_OF_MONTH, Math.min(day, inMonth.range(DAY_OF_MONTH).getMaximum()));
    }

    public LocalDate atYear(int year) {
        return LocalDate.of(year, month, isValidYear(year) ? day : 28);
    }

    @Override
    public int compareTo(MonthDay other) {
        return month != other.month ? month.compareTo(other.month) : day - other.day;
    }

    public boolean isAfter(MonthDay other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(MonthDay other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MonthDay that && month == that.month && day == that.day;
    }

    @Override
    public int hashCode() {
        return (month.getValue() << 6) + day;
    }

    @Override
    public String toString() {
        return "--" + Temporals.digits(month.getValue(), 2) + "-" + Temporals.digits(day, 2);
    }
}
