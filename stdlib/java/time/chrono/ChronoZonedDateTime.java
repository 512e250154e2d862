package java.time.chrono;

import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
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
import java.time.temporal.ValueRange;
import java.util.Comparator;
import mvm.time.Temporals;

/** A day in some calendar, with a time and a zone. */
public interface ChronoZonedDateTime<D extends ChronoLocalDate> extends Temporal, Comparable<ChronoZonedDateTime<?>> {
    static Comparator<ChronoZonedDateTime<?>> timeLineOrder() {
        return TimeLine::compareInstants;
    }

    static ChronoZonedDateTime<?> from(TemporalAccessor temporal) {
        return temporal instanceof ChronoZonedDateTime<?> same ? same : Temporals.obtain("ChronoZonedDateTime",
                temporal, TemporalQueries.chronology()).zonedDateTime(temporal);
    }

    ChronoLocalDateTime<D> toLocalDateTime();

    ZoneOffset getOffset();

    ZoneId getZone();

    ChronoZonedDateTime<D> withEarlierOffsetAtOverlap();

    ChronoZonedDateTime<D> withLaterOffsetAtOverlap();

    ChronoZonedDateTime<D> withZoneSameLocal(ZoneId zone);

    ChronoZonedDateTime<D> withZoneSameInstant(ZoneId zone);

    @Override
    boolean isSupported(TemporalField field);

    @Override
    ChronoZonedDateTime<D> with(TemporalField field, long value);

    @Override
    ChronoZonedDateTime<D> plus(long amount, TemporalUnit unit);

    @Override
    default ValueRange range(TemporalField field) {
        return field instanceof ChronoField && field.isDateBased() ? toLocalDate().range(field)
                : Temporal.super.range(field);
    }

    @Override
    default int get(TemporalField field) {
        return Temporals.narrow(this, field);
    }

    @Override
    default long getLong(TemporalField field) {
        if (field == INSTANT_SECONDS || field == OFFSET_SECONDS) {
            return field == INSTANT_SECONDS ? toEpochSecond() : getOffset().getTotalSeconds();
        }
        return field instanceof ChronoField ? toLocalDateTime().getLong(field) : field.getFrom(this);
    }

    default D toLocalDate() {
        return toLocalDateTime().toLocalDate();
    }

    default LocalTime toLocalTime() {
        return toLocalDateTime().toLocalTime();
    }

    default Chronology getChronology() {
        return toLocalDate().getChronology();
    }

    @Override
    default boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit != FOREVER : Temporals.supportsCustom(this, unit);
    }

    @Override
    default ChronoZonedDateTime<D> with(TemporalAdjuster adjuster) {
        return (ChronoZonedDateTime<D>) OtherDateTime.sameCalendar(getChronology(), adjuster.adjustInto(this));
    }

    @Override
    default ChronoZonedDateTime<D> plus(TemporalAmount amount) {
        return (ChronoZonedDateTime<D>) OtherDateTime.sameCalendar(getChronology(), amount.addTo(this));
    }

    @Override
    default ChronoZonedDateTime<D> minus(TemporalAmount amount) {
        return (ChronoZonedDateTime<D>) OtherDateTime.sameCalendar(getChronology(), amount.subtractFrom(this));
    }

    @Override
    default ChronoZonedDateTime<D> minus(long amount, TemporalUnit unit) {
        return (ChronoZonedDateTime<D>) Temporal.super.minus(amount, unit);
    }

    default String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    default boolean isAfter(ChronoZonedDateTime<?> other) {
        return TimeLine.compareInstants(this, other) > 0;
    }

    default boolean isBefore(ChronoZonedDateTime<?> other) {
        return TimeLine.compareInstants(this, other) < 0;
    }

    default boolean isEqual(ChronoZonedDateTime<?> other) {
        return TimeLine.compareInstants(this, other) == 0;
    }

    @Override
    default <R> R query(TemporalQuery<R> query) {
        return query == TemporalQueries.zoneId() ? (R) getZone() : Temporals.query(this, query, getChronology(), NANOS);
    }

    default Instant toInstant() {
        return toLocalDateTime().toInstant(getOffset());
    }

    default long toEpochSecond() {
        return toLocalDateTime().toEpochSecond(getOffset());
    }

    @Override
    default int compareTo(ChronoZonedDateTime<?> other) {
        int order = TimeLine.compareInstants(this, other);
        order = order != 0 ? order : toLocalDateTime().compareTo(other.toLocalDateTime());
        return order != 0 ? order : getZone().getId().compareTo(other.getZone().getId());
    }
}
