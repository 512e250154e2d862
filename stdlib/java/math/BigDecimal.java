package java.math;

import java.util.Objects;

/** An integer divided by a power of ten, whose exponent is the scale. */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(0);
    public static final BigDecimal ONE = new BigDecimal(1);
    public static final BigDecimal TEN = new BigDecimal(10);

    public static final int ROUND_UP = 0;
    public static final int ROUND_DOWN = 1;
    public static final int ROUND_CEILING = 2;
    public static final int ROUND_FLOOR = 3;
    public static final int ROUND_HALF_UP = 4;
    public static final int ROUND_HALF_DOWN = 5;
    public static final int ROUND_HALF_EVEN = 6;
    public static final int ROUND_UNNECESSARY = 7;

    private static final int LONG_DIGITS = 19;
    private static final int MAX_POWER = 999_999_999;

    private final BigInteger unscaled;
    private final int scale;
    /** 0 until it is needed. */
    private int precision;

    public BigDecimal(BigInteger unscaled, int scale) {
        if (unscaled == null) {
            throw new NullPointerException();
        }
        this.unscaled = unscaled;
        this.scale = scale;
    }

    private BigDecimal(BigDecimal value) {
        this(value.unscaled, value.scale);
    }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
        this(new BigDecimal(unscaled, scale).round(context));
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(BigInteger value, MathContext context) {
        this(value, 0, context);
    }

    public BigDecimal(int value) {
        this((long) value);
    }

    public BigDecimal(int value, MathContext context) {
        this((long) value, context);
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(long value, MathContext context) {
        this(BigInteger.valueOf(value), 0, context);
    }

    public BigDecimal(char[] text, MathContext context) {
        this(String.valueOf(text), context);
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(double value, MathContext context) {
        this(exactly(value).round(context));
    }

    public BigDecimal(String text) {
        this(DecimalText.parse(text));
    }

    public BigDecimal(String text, MathContext context) {
        this(DecimalText.parse(text).round(context));
    }

    public BigDecimal(char[] text) {
        this(String.valueOf(text));
    }

    public BigDecimal(char[] text, int offset, int length) {
        this(DecimalText.parse(text, offset, length));
    }

    public BigDecimal(char[] text, int offset, int length, MathContext context) {
        this(DecimalText.parse(text, offset, length).round(context));
    }

    public static BigDecimal valueOf(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : value == 10 ? TEN : new BigDecimal(value);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        return new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(double value) {
        return DecimalText.parse(String.valueOf(value));
    }

    private static BigDecimal exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        if (value == 0) {
            return ZERO;
        }
        int exponent = Math.getExponent(value) - 52;
        long significand = (long) Math.scalb(value, -exponent);
        int twos = Long.numberOfTrailingZeros(significand);
        BigInteger odd = BigInteger.valueOf(significand >> twos);
        exponent += twos;
        if (exponent >= 0) {
            return new BigDecimal(odd.shiftLeft(exponent), 0);
        }
        return new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    private static BigDecimal of(BigInteger unscaled, long scale) {
        if (scale != (int) scale && unscaled.signum() != 0) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return new BigDecimal(unscaled, (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, scale)));
    }

    /** The unscaled value for a scale that is no smaller than this one's. */
    private BigInteger unscaledAt(long larger) {
        return PowersOfTen.times(unscaled, larger - scale);
    }

    /** The number of digits before the point, or minus the number of zeros after it. */
    private long magnitude() {
        return (long) precision() - scale;
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public int scale() {
        return scale;
    }

    public int precision() {
        return precision != 0 ? precision : (precision = PowersOfTen.digitCount(unscaled));
    }

    public int signum() {
        return unscaled.signum();
    }

    public BigDecimal ulp() {
        return valueOf(1, scale);
    }

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(unscaledAt(common).add(other.unscaledAt(common)), common);
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        if (context.getPrecision() == 0) {
            return add(other);
        }
        return asAddendOf(other, context).add(other.asAddendOf(this, context)).round(context);
    }

    /** This number, or, if it lies below all that can matter in the sum, a less tiny one that rounds the same way. */
    private BigDecimal asAddendOf(BigDecimal other, MathContext context) {
        long lastThatMatters = Math.max(other.scale, context.getPrecision() - other.magnitude()) + 2;
        boolean isTiny = other.signum() != 0 && -magnitude() > lastThatMatters;
        return isTiny ? of(BigInteger.valueOf(signum()), lastThatMatters + 1) : this;
    }

    public BigDecimal subtract(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(unscaledAt(common).subtract(other.unscaledAt(common)), common);
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return add(other.negate(), context);
    }

    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (long) scale + other.scale);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    private void checkDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
        }
    }

    private static RoundingMode modeNumbered(int mode) {
        if (mode < ROUND_UP || mode > ROUND_UNNECESSARY) {
            throw new IllegalArgumentException("Invalid rounding mode");
        }
        return RoundingMode.valueOf(mode);
    }

    public BigDecimal divide(BigDecimal divisor) {
        checkDivisor(divisor);
        // A quotient that ends needs at most a digit for each factor of 2 or 5 in the divisor.
        int extra = divisor.unscaled.bitLength();
        BigInteger[] division = PowersOfTen.times(unscaled, extra).divideAndRemainder(divisor.unscaled);
        if (division[1].signum() != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        long preferred = (long) scale - divisor.scale;
        return stripZeros(division[0], preferred + extra, preferred);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.getPrecision() == 0 || signum() == 0) {
            return divide(divisor);
        }
        checkDivisor(divisor);
        long preferred = (long) scale - divisor.scale;
        long extra = Math.max(0, context.getPrecision() + 1L + divisor.precision() - precision());
        BigInteger[] division = PowersOfTen.times(unscaled, extra).divideAndRemainder(divisor.unscaled);
        return roundInexact(division[0], division[1].signum() != 0, preferred + extra, preferred, context);
    }

    /** Rounds a truncated result with more digits than the context keeps. An exact one nears its preferred scale. */
    private static BigDecimal roundInexact(
            BigInteger truncated, boolean inexact, long scale, long preferred, MathContext context) {
        if (inexact) {
            // One more digit stands for all that was cut off.
            BigInteger marked = truncated.multiply(BigInteger.TEN).add(BigInteger.valueOf(truncated.signum()));
            return of(marked, scale + 1).round(context);
        }
        return stripZeros(truncated, scale, preferred).round(context);
    }

    public BigDecimal divide(BigDecimal divisor, int scale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        if (divisor.signum() == 0) {
            throw new ArithmeticException(unscaled.bitLength() < Long.SIZE ? "/ by zero" : "BigInteger divide by zero");
        }
        long extra = (long) scale - this.scale + divisor.scale;
        BigInteger dividend = PowersOfTen.times(unscaled, Math.max(0, extra));
        return new BigDecimal(mode.divide(dividend, PowersOfTen.times(divisor.unscaled, Math.max(0, -extra))), scale);
    }

    public BigDecimal divide(BigDecimal divisor, int scale, int mode) {
        return divide(divisor, scale, modeNumbered(mode));
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        checkDivisor(divisor);
        BigDecimal whole = abs().compareTo(divisor.abs()) < 0 ? ZERO : divide(divisor, 0, RoundingMode.DOWN);
        long preferred = (long) scale - divisor.scale;
        return preferred > 0 ? of(whole.unscaledAt(preferred), preferred) : whole.stripZerosDownTo(preferred);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor);
        BigDecimal rounded = whole.round(context);
        if (rounded.compareTo(whole) != 0) {
            throw new ArithmeticException("Division impossible");
        }
        return rounded;
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigDecimal remainder(BigDecimal divisor, MathContext context) {
        return divideAndRemainder(divisor, context)[1];
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        return divideAndRemainder(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor, context);
        return new BigDecimal[] {whole, subtract(whole.multiply(divisor))};
    }

    public BigDecimal pow(int exponent) {
        if (exponent < 0 || exponent > MAX_POWER) {
            throw new ArithmeticException("Invalid operation");
        }
        return of(unscaled.pow(exponent), (long) scale * exponent);
    }

    /** Squares and multiplies at a slightly higher precision, as ANSI X3.274 lays down. */
    public BigDecimal pow(int exponent, MathContext context) {
        if (context.getPrecision() == 0) {
            return pow(exponent);
        }
        int count = Math.abs(exponent);
        int length = String.valueOf(count).length();
        if (count < 0 || count > MAX_POWER || length > context.getPrecision()) {
            throw new ArithmeticException("Invalid operation");
        }
        MathContext working = new MathContext(context.getPrecision() + length + 1, context.getRoundingMode());
        BigDecimal power = ONE;
        for (int bit = Integer.highestOneBit(count); bit != 0; bit >>= 1) {
            power = power.multiply(power, working);
            power = (count & bit) == 0 ? power : power.multiply(this, working);
        }
        return (exponent < 0 ? ONE.divide(power, working) : power).round(context);
    }

    public BigDecimal sqrt(MathContext context) {
        if (signum() < 0) {
            throw new ArithmeticException("Attempted square root of negative BigDecimal");
        }
        if (signum() == 0) {
            return valueOf(0, scale / 2);
        }
        long extra = Math.max(0, 2 * (context.getPrecision() + 1L) - precision());
        extra += scale + extra & 1;
        BigInteger[] root = PowersOfTen.times(unscaled, extra).sqrtAndRemainder();
        boolean inexact = root[1].signum() != 0;
        if (inexact && (context.getPrecision() == 0 || context.getRoundingMode() == RoundingMode.UNNECESSARY)) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        return roundInexact(root[0], inexact, (scale + extra) / 2, scale / 2, context).stripZerosDownTo(scale / 2);
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal negate(MathContext context) {
        return negate().round(context);
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal abs(MathContext context) {
        return abs().round(context);
    }

    public BigDecimal plus() {
        return this;
    }

    public BigDecimal plus(MathContext context) {
        return round(context);
    }

    public BigDecimal round(MathContext context) {
        if (context.getPrecision() == 0 || precision() <= context.getPrecision()) {
            return this;
        }
        int excess = precision() - context.getPrecision();
        // Rounding up may add a digit, which the second round drops.
        return of(context.getRoundingMode().divide(unscaled, PowersOfTen.get(excess)), (long) scale - excess)
                .round(context);
    }

    public BigDecimal setScale(int scale) {
        return setScale(scale, RoundingMode.UNNECESSARY);
    }

    public BigDecimal setScale(int scale, int mode) {
        return setScale(scale, modeNumbered(mode));
    }

    public BigDecimal setScale(int scale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        if (scale >= this.scale) {
            return scale == this.scale ? this : new BigDecimal(unscaledAt(scale), scale);
        }
        // Dropping more digits than there are rounds the same way however many they are.
        long dropped = Math.min((long) this.scale - scale, unscaled.bitLength() + 2L);
        return new BigDecimal(mode.divide(unscaled, PowersOfTen.get(dropped)), scale);
    }

    public BigDecimal movePointLeft(int distance) {
        return movePoint(distance);
    }

    public BigDecimal movePointRight(int distance) {
        return movePoint(-(long) distance);
    }

    private BigDecimal movePoint(long left) {
        BigDecimal moved = of(unscaled, scale + left);
        return moved.scale < 0 && left != 0 ? moved.setScale(0) : moved;
    }

    public BigDecimal scaleByPowerOfTen(int exponent) {
        return of(unscaled, (long) scale - exponent);
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : stripZerosDownTo(2L * Integer.MIN_VALUE);
    }

    private BigDecimal stripZerosDownTo(long minScale) {
        return stripZeros(unscaled, scale, minScale);
    }

    /** Tries long runs of zeros first, so that many cost few divisions. */
    private static BigDecimal stripZeros(BigInteger unscaled, long scale, long minScale) {
        if (unscaled.signum() == 0) {
            return of(unscaled, minScale);
        }
        BigInteger rest = unscaled;
        long restScale = scale;
        int possible = (int) Math.max(0, Math.min(scale - minScale, unscaled.getLowestSetBit()));
        for (int run = Integer.highestOneBit(possible); run > 0; run >>= 1) {
            BigInteger[] division = restScale - run < minScale ? null : rest.divideAndRemainder(PowersOfTen.get(run));
            if (division != null && division[1].signum() == 0) {
                rest = division[0];
                restScale -= run;
            }
        }
        return of(rest, restScale);
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public int compareTo(BigDecimal other) {
        if (scale == other.scale) {
            return unscaled.compareTo(other.unscaled);
        }
        if (signum() != other.signum() || signum() == 0) {
            return Integer.compare(signum(), other.signum());
        }
        if (magnitude() != other.magnitude()) {
            return magnitude() < other.magnitude() ? -signum() : signum();
        }
        return subtract(other).signum();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigDecimal decimal && scale == decimal.scale && unscaled.equals(decimal.unscaled);
    }

    @Override
    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    public BigInteger toBigInteger() {
        return setScale(0, RoundingMode.DOWN).unscaled;
    }

    public BigInteger toBigIntegerExact() {
        return setScale(0).unscaled;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        // A multiple of 10^64 is one of 2^64.
        return scale <= -Long.SIZE ? 0 : toBigInteger().longValue();
    }

    @Override
    public float floatValue() {
        return Float.parseFloat(unscaled + "E" + -(long) scale);
    }

    @Override
    public double doubleValue() {
        return Double.parseDouble(unscaled + "E" + -(long) scale);
    }

    private long exact(int bits) {
        if (signum() != 0 && magnitude() > LONG_DIGITS || toBigIntegerExact().bitLength() >= bits) {
            throw new ArithmeticException("Overflow");
        }
        return longValue();
    }

    public byte byteValueExact() {
        return (byte) exact(Byte.SIZE);
    }

    public short shortValueExact() {
        return (short) exact(Short.SIZE);
    }

    public int intValueExact() {
        return (int) exact(Integer.SIZE);
    }

    public long longValueExact() {
        return exact(Long.SIZE);
    }

    public String toPlainString() {
        return DecimalText.plain(this);
    }

    public String toEngineeringString() {
        return DecimalText.canonical(this, 3);
    }

    @Override
    public String toString() {
        return DecimalText.canonical(this, 1);
    }

    @Override
    String formatAs(char conversion, int precision) {
        return "efg".indexOf(conversion) < 0 ? null
                : DecimalText.format(this, conversion, precision < 0 ? 6 : precision);
    }
}
