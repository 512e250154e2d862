package mvm.time.format;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.ValueRange;
import java.util.Objects;
import mvm.time.Temporals;

/** A value seen in the zone and calendar that a formatter imposes. */
final class Overridden implements TemporalAccessor {
    private final TemporalAccessor value;
    /** Null unless the calendar changes. */
    private final ChronoLocalDate date;
    private final Chronology chronology;
    private final ZoneId zone;

    private Overridden(TemporalAccessor value, ChronoLocalDate date, Chronology chronology, ZoneId zone) {
        this.value = value;
        this.date = date;
        this.chronology = chronology;
        this.zone = zone;
    }

    static TemporalAccessor of(TemporalAccessor value, DateTimeFormatter formatter) {
        Chronology ownCalendar = value.query(TemporalQueries.chronology());
        ZoneId ownZone = value.query(TemporalQueries.zoneId());
        Chronology calendar = formatter.getChronology() == null ? ownCalendar : formatter.getChronology();
        ZoneId zone = formatter.getZone() == null ? ownZone : formatter.getZone();
        if (!Objects.equals(zone, ownZone)) {
            if (value.isSupported(INSTANT_SECONDS)) {
                return (calendar == null ? IsoChronology.INSTANCE : calendar).zonedDateTime(Instant.from(value), zone);
            }
            if (zone.normalized() instanceof ZoneOffset offset && value.isSupported(OFFSET_SECONDS)
                    && value.get(OFFSET_SECONDS) != offset.getTotalSeconds()) {
                throw new DateTimeException("Unable to apply override zone '" + zone
                        + "' because the temporal object being formatted"
                        + " has a different offset but does not represent an instant: " + value);
            }
        }
        boolean converts = !Objects.equals(calendar, ownCalendar) && value.isSupported(EPOCH_DAY);
        return new Overridden(value, converts ? calendar.date(value) : null, calendar, zone);
    }

    private TemporalAccessor holder(TemporalField field) {
        return date != null && field.isDateBased() ? date : value;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return holder(field).isSupported(field);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return holder(field).range(field);
    }

    @Override
    public long getLong(TemporalField field) {
        return holder(field).getLong(field);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return query == TemporalQueries.zoneId() ? (R) zone
                : Temporals.query(this, query, chronology, value.query(TemporalQueries.precision()));
    }

    @Override
    public String toString() {
        return value + (chronology == null ? "" : " with chronology " + chronology) + (zone == null ? ""
                : " with zone " + zone);
    }
}
