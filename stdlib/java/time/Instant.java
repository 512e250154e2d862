package java.time;

import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MICRO_OF_SECOND;
import static java.time.temporal.ChronoField.MILLI_OF_SECOND;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.util.Objects.requireNonNull;
import static mvm.time.Temporals.NANOS_PER_SECOND;
import static mvm.time.Temporals.SECONDS_PER_DAY;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import mvm.time.CivilDays;
import mvm.time.Temporals;

/** A point in time, counted from 1970 in UTC. */
public final class Instant implements Temporal, TemporalAdjuster, Comparable<Instant>, Serializable {
    public static final Instant EPOCH = new Instant(0, 0);
    public static final Instant MIN = new Instant(-31_557_014_167_219_200L, 0);
    public static final Instant MAX = new Instant(31_556_889_864_403_199L, 999_999_999);

    private final long second;
    private final int nano;

    private Instant(long second, int nano) {
        this.second = second;
        this.nano = nano;
    }

    public static Instant now() {
        return ofEpochSecond(0, epochNanos());
    }

    public static Instant now(Clock clock) {
        return requireNonNull(clock, "clock").instant();
    }

    public static Instant ofEpochSecond(long second) {
        return ofEpochSecond(second, 0);
    }

    public static Instant ofEpochSecond(long second, long nanos) {
        long whole = Math.addExact(second, Math.floorDiv(nanos, NANOS_PER_SECOND));
        if (whole < MIN.second || whole > MAX.second) {
            throw new DateTimeException("Instant exceeds minimum or maximum instant");
        }
        return whole == 0 && nanos % NANOS_PER_SECOND == 0 ? EPOCH
                : new Instant(whole, (int) Math.floorMod(nanos, NANOS_PER_SECOND));
    }

    public static Instant ofEpochMilli(long milli) {
        return ofEpochSecond(milli / 1000, milli % 1000 * 1_000_000);
    }

    public static Instant from(TemporalAccessor temporal) {
        return temporal instanceof Instant same ? same : Temporals.convert("Instant", temporal,
                source -> ofEpochSecond(source.getLong(INSTANT_SECONDS), source.get(NANO_OF_SECOND)));
    }

    public static Instant parse(CharSequence text) {
        return DateTimeFormatter.ISO_INSTANT.parse(text, Instant::from);
    }

    /** The nanoseconds in one step of a field that is a fraction of the second, and 0 for any other. */
    private static int fractionStep(TemporalField field) {
        return field == NANO_OF_SECOND ? 1 : field == MICRO_OF_SECOND ? 1000 : field == MILLI_OF_SECOND ? 1_000_000 : 0;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field == INSTANT_SECONDS || fractionStep(field) > 0 || Temporals.supportsCustom(this, field);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return Temporals.isBetween(unit, NANOS, DAYS) || Temporals.supportsCustom(this, unit);
    }

    @Override
    public int get(TemporalField field) {
        return fractionStep(field) > 0 ? nano / fractionStep(field)
                : Temporals.checkedInt(this, Temporals.custom(field));
    }

    @Override
    public long getLong(TemporalField field) {
        return field == INSTANT_SECONDS ? second : fractionStep(field) > 0 ? nano / fractionStep(field)
                : Temporals.custom(field).getFrom(this);
    }

    public long getEpochSecond() {
        return second;
    }

    public int getNano() {
        return nano;
    }

    @Override
    public Instant with(TemporalAdjuster adjuster) {
        return (Instant) adjuster.adjustInto(this);
    }

    @Override
    public Instant with(TemporalField field, long value) {
        if (field instanceof ChronoField standard) {
            standard.checkValidValue(value);
        }
        if (field == INSTANT_SECONDS) {
            return ofEpochSecond(value, nano);
        }
        return fractionStep(field) > 0 ? ofEpochSecond(second, value * fractionStep(field))
                : Temporals.custom(field).adjustInto(this, value);
    }

    public Instant truncatedTo(TemporalUnit unit) {
        return plusNanos(-((Math.floorMod(second, SECONDS_PER_DAY) * NANOS_PER_SECOND
                + nano) % Temporals.truncationNanos(unit)));
    }

    @Override
    public Instant plus(long amount, TemporalUnit unit) {
        if (!Temporals.isBetween(unit, NANOS, DAYS)) {
            return Temporals.custom(unit).addTo(this, amount);
        }
        Duration span = Duration.of(amount, unit);
        return ofEpochSecond(Math.addExact(second, span.getSeconds()), nano + span.getNano());
    }

    @Override
    public Instant plus(TemporalAmount amount) {
        return (Instant) amount.addTo(this);
    }

    @Override
    public Instant minus(TemporalAmount amount) {
        return (Instant) amount.subtractFrom(this);
    }

    @Override
    public Instant minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public Instant plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public Instant minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public Instant plusMillis(long millis) {
        return plus(millis, MILLIS);
    }

    public Instant minusMillis(long millis) {
        return minus(millis, MILLIS);
    }

    public Instant plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public Instant minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, null, NANOS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(INSTANT_SECONDS, second).with(NANO_OF_SECOND, nano);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        Instant last = from(end);
        return Temporals.isBetween(unit, NANOS, DAYS) ? Temporals.countUnits(last.second - second, last.nano - nano,
                unit) : Temporals.custom(unit).between(this, last);
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.ofInstant(this, offset);
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.ofInstant(this, zone);
    }

    public long toEpochMilli() {
        return new Duration(second, nano).floorCount(1000);
    }

    @Override
    public int compareTo(Instant other) {
        return second != other.second ? Long.compare(second, other.second) : nano - other.nano;
    }

    public boolean isAfter(Instant other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Instant other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instant that && second == that.second && nano == that.nano;
    }

    @Override
    public int hashCode() {
        return (int) (second ^ second >>> 32) + 51 * nano;
    }

    @Override
    public String toString() {
        return textToMinute() + ":" + Temporals.digits(Math.floorMod(second, 60), 2) + (nano == 0 ? ""
                : fraction(nano % 1_000_000 == 0 ? 3 : nano % 1000 == 0 ? 6 : 9)) + "Z";
    }

    /** The years of instants go one further each way than those of dates. */
    String textToMinute() {
        CivilDays date = CivilDays.gregorian(Math.floorDiv(second, SECONDS_PER_DAY));
        long minute = Math.floorMod(second, SECONDS_PER_DAY) / 60;
        return (date.year > 9999 ? "+" : "") + Temporals.yearText((int) date.year) + "-"
                + Temporals.digits(date.month, 2) + "-" + Temporals.digits(date.day, 2) + "T"
                + Temporals.digits(minute / 60, 2) + ":" + Temporals.digits(minute % 60, 2);
    }

    String fraction(int digits) {
        return "." + Temporals.digits(nano, 9).substring(0, digits);
    }

    @Native("clock.epoch_nanos")
    private static native long epochNanos();
}
