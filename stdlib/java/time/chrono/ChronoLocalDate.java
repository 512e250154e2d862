package java.time.chrono;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.util.Comparator;
import mvm.time.Temporals;

/** A day in some calendar. */
public interface ChronoLocalDate extends Temporal, TemporalAdjuster, Comparable<ChronoLocalDate> {
    static Comparator<ChronoLocalDate> timeLineOrder() {
        return TimeLine::compareDays;
    }

    static ChronoLocalDate from(TemporalAccessor temporal) {
        return temporal instanceof ChronoLocalDate same ? same
                : Temporals.obtain("ChronoLocalDate", temporal, TemporalQueries.chronology()).date(temporal);
    }

    Chronology getChronology();

    int lengthOfMonth();

    ChronoPeriod until(ChronoLocalDate end);

    @Override
    long until(Temporal end, TemporalUnit unit);

    default Era getEra() {
        return getChronology().eraOf(get(ERA));
    }

    default boolean isLeapYear() {
        return getChronology().isLeapYear(getLong(YEAR));
    }

    default int lengthOfYear() {
        return isLeapYear() ? 366 : 365;
    }

    @Override
    default boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isDateBased() : Temporals.supportsCustom(this, field);
    }

    @Override
    default boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isDateBased() : Temporals.supportsCustom(this, unit);
    }

    @Override
    default ChronoLocalDate with(TemporalField field, long value) {
        return Temporals.custom(field).adjustInto(this, value);
    }

    @Override
    default ChronoLocalDate plus(long amount, TemporalUnit unit) {
        return Temporals.custom(unit).addTo(this, amount);
    }

    @Override
    default ChronoLocalDate with(TemporalAdjuster adjuster) {
        return (ChronoLocalDate) OtherDateTime.sameCalendar(getChronology(), adjuster.adjustInto(this));
    }

    @Override
    default ChronoLocalDate plus(TemporalAmount amount) {
        return (ChronoLocalDate) OtherDateTime.sameCalendar(getChronology(), amount.addTo(this));
    }

    @Override
    default ChronoLocalDate minus(TemporalAmount amount) {
        return (ChronoLocalDate) OtherDateTime.sameCalendar(getChronology(), amount.subtractFrom(this));
    }

    @Override
    default ChronoLocalDate minus(long amount, TemporalUnit unit) {
        return (ChronoLocalDate) Temporal.super.minus(amount, unit);
    }

    default String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    default boolean isAfter(ChronoLocalDate other) {
        return TimeLine.compareDays(this, other) > 0;
    }

    default boolean isBefore(ChronoLocalDate other) {
        return TimeLine.compareDays(this, other) < 0;
    }

    default boolean isEqual(ChronoLocalDate other) {
        return TimeLine.compareDays(this, other) == 0;
    }

    @Override
    default <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, getChronology(), DAYS);
    }

    @Override
    default Temporal adjustInto(Temporal temporal) {
        return temporal.with(EPOCH_DAY, toEpochDay());
    }

    default ChronoLocalDateTime<?> atTime(LocalTime time) {
        return new OtherDateTime<>(this, requireNonNull(time, "time"));
    }

    default long toEpochDay() {
        return getLong(EPOCH_DAY);
    }

    @Override
    default int compareTo(ChronoLocalDate other) {
        return isEqual(other) ? getChronology().compareTo(other.getChronology()) : TimeLine.compareDays(this, other);
    }
}
