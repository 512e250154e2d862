package java.nio.file.attribute;

import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import mvm.Machine;
import mvm.Text;

/** A time stamp of a file. */
public final class FileTime implements Comparable<FileTime> {
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final long SECONDS_PER_DAY = 86_400;
    private static final long DAYS_PER_400_YEARS = 146_097;
    private static final long FIRST_INSTANT = -31_557_014_167_219_200L;
    private static final long LAST_INSTANT = 31_556_889_864_403_199L;

    // A unit of null means seconds, with nanoseconds besides.
    private final long value;
    private final TimeUnit unit;
    private final int nanos;

    FileTime(long value, TimeUnit unit, int nanos) {
        this.value = value;
        this.unit = unit;
        this.nanos = nanos;
    }

    public static FileTime from(long value, TimeUnit unit) {
        return new FileTime(value, Objects.requireNonNull(unit, "unit"), 0);
    }

    public static FileTime fromMillis(long millis) {
        return from(millis, TimeUnit.MILLISECONDS);
    }

    public static FileTime from(Instant instant) {
        return new FileTime(instant.getEpochSecond(), null, instant.getNano());
    }

    /** How many of the unit make a second, or 0 if it is longer. */
    private long perSecond() {
        return unit == null ? 1 : unit.convert(1, TimeUnit.SECONDS);
    }

    /** Rounded down, and saturated. */
    long seconds() {
        return perSecond() == 0 ? unit.toSeconds(value) : Math.floorDiv(value, perSecond());
    }

    int nanos() {
        return perSecond() <= 1 ? nanos : (int) unit.toNanos(Math.floorMod(value, perSecond()));
    }

    private long days() {
        return perSecond() == 0 ? unit.toDays(value) : seconds() / SECONDS_PER_DAY;
    }

    public long to(TimeUnit target) {
        if (unit != null) {
            return target.convert(value, unit);
        }
        long whole = target.convert(value, TimeUnit.SECONDS);
        long sum = whole + target.convert(nanos, TimeUnit.NANOSECONDS);
        return whole == Long.MIN_VALUE ? whole : sum < whole ? Long.MAX_VALUE : sum;
    }

    public long toMillis() {
        return to(TimeUnit.MILLISECONDS);
    }

    public Instant toInstant() {
        if (unit != null && seconds() >= LAST_INSTANT) {
            return Instant.ofEpochSecond(LAST_INSTANT, NANOS_PER_SECOND - 1);
        }
        return Instant.ofEpochSecond(Math.max(seconds(), FIRST_INSTANT), nanos());
    }

    @Override
    public int compareTo(FileTime other) {
        if (unit != null && unit == other.unit) {
            return Long.compare(value, other.value);
        }
        if (seconds() != other.seconds()) {
            return Long.compare(seconds(), other.seconds());
        }
        return days() != other.days() ? Long.compare(days(), other.days()) : Integer.compare(nanos(), other.nanos());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FileTime time && compareTo(time) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(seconds()) + 51 * nanos();
    }

    /** Works the date out itself, since every program that has a time stamp reaches this method. */
    @Override
    public String toString() {
        long second = Math.floorMod(seconds(), SECONDS_PER_DAY);
        // Years that start in March have their leap day last.
        long sinceMarchOfYear0 = Math.floorDiv(seconds(), SECONDS_PER_DAY) + 719_468;
        long dayOfCycle = Math.floorMod(sinceMarchOfYear0, DAYS_PER_400_YEARS);
        long yearOfCycle = (dayOfCycle - dayOfCycle / 1460 + dayOfCycle / 36_524 - dayOfCycle / 146_096) / 365;
        long dayOfYear = dayOfCycle - 365 * yearOfCycle - yearOfCycle / 4 + yearOfCycle / 100;
        long sinceMarch = (5 * dayOfYear + 2) / 153;
        long year = 400 * Math.floorDiv(sinceMarchOfYear0, DAYS_PER_400_YEARS) + yearOfCycle + sinceMarch / 10;
        String date = (year > 0 ? padded(year, 4) : "-" + padded(1 - year, 4)) + "-"
                + padded((sinceMarch + 2) % 12 + 1, 2) + "-" + padded(dayOfYear - (153 * sinceMarch + 2) / 5 + 1, 2);
        String fraction = nanos() == 0 ? "" : "." + padded(nanos(), 9);
        while (fraction.endsWith("0")) {
            fraction = fraction.substring(0, fraction.length() - 1);
        }
        return date + "T" + padded(second / 3600, 2) + ":" + padded(second / 60 % 60, 2) + ":" + padded(second % 60, 2)
                + fraction + "Z";
    }

    private static String padded(long number, int width) {
        return Text.padLeft(Machine.digits(number, 10), width, '0');
    }
}
