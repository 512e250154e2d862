package java.lang;

/** A boxed {@code double}, and operations on that type. */
public final class Double extends Number implements Comparable<Double> {
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
    public static final double NaN = 0.0 / 0.0;
    public static final double MAX_VALUE = 1.7976931348623157E308;
    public static final double MIN_NORMAL = 2.2250738585072014E-308;
    public static final double MIN_VALUE = 4.9E-324;
    public static final int MAX_EXPONENT = 1023;
    public static final int MIN_EXPONENT = -1022;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final Class<Double> TYPE = double.class;

    private final double value;

    public Double(double value) {
        this.value = value;
    }

    public Double(String text) {
        this.value = parseDouble(text);
    }

    public static Double valueOf(double value) {
        return new Double(value);
    }

    public static Double valueOf(String text) {
        return valueOf(parseDouble(text));
    }

    public static String toString(double value) {
        return String.valueOf(value);
    }

    public static int hashCode(double value) {
        return Long.hashCode(doubleToLongBits(value));
    }

    public static double parseDouble(String text) {
        double value = parse(text);
        if (value != value) {
            checkIsNaN(text);
        }
        return value;
    }

    /** NaN for a malformed text. */
    @Native("number.parse_double")
    private static native double parse(String text);

    static void checkIsNaN(String text) {
        String trimmed = text.trim();
        if (trimmed.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        int point = trimmed.indexOf('.');
        if (point >= 0 && trimmed.startsWith(".", skipDigits(trimmed, point + 1))) {
            throw new NumberFormatException("multiple points");
        }
        if (!trimmed.equals("NaN") && !trimmed.equals("+NaN") && !trimmed.equals("-NaN")) {
            throw IntegerSyntax.malformed(trimmed, 10);
        }
    }

    private static int skipDigits(String text, int at) {
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    @Native("number.double_hex_text")
    public static native String toHexString(double value);

    @Intrinsic("bits")
    public static native long doubleToRawLongBits(double value);

    @Intrinsic("bits")
    public static native double longBitsToDouble(long bits);

    public static long doubleToLongBits(double value) {
        return value != value ? 0x7ff8000000000000L : doubleToRawLongBits(value);
    }

    public static boolean isNaN(double value) {
        return value != value;
    }

    public static boolean isInfinite(double value) {
        return Math.abs(value) == POSITIVE_INFINITY;
    }

    public static boolean isFinite(double value) {
        return Math.abs(value) < POSITIVE_INFINITY;
    }

    @Intrinsic("add")
    public static native double sum(double a, double b);

    @Intrinsic("min")
    public static native double min(double a, double b);

    @Intrinsic("max")
    public static native double max(double a, double b);

    /** A total order, with -0.0 below 0.0 and NaN on top. */
    public static int compare(double a, double b) {
        return a < b ? -1 : a > b ? 1 : Long.compare(doubleToLongBits(a), doubleToLongBits(b));
    }

    public boolean isNaN() {
        return isNaN(value);
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return (long) value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public int compareTo(Double other) {
        return compare(value, other.value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Double && doubleToLongBits(value) == doubleToLongBits(((Double) other).value);
    }

    @Override
    public int hashCode() {
        return hashCode(value);
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
