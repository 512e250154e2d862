package java.time.format;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.LinkedHashMap;
import java.util.Map;
import mvm.time.Temporals;
import mvm.time.format.DayPeriodPart;

/** What a text said. Once resolved, it holds a date and a time in place of the fields that made them. */
final class Parsed implements TemporalAccessor {
    final Map<TemporalField, Long> values = new LinkedHashMap<>();
    ZoneId zone;
    Chronology chronology;
    DayPeriodPart.DayPeriod dayPeriod;
    boolean leapSecond;
    ChronoLocalDate date;
    LocalTime time;
    /** The days by which a time ran over, if there was no date to take them. */
    int excessDays;

    Parsed copy() {
        Parsed copy = new Parsed();
        copy.values.putAll(values);
        copy.zone = zone;
        copy.chronology = chronology;
        copy.dayPeriod = dayPeriod;
        copy.leapSecond = leapSecond;
        return copy;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return values.containsKey(field) || date != null && date.isSupported(field) || time != null
                && time.isSupported(field) || Temporals.supportsCustom(this, field);
    }

    @Override
    public long getLong(TemporalField field) {
        Long value = values.get(requireNonNull(field, "field"));
        if (value != null) {
            return value;
        }
        if (date != null && date.isSupported(field)) {
            return date.getLong(field);
        }
        return time != null && time.isSupported(field) ? time.getLong(field) : Temporals.custom(field).getFrom(this);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        if (query == TemporalQueries.zoneId()) {
            return (R) zone;
        }
        if (query == TemporalQueries.localDate()) {
            return date == null ? null : (R) LocalDate.from(date);
        }
        if (query == TemporalQueries.localTime()) {
            return (R) time;
        }
        if (query == TemporalQueries.offset() && !values.containsKey(OFFSET_SECONDS)) {
            return zone instanceof ZoneOffset ? (R) zone : null;
        }
        return Temporals.query(this, query, chronology, null);
    }

    @Override
    public String toString() {
        return values + "," + chronology + (zone == null ? "" : "," + zone) + (date == null && time == null ? ""
                : " resolved to " + (date == null ? time : time == null ? date : date + "T" + time));
    }
}
