package java.time.chrono;

import static java.util.Objects.requireNonNull;

import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;

/** An amount of years, months and days of some calendar. */
public interface ChronoPeriod extends TemporalAmount {
    static ChronoPeriod between(ChronoLocalDate start, ChronoLocalDate end) {
        return requireNonNull(start, "start").until(requireNonNull(end, "end"));
    }

    Chronology getChronology();

    ChronoPeriod plus(TemporalAmount amount);

    ChronoPeriod minus(TemporalAmount amount);

    ChronoPeriod multipliedBy(int factor);

    ChronoPeriod normalized();

    default boolean isZero() {
        for (TemporalUnit unit : getUnits()) {
            if (get(unit) != 0) {
                return false;
            }
        }
        return true;
    }

    default boolean isNegative() {
        for (TemporalUnit unit : getUnits()) {
            if (get(unit) < 0) {
                return true;
            }
        }
        return false;
    }

    default ChronoPeriod negated() {
        return multipliedBy(-1);
    }
}
