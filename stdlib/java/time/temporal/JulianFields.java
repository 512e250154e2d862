package java.time.temporal;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.FOREVER;

import java.time.DateTimeException;
import java.time.chrono.Chronology;
import java.time.format.ResolverStyle;
import java.util.Map;
import mvm.time.DateField;

/** Counts of days from other origins than 1970. */
public final class JulianFields {
    public static final TemporalField JULIAN_DAY = new DayCount("JulianDay", 2_440_588);
    public static final TemporalField MODIFIED_JULIAN_DAY = new DayCount("ModifiedJulianDay", 40_587);
    public static final TemporalField RATA_DIE = new DayCount("RataDie", 719_163);

    private JulianFields() {}

    private static final class DayCount extends DateField {
        private final long at1970;

        DayCount(String name, long at1970) {
            super(name, DAYS, FOREVER,
                    ValueRange.of(EPOCH_DAY.range().getMinimum() + at1970, EPOCH_DAY.range().getMaximum() + at1970));
            this.at1970 = at1970;
        }

        @Override
        public boolean isSupportedBy(TemporalAccessor temporal) {
            return temporal.isSupported(EPOCH_DAY);
        }

        @Override
        public long getFrom(TemporalAccessor temporal) {
            return temporal.getLong(EPOCH_DAY) + at1970;
        }

        @Override
        public <R extends Temporal> R adjustInto(R temporal, long value) {
            if (!range().isValidValue(value)) {
                throw new DateTimeException("Invalid value: " + this + " " + value);
            }
            return (R) temporal.with(EPOCH_DAY, value - at1970);
        }

        @Override
        public TemporalAccessor resolve(Map<TemporalField, Long> values, TemporalAccessor partial,
                ResolverStyle style) {
            long value = values.remove(this);
            if (style != ResolverStyle.LENIENT) {
                range().checkValidValue(value, this);
            }
            return Chronology.from(partial).dateEpochDay(Math.subtractExact(value, at1970));
        }
    }
}
