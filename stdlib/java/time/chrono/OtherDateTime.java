package java.time.chrono;

import static java.time.temporal.ChronoUnit.DAYS;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;

/** A date and time in a calendar that a program defines. Whatever is not about its date is done in ISO. */
final class OtherDateTime<D extends ChronoLocalDate> implements ChronoLocalDateTime<D>, Serializable {
    private final D date;
    private final LocalTime time;

    OtherDateTime(D date, LocalTime time) {
        this.date = date;
        this.time = time;
    }

    static <D extends ChronoLocalDate> OtherDateTime<D> of(Chronology chronology, LocalDateTime iso) {
        return new OtherDateTime<>((D) chronology.dateEpochDay(iso.toLocalDate().toEpochDay()), iso.toLocalTime());
    }

    static Temporal sameCalendar(Chronology expected, Temporal temporal) {
        Chronology actual = Chronology.from(temporal);
        if (!expected.equals(actual)) {
            throw new ClassCastException("Chronology mismatch, expected: " + expected.getId() + ", actual: "
                    + actual.getId());
        }
        return temporal;
    }

    @Override
    public D toLocalDate() {
        return date;
    }

    @Override
    public LocalTime toLocalTime() {
        return time;
    }

    @Override
    public ChronoZonedDateTime<D> atZone(ZoneId zone) {
        return new OtherZonedDateTime<>(getChronology(), LocalDateTime.from(this).atZone(zone));
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return date.isSupported(field) || time.isSupported(field);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return (field.isTimeBased() ? time : date).range(field);
    }

    @Override
    public long getLong(TemporalField field) {
        return (field.isTimeBased() ? time : date).getLong(field);
    }

    @Override
    public ChronoLocalDateTime<D> with(TemporalField field, long value) {
        return field.isTimeBased() ? new OtherDateTime<>(date, time.with(field, value))
                : new OtherDateTime<>((D) date.with(field, value), time);
    }

    @Override
    public ChronoLocalDateTime<D> plus(long amount, TemporalUnit unit) {
        return unit.isTimeBased() ? OtherDateTime.<D>of(getChronology(), LocalDateTime.from(this).plus(amount, unit))
                : new OtherDateTime<>((D) date.plus(amount, unit), time);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return unit.isTimeBased() ? LocalDateTime.from(this).until(end, unit)
                : date.until(date.plus(LocalDateTime.from(this).until(end, DAYS), DAYS), unit);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChronoLocalDateTime<?> that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return date.hashCode() ^ time.hashCode();
    }

    @Override
    public String toString() {
        return date + "T" + time;
    }
}
