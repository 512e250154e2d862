package java.time.chrono;

import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.util.Objects.requireNonNull;
import static mvm.time.Temporals.SECONDS_PER_DAY;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.util.Comparator;
import mvm.time.Temporals;

/** A day in some calendar, with a time. */
public interface ChronoLocalDateTime<D extends ChronoLocalDate> extends Temporal, TemporalAdjuster,
        Comparable<ChronoLocalDateTime<?>> {
    static Comparator<ChronoLocalDateTime<?>> timeLineOrder() {
        return TimeLine::compareTimes;
    }

    static ChronoLocalDateTime<?> from(TemporalAccessor temporal) {
        return temporal instanceof ChronoLocalDateTime<?> same ? same : Temporals.obtain("ChronoLocalDateTime",
                temporal, TemporalQueries.chronology()).localDateTime(temporal);
    }

    D toLocalDate();

    LocalTime toLocalTime();

    ChronoZonedDateTime<D> atZone(ZoneId zone);

    @Override
    boolean isSupported(TemporalField field);

    @Override
    ChronoLocalDateTime<D> with(TemporalField field, long value);

    @Override
    ChronoLocalDateTime<D> plus(long amount, TemporalUnit unit);

    default Chronology getChronology() {
        return toLocalDate().getChronology();
    }

    @Override
    default boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit != FOREVER : Temporals.supportsCustom(this, unit);
    }

    @Override
    default ChronoLocalDateTime<D> with(TemporalAdjuster adjuster) {
        return (ChronoLocalDateTime<D>) OtherDateTime.sameCalendar(getChronology(), adjuster.adjustInto(this));
    }

    @Override
    default ChronoLocalDateTime<D> plus(TemporalAmount amount) {
        return (ChronoLocalDateTime<D>) OtherDateTime.sameCalendar(getChronology(), amount.addTo(this));
    }

    @Override
    default ChronoLocalDateTime<D> minus(TemporalAmount amount) {
        return (ChronoLocalDateTime<D>) OtherDateTime.sameCalendar(getChronology(), amount.subtractFrom(this));
    }

    @Override
    default ChronoLocalDateTime<D> minus(long amount, TemporalUnit unit) {
        return (ChronoLocalDateTime<D>) Temporal.super.minus(amount, unit);
    }

    default String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    default boolean isAfter(ChronoLocalDateTime<?> other) {
        return TimeLine.compareTimes(this, other) > 0;
    }

    default boolean isBefore(ChronoLocalDateTime<?> other) {
        return TimeLine.compareTimes(this, other) < 0;
    }

    default boolean isEqual(ChronoLocalDateTime<?> other) {
        return TimeLine.compareTimes(this, other) == 0;
    }

    @Override
    default <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, getChronology(), NANOS);
    }

    @Override
    default Temporal adjustInto(Temporal temporal) {
        return toLocalTime().adjustInto(toLocalDate().adjustInto(temporal));
    }

    default Instant toInstant(ZoneOffset offset) {
        return Instant.ofEpochSecond(toEpochSecond(offset), toLocalTime().getNano());
    }

    default long toEpochSecond(ZoneOffset offset) {
        return toLocalDate().toEpochDay() * SECONDS_PER_DAY + toLocalTime().toSecondOfDay() - requireNonNull(offset,
                "offset").getTotalSeconds();
    }

    @Override
    default int compareTo(ChronoLocalDateTime<?> other) {
        int byDate = toLocalDate().compareTo(other.toLocalDate());
        return byDate != 0 ? byDate : toLocalTime().compareTo(other.toLocalTime());
    }
}
