package java.time.chrono;

import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.Period;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.List;

/** A period in a calendar that a program defines. */
final class OtherPeriod implements ChronoPeriod, Serializable {
    private final Chronology chronology;
    private final Period amounts;

    OtherPeriod(Chronology chronology, Period amounts) {
        this.chronology = chronology;
        this.amounts = amounts;
    }

    private Period amountsOf(TemporalAmount amount) {
        if (!(requireNonNull(amount, "amount") instanceof OtherPeriod other) || !chronology.equals(other.chronology)) {
            throw new ClassCastException("Chronology mismatch, expected: " + chronology.getId());
        }
        return other.amounts;
    }

    @Override
    public long get(TemporalUnit unit) {
        return amounts.get(unit);
    }

    @Override
    public List<TemporalUnit> getUnits() {
        return amounts.getUnits();
    }

    @Override
    public Chronology getChronology() {
        return chronology;
    }

    @Override
    public ChronoPeriod plus(TemporalAmount amount) {
        return new OtherPeriod(chronology, amounts.plus(amountsOf(amount)));
    }

    @Override
    public ChronoPeriod minus(TemporalAmount amount) {
        return new OtherPeriod(chronology, amounts.minus(amountsOf(amount)));
    }

    @Override
    public ChronoPeriod multipliedBy(int factor) {
        return new OtherPeriod(chronology, amounts.multipliedBy(factor));
    }

    @Override
    public ChronoPeriod normalized() {
        long perYear = chronology.range(MONTH_OF_YEAR).getMaximum();
        long months = amounts.getYears() * perYear + amounts.getMonths();
        return chronology.period(Math.toIntExact(months / perYear), (int) (months % perYear), amounts.getDays());
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        return amounts.move(temporal, 1, chronology);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return amounts.move(temporal, -1, chronology);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OtherPeriod that && chronology.equals(that.chronology) && amounts.equals(that.amounts);
    }

    @Override
    public int hashCode() {
        return amounts.hashCode() ^ chronology.hashCode();
    }

    @Override
    public String toString() {
        return chronology + " " + amounts;
    }
}
