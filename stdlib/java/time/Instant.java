package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import mvm.time.Dates;
import mvm.time.TimePattern;

/** A moment, counted from the start of 1970 in UTC. */
public final class Instant implements Temporal, Comparable<Instant> {
    public static final Instant EPOCH = new Instant(Duration.ZERO);

    private final Duration sinceEpoch;

    private Instant(Duration sinceEpoch) {
        this.sinceEpoch = sinceEpoch;
    }

    public static Instant now() {
        return ofEpochSecond(0, nanosSinceEpoch());
    }

    public static Instant ofEpochMilli(long millis) {
        return new Instant(Duration.ofMillis(millis));
    }

    public static Instant ofEpochSecond(long seconds) {
        return ofEpochSecond(seconds, 0);
    }

    public static Instant ofEpochSecond(long seconds, long nanos) {
        return new Instant(Duration.ofSeconds(seconds, nanos));
    }

    public static Instant parse(CharSequence text) {
        DateTimeFormatter formatter = DateTimeFormatter.ofPattern(TimePattern.ISO_INSTANT);
        return new Instant(LocalDateTime.parse(text, formatter).sinceEpoch());
    }

    public long getEpochSecond() {
        return sinceEpoch.getSeconds();
    }

    public int getNano() {
        return sinceEpoch.getNano();
    }

    public long toEpochMilli() {
        return Math.multiplyExact(getEpochSecond(), 1000) + getNano() / Dates.NANOS_PER_MILLI;
    }

    @Override
    public long getLong(TemporalField field) {
        if (field != ChronoField.NANO_OF_SECOND && field != ChronoField.MILLI_OF_SECOND) {
            throw Dates.unsupported(field);
        }
        return LocalTime.ofNanoOfDay(getNano()).getLong(field);
    }

    @Override
    public Instant with(TemporalField field, long value) {
        long change = ((ChronoField) field).checkValidValue(value) - getLong(field);
        return field == ChronoField.NANO_OF_SECOND ? plusNanos(change) : plusMillis(change);
    }

    @Override
    public Instant plus(long amount, TemporalUnit unit) {
        return new Instant(sinceEpoch.plus(amount, unit));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return ((Instant) end).sinceEpoch.minus(sinceEpoch).dividedBy(Duration.of(1, unit));
    }

    public Instant plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public Instant minusSeconds(long amount) {
        return plus(-amount, ChronoUnit.SECONDS);
    }

    public Instant plusMillis(long amount) {
        return plus(amount, ChronoUnit.MILLIS);
    }

    public Instant minusMillis(long amount) {
        return plus(-amount, ChronoUnit.MILLIS);
    }

    public Instant plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public Instant minusNanos(long amount) {
        return plus(-amount, ChronoUnit.NANOS);
    }

    public Instant minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public Instant plus(TemporalAmount amount) {
        return (Instant) amount.addTo(this);
    }

    public Instant minus(TemporalAmount amount) {
        return (Instant) amount.subtractFrom(this);
    }

    public Instant with(TemporalAdjuster adjuster) {
        return (Instant) adjuster.adjustInto(this);
    }

    public boolean isBefore(Instant other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(Instant other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(Instant other) {
        return sinceEpoch.compareTo(other.sinceEpoch);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instant && compareTo((Instant) other) == 0;
    }

    @Override
    public int hashCode() {
        return sinceEpoch.hashCode();
    }

    @Override
    public String toString() {
        LocalDateTime moment = LocalDate.EPOCH.atStartOfDay().plusSeconds(getEpochSecond());
        return moment + (moment.getSecond() == 0 ? ":00" : "") + Dates.fraction(getNano()) + "Z";
    }

    @Native("clock.nanos")
    private static native long nanosSinceEpoch();
}
