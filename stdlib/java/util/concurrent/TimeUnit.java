package java.util.concurrent;

import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** Units of time. Conversions truncate, and saturate on overflow. */
public enum TimeUnit {
    NANOSECONDS(1L),
    MICROSECONDS(1_000L),
    MILLISECONDS(1_000_000L),
    SECONDS(1_000_000_000L),
    MINUTES(60_000_000_000L),
    HOURS(3_600_000_000_000L),
    DAYS(86_400_000_000_000L);

    private final long nanos;

    TimeUnit(long nanos) {
        this.nanos = nanos;
    }

    public long convert(long duration, TimeUnit unit) {
        if (unit.nanos <= nanos) return duration / (nanos / unit.nanos);
        long factor = unit.nanos / nanos;
        long limit = Long.MAX_VALUE / factor;
        return duration > limit ? Long.MAX_VALUE : duration < -limit ? Long.MIN_VALUE : duration * factor;
    }

    public long convert(Duration duration) {
        BigInteger seconds = BigInteger.valueOf(duration.getSeconds());
        BigInteger whole = seconds.multiply(BigInteger.valueOf(SECONDS.nanos));
        BigInteger count = whole.add(BigInteger.valueOf(duration.getNano())).divide(BigInteger.valueOf(nanos));
        return count.bitLength() < Long.SIZE ? count.longValue() : count.signum() > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
    }

    /** The two enums start with the same units, but for the half-days of {@link ChronoUnit}. */
    public ChronoUnit toChronoUnit() {
        return this == DAYS ? ChronoUnit.DAYS : ChronoUnit.values()[ordinal()];
    }

    public static TimeUnit of(ChronoUnit unit) {
        for (TimeUnit candidate : values()) {
            if (unit.equals(candidate.toChronoUnit())) return candidate;
        }
        throw new IllegalArgumentException("No TimeUnit equivalent for " + unit);
    }

    public long toNanos(long duration) {
        return NANOSECONDS.convert(duration, this);
    }

    public long toMicros(long duration) {
        return MICROSECONDS.convert(duration, this);
    }

    public long toMillis(long duration) {
        return MILLISECONDS.convert(duration, this);
    }

    public long toSeconds(long duration) {
        return SECONDS.convert(duration, this);
    }

    public long toMinutes(long duration) {
        return MINUTES.convert(duration, this);
    }

    public long toHours(long duration) {
        return HOURS.convert(duration, this);
    }

    public long toDays(long duration) {
        return DAYS.convert(duration, this);
    }

    public void sleep(long duration) throws InterruptedException {
        if (duration > 0) Thread.sleep(toMillis(duration), (int) (toNanos(duration) % 1_000_000));
    }
}
