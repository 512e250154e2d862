package java.lang;

import mvm.Machine;

/** A boxed {@code int}, and operations on that type. */
public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7fffffff;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final Class<Integer> TYPE = int.class;

    private final int value;

    public Integer(int value) {
        this.value = value;
    }

    public Integer(String text) {
        this.value = parseInt(text);
    }

    public static Integer valueOf(int value) {
        return value >= -128 && value <= 127 ? Shared.BOXES[value + 128] : new Integer(value);
    }

    public static Integer valueOf(String text, int radix) {
        return valueOf(parseInt(text, radix));
    }

    public static Integer valueOf(String text) {
        return valueOf(parseInt(text));
    }

    public static String toString(int value) {
        return String.valueOf(value);
    }

    public static int hashCode(int value) {
        return value;
    }

    public static int parseInt(String text) {
        return (int) IntegerSyntax.parse(text, 10, MIN_VALUE);
    }

    public static int parseInt(String text, int radix) {
        return (int) IntegerSyntax.parse(text, radix, MIN_VALUE);
    }

    public static int parseInt(CharSequence text, int begin, int end, int radix) {
        return parseInt(IntegerSyntax.part(text, begin, end), radix);
    }

    public static int parseUnsignedInt(CharSequence text, int begin, int end, int radix) {
        return parseUnsignedInt(IntegerSyntax.part(text, begin, end), radix);
    }

    public static int parseUnsignedInt(String text) {
        return parseUnsignedInt(text, 10);
    }

    public static int parseUnsignedInt(String text, int radix) {
        return (int) IntegerSyntax.parseUnsigned(text, radix, 0xffffffffL, "int");
    }

    public static Integer getInteger(String property) {
        return getInteger(property, null);
    }

    public static Integer getInteger(String property, int fallback) {
        return getInteger(property, valueOf(fallback));
    }

    public static Integer getInteger(String property, Integer fallback) {
        String text = property == null || property.isEmpty() ? null : System.getProperty(property);
        try {
            return text == null ? fallback : decode(text);
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public static Integer decode(String text) {
        return valueOf((int) IntegerSyntax.decode(text, MIN_VALUE));
    }

    public static String toString(int value, int radix) {
        return Machine.digits(value, radix);
    }

    public static String toUnsignedString(int value) {
        return toUnsignedString(value, 10);
    }

    public static String toUnsignedString(int value, int radix) {
        return Machine.digits(toUnsignedLong(value), radix);
    }

    public static String toBinaryString(int value) {
        return toUnsignedString(value, 2);
    }

    public static String toOctalString(int value) {
        return toUnsignedString(value, 8);
    }

    public static String toHexString(int value) {
        return toUnsignedString(value, 16);
    }

    public static int compare(int a, int b) {
        return a < b ? -1 : a > b ? 1 : 0;
    }

    public static int compareUnsigned(int a, int b) {
        return compare(a ^ MIN_VALUE, b ^ MIN_VALUE);
    }

    public static int signum(int value) {
        return compare(value, 0);
    }

    @Intrinsic("add")
    public static native int sum(int a, int b);

    @Intrinsic("min")
    public static native int min(int a, int b);

    @Intrinsic("max")
    public static native int max(int a, int b);

    @Intrinsic("popcount")
    public static native int bitCount(int value);

    @Intrinsic("leadingzeros")
    public static native int numberOfLeadingZeros(int value);

    @Intrinsic("trailingzeros")
    public static native int numberOfTrailingZeros(int value);

    public static int highestOneBit(int value) {
        return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value);
    }

    public static int lowestOneBit(int value) {
        return value & -value;
    }

    public static int rotateLeft(int value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static int rotateRight(int value, int distance) {
        return rotateLeft(value, -distance);
    }

    public static int reverse(int value) {
        return (int) (Long.reverse(value) >>> SIZE);
    }

    public static int reverseBytes(int value) {
        return rotateRight(value & 0x00ff00ff, 8) | rotateLeft(value & 0xff00ff00, 8);
    }

    public static long toUnsignedLong(int value) {
        return value & 0xffffffffL;
    }

    public static int divideUnsigned(int a, int b) {
        return (int) (toUnsignedLong(a) / toUnsignedLong(b));
    }

    public static int remainderUnsigned(int a, int b) {
        return (int) (toUnsignedLong(a) % toUnsignedLong(b));
    }

    @Override
    public int intValue() {
        return value;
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
    public int compareTo(Integer other) {
        return compare(value, other.value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Integer && value == ((Integer) other).value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }

    private static final class Shared {
        static final Integer[] BOXES = new Integer[256];

        static {
            for (int i = 0; i < BOXES.length; i++) {
                BOXES[i] = new Integer(i - 128);
            }
        }
    }
}
