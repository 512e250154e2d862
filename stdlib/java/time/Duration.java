package java.time;

import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.util.Objects.requireNonNull;
import static mvm.time.Temporals.NANOS_PER_SECOND;
import static mvm.time.Temporals.SECONDS_PER_DAY;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import mvm.time.AmountSyntax;
import mvm.time.Temporals;

/** A length of time in seconds, and nanoseconds that are never negative. */
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    private final long seconds;
    private final int nanos;

    Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long days) {
        return ofSeconds(Math.multiplyExact(days, SECONDS_PER_DAY));
    }

    public static Duration ofHours(long hours) {
        return ofSeconds(Math.multiplyExact(hours, 3600));
    }

    public static Duration ofMinutes(long minutes) {
        return ofSeconds(Math.multiplyExact(minutes, 60));
    }

    public static Duration ofSeconds(long seconds) {
        return seconds == 0 ? ZERO : new Duration(seconds, 0);
    }

    public static Duration ofSeconds(long seconds, long nanos) {
        long whole = Math.addExact(seconds, Math.floorDiv(nanos, NANOS_PER_SECOND));
        int fraction = (int) Math.floorMod(nanos, NANOS_PER_SECOND);
        return fraction == 0 ? ofSeconds(whole) : new Duration(whole, fraction);
    }

    public static Duration ofMillis(long millis) {
        return ofSeconds(millis / 1000, millis % 1000 * 1_000_000);
    }

    public static Duration ofNanos(long nanos) {
        return ofSeconds(0, nanos);
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (requireNonNull(unit, "unit") != DAYS && unit.isDurationEstimated()) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return unit.getDuration().multipliedBy(amount);
    }

    public static Duration from(TemporalAmount amount) {
        Duration sum = ZERO;
        for (TemporalUnit unit : requireNonNull(amount, "amount").getUnits()) {
            sum = sum.plus(amount.get(unit), unit);
        }
        return sum;
    }

    public static Duration parse(CharSequence text) {
        return AmountSyntax.duration(text);
    }

    public static Duration between(Temporal start, Temporal end) {
        try {
            return ofNanos(start.until(end, NANOS));
        } catch (DateTimeException | ArithmeticException e) {
            return betweenDistant(start, end);
        }
    }

    private static Duration betweenDistant(Temporal start, Temporal end) {
        long seconds = start.until(end, SECONDS);
        if (!start.isSupported(NANO_OF_SECOND) || !end.isSupported(NANO_OF_SECOND)) {
            return ofSeconds(seconds);
        }
        long nanos = end.getLong(NANO_OF_SECOND) - start.getLong(NANO_OF_SECOND);
        return ofSeconds(Long.signum(seconds) * nanos < 0 ? seconds + Long.signum(seconds) : seconds, nanos);
    }

    @Override
    public long get(TemporalUnit unit) {
        if (unit != SECONDS && unit != NANOS) {
            throw Temporals.unsupported(unit);
        }
        return unit == SECONDS ? seconds : nanos;
    }

    @Override
    public List<TemporalUnit> getUnits() {
        return List.of(SECONDS, NANOS);
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public Duration withSeconds(long seconds) {
        return ofSeconds(seconds, nanos);
    }

    public Duration withNanos(int nanos) {
        return ofSeconds(seconds, NANO_OF_SECOND.checkValidValue(nanos));
    }

    public Duration plus(Duration other) {
        return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration minus(Duration other) {
        return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return minus(of(amount, unit));
    }

    public Duration plusDays(long days) {
        return plus(ofDays(days));
    }

    public Duration minusDays(long days) {
        return minus(ofDays(days));
    }

    public Duration plusHours(long hours) {
        return plus(ofHours(hours));
    }

    public Duration minusHours(long hours) {
        return minus(ofHours(hours));
    }

    public Duration plusMinutes(long minutes) {
        return plus(ofMinutes(minutes));
    }

    public Duration minusMinutes(long minutes) {
        return minus(ofMinutes(minutes));
    }

    public Duration plusSeconds(long seconds) {
        return plus(ofSeconds(seconds));
    }

    public Duration minusSeconds(long seconds) {
        return minus(ofSeconds(seconds));
    }

    public Duration plusMillis(long millis) {
        return plus(ofMillis(millis));
    }

    public Duration minusMillis(long millis) {
        return minus(ofMillis(millis));
    }

    public Duration plusNanos(long nanos) {
        return plus(ofNanos(nanos));
    }

    public Duration minusNanos(long nanos) {
        return minus(ofNanos(nanos));
    }

    public Duration multipliedBy(long factor) {
        // With both parts of one sign, a partial product overflows only if the whole does.
        long whole = toWholeSeconds();
        long fraction = nanos - (whole - seconds) * NANOS_PER_SECOND;
        long product = Math.addExact(Math.multiplyExact(whole, factor), fraction * (factor / NANOS_PER_SECOND));
        return ofSeconds(product, fraction * (factor % NANOS_PER_SECOND));
    }

    /** Rounded towards zero. */
    private long toWholeSeconds() {
        return seconds < 0 && nanos > 0 ? seconds + 1 : seconds;
    }

    private BigInteger exactNanos() {
        return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(NANOS_PER_SECOND))
                .add(BigInteger.valueOf(nanos));
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("Cannot divide by zero");
        }
        BigInteger[] parts = exactNanos().divide(BigInteger.valueOf(divisor))
                .divideAndRemainder(BigInteger.valueOf(NANOS_PER_SECOND));
        return ofSeconds(parts[0].longValueExact(), parts[1].longValue());
    }

    public long dividedBy(Duration divisor) {
        return exactNanos().divide(requireNonNull(divisor, "divisor").exactNanos()).longValueExact();
    }

    public Duration negated() {
        return multipliedBy(-1);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        Temporal moved = seconds == 0 ? temporal : temporal.plus(seconds, SECONDS);
        return nanos == 0 ? moved : moved.plus(nanos, NANOS);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        Temporal moved = seconds == 0 ? temporal : temporal.minus(seconds, SECONDS);
        return nanos == 0 ? moved : moved.minus(nanos, NANOS);
    }

    public long toDays() {
        return seconds / SECONDS_PER_DAY;
    }

    public long toHours() {
        return seconds / 3600;
    }

    public long toMinutes() {
        return seconds / 60;
    }

    public long toSeconds() {
        return seconds;
    }

    public long toMillis() {
        long whole = toWholeSeconds();
        return Math.addExact(Math.multiplyExact(whole, 1000),
                (nanos - (whole - seconds) * NANOS_PER_SECOND) / 1_000_000);
    }

    public long toNanos() {
        return floorCount(NANOS_PER_SECOND);
    }

    /** In parts of a second, rounded down. */
    long floorCount(long perSecond) {
        long whole = toWholeSeconds();
        return Math.addExact(Math.multiplyExact(whole, perSecond),
                nanos / (NANOS_PER_SECOND / perSecond) - (whole - seconds) * perSecond);
    }

    public long toDaysPart() {
        return toDays();
    }

    public int toHoursPart() {
        return (int) (toHours() % 24);
    }

    public int toMinutesPart() {
        return (int) (toMinutes() % 60);
    }

    public int toSecondsPart() {
        return (int) (seconds % 60);
    }

    public int toMillisPart() {
        return nanos / 1_000_000;
    }

    public int toNanosPart() {
        return nanos;
    }

    public Duration truncatedTo(TemporalUnit unit) {
        return minusNanos((seconds % SECONDS_PER_DAY * NANOS_PER_SECOND + nanos) % Temporals.truncationNanos(
                requireNonNull(unit, "unit")));
    }

    @Override
    public int compareTo(Duration other) {
        return seconds != other.seconds ? Long.compare(seconds, other.seconds) : nanos - other.nanos;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Duration that && seconds == that.seconds && nanos == that.nanos;
    }

    @Override
    public int hashCode() {
        return (int) (seconds ^ seconds >>> 32) + 51 * nanos;
    }

    @Override
    public String toString() {
        long whole = toWholeSeconds();
        String text = "PT" + (whole / 3600 == 0 ? "" : whole / 3600 + "H") + (whole / 60 % 60 == 0 ? ""
                : whole / 60 % 60 + "M");
        if (nanos == 0) {
            return whole % 60 == 0 && whole != 0 ? text : text + whole % 60 + "S";
        }
        String fraction = Temporals.digits(seconds < 0 ? NANOS_PER_SECOND - nanos : nanos, 9);
        while (fraction.endsWith("0")) {
            fraction = fraction.substring(0, fraction.length() - 1);
        }
        return text + (seconds < 0 && whole % 60 == 0 ? "-" : "") + whole % 60 + "." + fraction + "S";
    }
}
