package java.util;

import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;

/** A 128-bit identifier. */
public final class UUID implements Comparable<UUID>, Serializable {
    private static final SecureRandom SOURCE = new SecureRandom();
    private final long high;
    private final long low;

    public UUID(long high, long low) {
        this.high = high;
        this.low = low;
    }

    public static UUID randomUUID() {
        byte[] bytes = new byte[16];
        SOURCE.nextBytes(bytes);
        return of(bytes, 4);
    }

    public static UUID nameUUIDFromBytes(byte[] name) {
        try {
            return of(MessageDigest.getInstance("MD5").digest(name), 3);
        } catch (NoSuchAlgorithmException impossible) {
            throw new InternalError(impossible);
        }
    }

    private static UUID of(byte[] bytes, int version) {
        long high = 0;
        long low = 0;
        for (int i = 0; i < 8; i++) {
            high = high << 8 | bytes[i] & 0xff;
            low = low << 8 | bytes[8 + i] & 0xff;
        }
        return new UUID(high & ~0xf000L | version << 12, low << 2 >>> 2 | 1L << 63);
    }

    public static UUID fromString(String text) {
        if (text.length() > 36) throw new IllegalArgumentException("UUID string too large");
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

    public long timestamp() {
        checkTimeBased();
        return (high & 0xfff) << 48 | (high >> 16 & 0xffff) << 32 | high >>> 32;
    }

    public int clockSequence() {
        checkTimeBased();
        return (int) (low >> 48) & 0x3fff;
    }

    public long node() {
        checkTimeBased();
        return low & 0xffff_ffff_ffffL;
    }

    private void checkTimeBased() {
        if (version() != 1) throw new UnsupportedOperationException("Not a time-based UUID");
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
