package java.util;

import java.io.Serializable;

/** A 128-bit identifier. Random ones come from an ordinary generator, and are no secrets. */
public final class UUID implements Comparable<UUID>, Serializable {
    private static final SplittableRandom SOURCE = new SplittableRandom();
    private final long high;
    private final long low;

    public UUID(long high, long low) {
        this.high = high;
        this.low = low;
    }

    public static UUID randomUUID() {
        long version = 0x4000;
        long variant = 1L << 63;
        return new UUID((SOURCE.nextLong() & ~0xf000L) | version, (SOURCE.nextLong() >>> 2) | variant);
    }

    public static UUID fromString(String text) {
        String[] groups = text.split("-", -1);
        if (groups.length != 5) throw new IllegalArgumentException("Invalid UUID string: " + text);
        return new UUID(
            (parse(groups[0], 8) << 32) | (parse(groups[1], 4) << 16) | parse(groups[2], 4),
            (parse(groups[3], 4) << 48) | parse(groups[4], 12)
        );
    }

    public long getMostSignificantBits() {
        return high;
    }

    public long getLeastSignificantBits() {
        return low;
    }

    public int version() {
        return (int) (high >> 12) & 0xf;
    }

    public int variant() {
        int top = (int) (low >>> 61);
        return top < 4 ? 0 : top < 6 ? 2 : top;
    }

    public int compareTo(UUID other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }

    public boolean equals(Object object) {
        return object instanceof UUID other && high == other.high && low == other.low;
    }

    public int hashCode() {
        return Long.hashCode(high ^ low);
    }

    public String toString() {
        return (
            hex(high >>> 32, 8) +
            "-" +
            hex(high >>> 16, 4) +
            "-" +
            hex(high, 4) +
            "-" +
            hex(low >>> 48, 4) +
            "-" +
            hex(low, 12)
        );
    }

    private static long parse(String group, int digits) {
        return Long.parseLong(group, 16) & ((1L << (4 * digits)) - 1);
    }

    private static String hex(long bits, int digits) {
        long lead = 1L << (4 * digits);
        return Long.toHexString(lead | (bits & (lead - 1))).substring(1);
    }
}
