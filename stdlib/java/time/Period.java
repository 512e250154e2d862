package java.time;

import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.YEARS;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.chrono.ChronoPeriod;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalUnit;
import java.util.List;
import mvm.time.AmountSyntax;
import mvm.time.Temporals;

/** A number of years, months and days, each with its own sign. */
public final class Period implements ChronoPeriod, Serializable {
    public static final Period ZERO = new Period(0, 0, 0);

    private final int years;
    private final int months;
    private final int days;

    private Period(int years, int months, int days) {
        this.years = years;
        this.months = months;
        this.days = days;
    }

    public static Period ofYears(int years) {
        return of(years, 0, 0);
    }

    public static Period ofMonths(int months) {
        return of(0, months, 0);
    }

    public static Period ofWeeks(int weeks) {
        return ofDays(Math.multiplyExact(weeks, 7));
    }

    public static Period ofDays(int days) {
        return of(0, 0, days);
    }

    public static Period of(int years, int months, int days) {
        return (years | months | days) == 0 ? ZERO : new Period(years, months, days);
    }

    public static Period from(TemporalAmount amount) {
        if (amount instanceof Period same) {
            return same;
        }
        if (amount instanceof ChronoPeriod period && !IsoChronology.INSTANCE.equals(period.getChronology())) {
            throw new DateTimeException("Period requires ISO chronology: " + amount);
        }
        Period result = ZERO;
        for (TemporalUnit unit : requireNonNull(amount, "amount").getUnits()) {
            if (unit != YEARS && unit != MONTHS && unit != DAYS) {
                throw new DateTimeException("Unit must be Years, Months or Days, but was " + unit);
            }
            int value = Math.toIntExact(amount.get(unit));
            result = unit == YEARS ? result.withYears(value) : unit == MONTHS ? result.withMonths(value)
                    : result.withDays(value);
        }
        return result;
    }

    public static Period parse(CharSequence text) {
        return AmountSyntax.period(text);
    }

    public static Period between(LocalDate start, LocalDate end) {
        return start.until(end);
    }

    @Override
    public long get(TemporalUnit unit) {
        if (unit != YEARS && unit != MONTHS && unit != DAYS) {
            throw Temporals.unsupported(unit);
        }
        return unit == YEARS ? years : unit == MONTHS ? months : days;
    }

    @Override
    public List<TemporalUnit> getUnits() {
        return List.of(YEARS, MONTHS, DAYS);
    }

    @Override
    public IsoChronology getChronology() {
        return IsoChronology.INSTANCE;
    }

    public int getYears() {
        return years;
    }

    public Period withYears(int years) {
        return of(years, months, days);
    }

    public Period plusYears(long amount) {
        return withYears(Math.toIntExact(Math.addExact(years, amount)));
    }

    public Period minusYears(long amount) {
        return withYears(Math.toIntExact(Math.subtractExact(years, amount)));
    }

    public int getMonths() {
        return months;
    }

    public Period withMonths(int months) {
        return of(years, months, days);
    }

    public Period plusMonths(long amount) {
        return withMonths(Math.toIntExact(Math.addExact(months, amount)));
    }

    public Period minusMonths(long amount) {
        return withMonths(Math.toIntExact(Math.subtractExact(months, amount)));
    }

    public int getDays() {
        return days;
    }

    public Period withDays(int days) {
        return of(years, months, days);
    }

    public Period plusDays(long amount) {
        return withDays(Math.toIntExact(Math.addExact(days, amount)));
    }

    public Period minusDays(long amount) {
        return withDays(Math.toIntExact(Math.subtractExact(days, amount)));
    }

    @Override
    public Period plus(TemporalAmount amount) {
        Period other = from(amount);
        return plusYears(other.years).plusMonths(other.months).plusDays(other.days);
    }

    @Override
    public Period minus(TemporalAmount amount) {
        Period other = from(amount);
        return minusYears(other.years).minusMonths(other.months).minusDays(other.days);
    }

    @Override
    public Period multipliedBy(int factor) {
        return of(Math.multiplyExact(years, factor), Math.multiplyExact(months, factor),
                Math.multiplyExact(days, factor));
    }

    @Override
    public Period negated() {
        return multipliedBy(-1);
    }

    @Override
    public Period normalized() {
        return of(Math.toIntExact(toTotalMonths() / 12), (int) (toTotalMonths() % 12), days);
    }

    public long toTotalMonths() {
        return 12L * years + months;
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        return move(temporal, 1, IsoChronology.INSTANCE);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return move(temporal, -1, IsoChronology.INSTANCE);
    }

    /** Years and months go in one step, so that the day of the month is cut only once. */
    Temporal move(Temporal temporal, long direction, Chronology chronology) {
        Chronology actual = requireNonNull(temporal, "temporal").query(TemporalQueries.chronology());
        if (actual != null && !chronology.equals(actual)) {
            throw new DateTimeException("Chronology mismatch, expected: " + chronology.getId() + ", actual: "
                    + actual.getId());
        }
        long count = months == 0 ? years : years * chronology.range(MONTH_OF_YEAR).getMaximum() + months;
        Temporal moved = count == 0 ? temporal : temporal.plus(direction * count, months == 0 ? YEARS : MONTHS);
        return days == 0 ? moved : moved.plus(direction * days, DAYS);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Period that && years == that.years && months == that.months && days == that.days;
    }

    @Override
    public int hashCode() {
        return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16);
    }

    @Override
    public String toString() {
        return this == ZERO ? "P0D" : "P" + (years == 0 ? "" : years + "Y") + (months == 0 ? "" : months + "M")
                + (days == 0 ? "" : days + "D");
    }
}
