package java.time.temporal;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.Chronology;

/** The standard questions, which dates and times recognise by identity. */
public final class TemporalQueries {
    private TemporalQueries() {}

    public static TemporalQuery<ZoneId> zoneId() {
        return (TemporalQuery) Standard.ZONE_ID;
    }

    public static TemporalQuery<Chronology> chronology() {
        return (TemporalQuery) Standard.CHRONOLOGY;
    }

    public static TemporalQuery<TemporalUnit> precision() {
        return (TemporalQuery) Standard.PRECISION;
    }

    public static TemporalQuery<ZoneId> zone() {
        return (TemporalQuery) Standard.ZONE;
    }

    public static TemporalQuery<ZoneOffset> offset() {
        return (TemporalQuery) Standard.OFFSET;
    }

    public static TemporalQuery<LocalDate> localDate() {
        return (TemporalQuery) Standard.DATE;
    }

    public static TemporalQuery<LocalTime> localTime() {
        return (TemporalQuery) Standard.TIME;
    }

    private enum Standard implements TemporalQuery<Object> {
        ZONE_ID("ZoneId"), CHRONOLOGY("Chronology"), PRECISION("Precision"), ZONE("Zone"), OFFSET("ZoneOffset"),
        DATE("LocalDate"), TIME("LocalTime");

        private final String label;

        Standard(String label) {
            this.label = label;
        }

        @Override
        public Object queryFrom(TemporalAccessor temporal) {
            if (this == ZONE) {
                ZoneId zone = temporal.query(zoneId());
                return zone != null ? zone : temporal.query(offset());
            }
            if (this == OFFSET) {
                return temporal.isSupported(OFFSET_SECONDS) ? ZoneOffset.ofTotalSeconds(temporal.get(OFFSET_SECONDS))
                        : null;
            }
            if (this == DATE) {
                return temporal.isSupported(EPOCH_DAY) ? LocalDate.ofEpochDay(temporal.getLong(EPOCH_DAY)) : null;
            }
            if (this == TIME) {
                return temporal.isSupported(NANO_OF_DAY) ? LocalTime.ofNanoOfDay(temporal.getLong(NANO_OF_DAY)) : null;
            }
            return temporal.query(this);
        }

        @Override
        public String toString() {
            return label;
        }
    }
}
