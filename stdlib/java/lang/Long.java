package java.lang;

import mvm.Machine;

/** A boxed {@code long}, and operations on that type. */
public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7fffffffffffffffL;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final Class<Long> TYPE = long.class;

    private final long value;

    public Long(long value) {
        this.value = value;
    }

    public Long(String text) {
        this.value = parseLong(text);
    }

    public static Long valueOf(long value) {
        return value >= -128 && value <= 127 ? Shared.BOXES[(int) value + 128] : new Long(value);
    }

    public static Long valueOf(String text, int radix) {
        return valueOf(parseLong(text, radix));
    }

    public static Long valueOf(String text) {
        return valueOf(parseLong(text));
    }

    public static String toString(long value) {
        return String.valueOf(value);
    }

    public static int hashCode(long value) {
        return (int) (value ^ value >>> 32);
    }

    public static long parseLong(String text) {
        return IntegerSyntax.parse(text, 10, MIN_VALUE);
    }

    public static long parseLong(String text, int radix) {
        return IntegerSyntax.parse(text, radix, MIN_VALUE);
    }

    public static long parseLong(CharSequence text, int begin, int end, int radix) {
        return parseLong(IntegerSyntax.part(text, begin, end), radix);
    }

    public static long parseUnsignedLong(CharSequence text, int begin, int end, int radix) {
        return parseUnsignedLong(IntegerSyntax.part(text, begin, end), radix);
    }

    public static long parseUnsignedLong(String text) {
        return parseUnsignedLong(text, 10);
    }

    public static long parseUnsignedLong(String text, int radix) {
        return IntegerSyntax.parseUnsigned(text, radix, -1L, "long");
    }

    public static Long getLong(String property) {
        return getLong(property, null);
    }

    public static Long getLong(String property, long fallback) {
        return getLong(property, valueOf(fallback));
    }

    public static Long getLong(String property, Long fallback) {
        String text = property == null || property.isEmpty() ? null : System.getProperty(property);
        try {
            return text == null ? fallback : decode(text);
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public static Long decode(String text) {
        return valueOf(IntegerSyntax.decode(text, MIN_VALUE));
    }

    public static String toString(long value, int radix) {
        return Machine.digits(value, radix);
    }

    public static String toUnsignedString(long value) {
        return toUnsignedString(value, 10);
    }

    @Native("number.unsigned_text")
    public static native String toUnsignedString(long value, int radix);

    public static String toBinaryString(long value) {
        return toUnsignedString(value, 2);
    }

    public static String toOctalString(long value) {
        return toUnsignedString(value, 8);
    }

    public static String toHexString(long value) {
        return toUnsignedString(value, 16);
    }

    public static int compare(long a, long b) {
        return a < b ? -1 : a > b ? 1 : 0;
    }

    public static int compareUnsigned(long a, long b) {
        return compare(a ^ MIN_VALUE, b ^ MIN_VALUE);
    }

    public static int signum(long value) {
        return compare(value, 0);
    }

    @Intrinsic("add")
    public static native long sum(long a, long b);

    @Intrinsic("min")
    public static native long min(long a, long b);

    @Intrinsic("max")
    public static native long max(long a, long b);

    @Intrinsic("popcount")
    public static native int bitCount(long value);

    @Intrinsic("leadingzeros")
    public static native int numberOfLeadingZeros(long value);

    @Intrinsic("trailingzeros")
    public static native int numberOfTrailingZeros(long value);

    public static long highestOneBit(long value) {
        return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value);
    }

    public static long lowestOneBit(long value) {
        return value & -value;
    }

    public static long rotateLeft(long value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static long rotateRight(long value, int distance) {
        return rotateLeft(value, -distance);
    }

    @Native("math.reverse_bits")
    public static native long reverse(long value);

    public static long reverseBytes(long value) {
        return (long) Integer.reverseBytes((int) value) << 32 | Integer.reverseBytes((int) (value >> 32)) & 0xffffffffL;
    }

    @Native("math.divide_unsigned")
    public static native long divideUnsigned(long a, long b);

    public static long remainderUnsigned(long a, long b) {
        return a - divideUnsigned(a, b) * b;
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public int compareTo(Long other) {
        return compare(value, other.value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Long && value == ((Long) other).value;
    }

    @Override
    public int hashCode() {
        return hashCode(value);
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }

    private static final class Shared {
        static final Long[] BOXES = new Long[256];

        static {
            for (int i = 0; i < BOXES.length; i++) {
                BOXES[i] = new Long(i - 128);
            }
        }
    }
}
