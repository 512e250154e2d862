package java.time.chrono;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import mvm.time.Temporals;

/** A zoned time seen through a calendar that a program defines. */
final class OtherZonedDateTime<D extends ChronoLocalDate> implements ChronoZonedDateTime<D>, Serializable {
    private final Chronology chronology;
    private final ZonedDateTime iso;

    OtherZonedDateTime(Chronology chronology, ZonedDateTime iso) {
        this.chronology = chronology;
        this.iso = iso;
    }

    private ChronoZonedDateTime<D> at(ZonedDateTime moved) {
        return new OtherZonedDateTime<>(chronology, moved);
    }

    @Override
    public ChronoLocalDateTime<D> toLocalDateTime() {
        return OtherDateTime.of(chronology, iso.toLocalDateTime());
    }

    @Override
    public ZoneOffset getOffset() {
        return iso.getOffset();
    }

    @Override
    public ZoneId getZone() {
        return iso.getZone();
    }

    @Override
    public ChronoZonedDateTime<D> withEarlierOffsetAtOverlap() {
        return at(iso.withEarlierOffsetAtOverlap());
    }

    @Override
    public ChronoZonedDateTime<D> withLaterOffsetAtOverlap() {
        return at(iso.withLaterOffsetAtOverlap());
    }

    @Override
    public ChronoZonedDateTime<D> withZoneSameLocal(ZoneId zone) {
        return at(iso.withZoneSameLocal(zone));
    }

    @Override
    public ChronoZonedDateTime<D> withZoneSameInstant(ZoneId zone) {
        return at(iso.withZoneSameInstant(zone));
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField || Temporals.supportsCustom(this, field);
    }

    @Override
    public ChronoZonedDateTime<D> with(TemporalField field, long value) {
        return at(field.isDateBased() ? iso.with(toLocalDate().with(field, value)) : iso.with(field, value));
    }

    @Override
    public ChronoZonedDateTime<D> plus(long amount, TemporalUnit unit) {
        return at(unit.isDateBased() ? iso.with(toLocalDate().plus(amount, unit)) : iso.plus(amount, unit));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return unit.isDateBased() ? toLocalDateTime().until(ZonedDateTime.from(end).withZoneSameInstant(getZone()),
                unit) : iso.until(end, unit);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChronoZonedDateTime<?> that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return iso.hashCode();
    }

    @Override
    public String toString() {
        return toLocalDateTime().toString() + getOffset() + (getOffset().equals(getZone()) ? ""
                : "[" + getZone() + "]");
    }
}
