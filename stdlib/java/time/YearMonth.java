package java.time;

import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.PROLEPTIC_MONTH;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.ERAS;
import static java.time.temporal.ChronoUnit.MONTHS;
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
import mvm.time.Temporals;
import mvm.time.format.StandardFormats;

/** A month in a year. */
public final class YearMonth implements Temporal, TemporalAdjuster, Comparable<YearMonth>, Serializable {
    private final LocalDate firstDay;

    private YearMonth(LocalDate firstDay) {
        this.firstDay = firstDay;
    }

    public static YearMonth now() {
        return now(Clock.systemDefaultZone());
    }

    public static YearMonth now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static YearMonth now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static YearMonth of(int year, Month month) {
        return of(year, requireNonNull(month, "month").getValue());
    }

    public static YearMonth of(int year, int month) {
        return new YearMonth(LocalDate.of(year, month, 1));
    }

    public static YearMonth from(TemporalAccessor temporal) {
        return Temporals.convert("YearMonth", temporal,
                source -> of(Temporals.inIso(source).get(YEAR), Temporals.inIso(source).get(MONTH_OF_YEAR)));
    }

    public static YearMonth parse(CharSequence text) {
        return parse(text, StandardFormats.yearMonth());
    }

    public static YearMonth parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, YearMonth::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    private static boolean isOwn(TemporalField field) {
        return field instanceof ChronoField && Temporals.isBetween(field.getBaseUnit(), MONTHS, ERAS);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return isOwn(field) || Temporals.supportsCustom(this, field);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return Temporals.isBetween(unit, MONTHS, ERAS) || Temporals.supportsCustom(this, unit);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return isOwn(field) ? firstDay.range(field) : Temporals.custom(field).rangeRefinedBy(this);
    }

    @Override
    public int get(TemporalField field) {
        return range(field).checkValidIntValue(getLong(field), field);
    }

    @Override
    public long getLong(TemporalField field) {
        return isOwn(field) ? firstDay.getLong(field) : Temporals.custom(field).getFrom(this);
    }

    public int getYear() {
        return firstDay.getYear();
    }

    public int getMonthValue() {
        return firstDay.getMonthValue();
    }

    public Month getMonth() {
        return firstDay.getMonth();
    }

    public boolean isLeapYear() {
        return firstDay.isLeapYear();
    }

    public int lengthOfMonth() {
        return firstDay.lengthOfMonth();
    }

    public int lengthOfYear() {
        return firstDay.lengthOfYear();
    }

    public boolean isValidDay(int day) {
        return day >= 1 && day <= lengthOfMonth();
    }

    @Override
    public YearMonth with(TemporalAdjuster adjuster) {
        return (YearMonth) adjuster.adjustInto(this);
    }

    @Override
    public YearMonth with(TemporalField field, long value) {
        if (field instanceof ChronoField standard) {
            standard.checkValidValue(value);
        }
        return isOwn(field) ? new YearMonth(firstDay.with(field, value))
                : Temporals.custom(field).adjustInto(this, value);
    }

    public YearMonth withYear(int year) {
        return of(year, getMonthValue());
    }

    public YearMonth withMonth(int month) {
        return of(getYear(), month);
    }

    @Override
    public YearMonth plus(long amount, TemporalUnit unit) {
        return Temporals.isBetween(unit, MONTHS, ERAS) ? new YearMonth(firstDay.plus(amount, unit))
                : Temporals.custom(unit).addTo(this, amount);
    }

    @Override
    public YearMonth plus(TemporalAmount amount) {
        return (YearMonth) amount.addTo(this);
    }

    @Override
    public YearMonth minus(TemporalAmount amount) {
        return (YearMonth) amount.subtractFrom(this);
    }

    @Override
    public YearMonth minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public YearMonth plusYears(long years) {
        return new YearMonth(firstDay.plusYears(years));
    }

    public YearMonth minusYears(long years) {
        return new YearMonth(firstDay.minusYears(years));
    }

    public YearMonth plusMonths(long months) {
        return new YearMonth(firstDay.plusMonths(months));
    }

    public YearMonth minusMonths(long months) {
        return new YearMonth(firstDay.minusMonths(months));
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, IsoChronology.INSTANCE, MONTHS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return Temporals.requireIso(temporal).with(PROLEPTIC_MONTH, getLong(PROLEPTIC_MONTH));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        YearMonth last = from(end);
        return Temporals.isBetween(unit, MONTHS, ERAS) ? firstDay.until(last.firstDay, unit)
                : Temporals.custom(unit).between(this, last);
    }

    public LocalDate atDay(int day) {
        return firstDay.withDayOfMonth(day);
    }

    public LocalDate atEndOfMonth() {
        return atDay(lengthOfMonth());
    }

    @Override
    public int compareTo(YearMonth other) {
        return firstDay.compareTo(other.firstDay);
    }

    public boolean isAfter(YearMonth other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(YearMonth other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof YearMonth that && firstDay.equals(that.firstDay);
    }

    @Override
    public int hashCode() {
        return getYear() ^ getMonthValue() << 27;
    }

    @Override
    public String toString() {
        return Temporals.yearText(getYear()) + "-" + Temporals.digits(getMonthValue(), 2);
    }
}
