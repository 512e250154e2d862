package java.lang;

/** A boxed {@code float}, and operations on that type. */
public final class Float extends Number implements Comparable<Float> {
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
    public static final float NaN = 0.0f / 0.0f;
    public static final float MAX_VALUE = 3.4028235E38f;
    public static final float MIN_NORMAL = 1.17549435E-38f;
    public static final float MIN_VALUE = 1.4E-45f;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final Class<Float> TYPE = float.class;

    private final float value;

    public Float(float value) {
        this.value = value;
    }

    public Float(String text) {
        this.value = parseFloat(text);
    }

    public Float(double value) {
        this.value = (float) value;
    }

    public static Float valueOf(float value) {
        return new Float(value);
    }

    public static Float valueOf(String text) {
        return valueOf(parseFloat(text));
    }

    public static String toString(float value) {
        return String.valueOf(value);
    }

    public static int hashCode(float value) {
        return floatToIntBits(value);
    }

    public static float parseFloat(String text) {
        float value = parse(text);
        if (value != value) {
            Double.checkIsNaN(text);
        }
        return value;
    }

    /** NaN for a malformed text. */
    @Native("number.parse_float")
    private static native float parse(String text);

    @Native("number.float_hex_text")
    public static native String toHexString(float value);

    @Intrinsic("bits")
    public static native int floatToRawIntBits(float value);

    @Intrinsic("bits")
    public static native float intBitsToFloat(int bits);

    public static int floatToIntBits(float value) {
        return value != value ? 0x7fc00000 : floatToRawIntBits(value);
    }

    public static boolean isNaN(float value) {
        return value != value;
    }

    public static boolean isInfinite(float value) {
        return Math.abs(value) == POSITIVE_INFINITY;
    }

    public static boolean isFinite(float value) {
        return Math.abs(value) < POSITIVE_INFINITY;
    }

    @Intrinsic("add")
    public static native float sum(float a, float b);

    @Intrinsic("min")
    public static native float min(float a, float b);

    @Intrinsic("max")
    public static native float max(float a, float b);

    /** A total order, with -0.0 below 0.0 and NaN on top. */
    public static int compare(float a, float b) {
        return a < b ? -1 : a > b ? 1 : Integer.compare(floatToIntBits(a), floatToIntBits(b));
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
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public int compareTo(Float other) {
        return compare(value, other.value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Float && floatToIntBits(value) == floatToIntBits(((Float) other).value);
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
