package java.time;

import java.math.BigInteger;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mvm.Text;
import mvm.time.Dates;

/** A length of time in seconds and nanoseconds. */
public final class Duration implements TemporalAmount, Comparable<Duration> {
    public static final Duration ZERO = new Duration(0, 0);

    private final long seconds;
    /** Never negative. */
    private final int nanos;

    private Duration(long seconds, long nanos) {
        this.seconds = Math.addExact(seconds, Math.floorDiv(nanos, Dates.NANOS_PER_SECOND));
        this.nanos = (int) Math.floorMod(nanos, Dates.NANOS_PER_SECOND);
    }

    public static Duration ofDays(long amount) {
        return ofSeconds(Math.multiplyExact(amount, Dates.SECONDS_PER_DAY));
    }

    public static Duration ofHours(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 3600));
    }

    public static Duration ofMinutes(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 60));
    }

    public static Duration ofSeconds(long seconds) {
        return new Duration(seconds, 0);
    }

    public static Duration ofSeconds(long seconds, long nanos) {
        return new Duration(seconds, nanos);
    }

    public static Duration ofMillis(long millis) {
        return new Duration(millis / 1000, millis % 1000 * Dates.NANOS_PER_MILLI);
    }

    public static Duration ofNanos(long nanos) {
        return new Duration(0, nanos);
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (((ChronoUnit) unit).compareTo(ChronoUnit.DAYS) > 0) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return unit.getDuration().multipliedBy(amount);
    }

    private static Duration ofNanos(BigInteger nanos) {
        BigInteger[] parts = nanos.divideAndRemainder(BigInteger.valueOf(Dates.NANOS_PER_SECOND));
        return new Duration(parts[0].longValueExact(), parts[1].longValue());
    }

    public static Duration between(Temporal start, Temporal end) {
        long seconds = start.until(end, ChronoUnit.SECONDS);
        return new Duration(seconds, start.plus(seconds, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
    }

    private BigInteger allNanos() {
        BigInteger whole = BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(Dates.NANOS_PER_SECOND));
        return whole.add(BigInteger.valueOf(nanos));
    }

    public static Duration parse(CharSequence text) {
        String form = "(?i)([-+]?)P(?=.)(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#(?:[.,](\\d{0,9}))?S)?)?";
        Matcher parts = Pattern.compile(form.replace("#", "([-+]?\\d+)")).matcher(text);
        if (!parts.matches()) {
            throw new DateTimeParseException("Text cannot be parsed to a Duration", text, 0);
        }
        long nanos = parts.group(6) == null ? 0 : Long.parseLong(Text.padRight(parts.group(6), 9, '0'));
        Duration duration = ofDays(Dates.number(parts, 2)).plusHours(Dates.number(parts, 3))
                .plusMinutes(Dates.number(parts, 4)).plusSeconds(Dates.number(parts, 5))
                .plusNanos(nanos != 0 && parts.group(5).startsWith("-") ? -nanos : nanos);
        return parts.group(1).equals("-") ? duration.negated() : duration;
    }

    public Duration truncatedTo(TemporalUnit unit) {
        return unit.getDuration().multipliedBy(dividedBy(unit.getDuration()));
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public long toDays() {
        return seconds / Dates.SECONDS_PER_DAY;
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
        return dividedBy(ofMillis(1));
    }

    public long toNanos() {
        return allNanos().longValueExact();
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
        return nanos / Dates.NANOS_PER_MILLI;
    }

    public int toNanosPart() {
        return nanos;
    }

    public Duration plus(Duration other) {
        return new Duration(Math.addExact(seconds, other.seconds), nanos + other.nanos);
    }

    public Duration minus(Duration other) {
        return new Duration(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration plusDays(long amount) {
        return plus(amount, ChronoUnit.DAYS);
    }

    public Duration minusDays(long amount) {
        return plus(-amount, ChronoUnit.DAYS);
    }

    public Duration plusHours(long amount) {
        return plus(amount, ChronoUnit.HOURS);
    }

    public Duration minusHours(long amount) {
        return plus(-amount, ChronoUnit.HOURS);
    }

    public Duration plusMinutes(long amount) {
        return plus(amount, ChronoUnit.MINUTES);
    }

    public Duration minusMinutes(long amount) {
        return plus(-amount, ChronoUnit.MINUTES);
    }

    public Duration plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public Duration minusSeconds(long amount) {
        return plus(-amount, ChronoUnit.SECONDS);
    }

    public Duration plusMillis(long amount) {
        return plus(amount, ChronoUnit.MILLIS);
    }

    public Duration minusMillis(long amount) {
        return plus(-amount, ChronoUnit.MILLIS);
    }

    public Duration plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public Duration minusNanos(long amount) {
        return plus(-amount, ChronoUnit.NANOS);
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public Duration multipliedBy(long factor) {
        return ofNanos(allNanos().multiply(BigInteger.valueOf(factor)));
    }

    public Duration dividedBy(long divisor) {
        return ofNanos(allNanos().divide(BigInteger.valueOf(divisor)));
    }

    public long dividedBy(Duration divisor) {
        return allNanos().divide(divisor.allNanos()).longValueExact();
    }

    public Duration negated() {
        return ZERO.minus(this);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        return temporal.plus(seconds, ChronoUnit.SECONDS).plus(nanos, ChronoUnit.NANOS);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return negated().addTo(temporal);
    }

    @Override
    public int compareTo(Duration other) {
        return seconds != other.seconds ? Long.compare(seconds, other.seconds) : nanos - other.nanos;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Duration && compareTo((Duration) other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(seconds) + 51 * nanos;
    }

    @Override
    public String toString() {
        Duration length = abs();
        String sign = isNegative() ? "-" : "";
        String text = "PT" + (length.toHours() == 0 ? "" : sign + length.toHours() + "H")
                + (length.toMinutesPart() == 0 ? "" : sign + length.toMinutesPart() + "M");
        if (length.toSecondsPart() == 0 && nanos == 0 && !isZero()) {
            return text;
        }
        String fraction = Dates.fraction(length.nanos);
        while (fraction.endsWith("0")) {
            fraction = fraction.substring(0, fraction.length() - 1);
        }
        return text + sign + length.toSecondsPart() + fraction + "S";
    }
}
