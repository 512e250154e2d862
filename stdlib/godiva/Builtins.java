package godiva;

import java.math.BigInteger;

/** The functions that Godiva code may call without naming a class, besides those of {@code Math}. */
public final class Builtins {
    private Builtins() {}

    /** The {@code int} that a text spells in decimal, with or without a sign. */
    @Fallible
    public static int ToInteger(String text) {
        int length = text == null ? 0 : text.length();
        boolean negative = length > 1 && text.charAt(0) == '-';
        long limit = negative ? 1L << 31 : Integer.MAX_VALUE;
        long value = 0;
        for (int i = negative || length > 1 && text.charAt(0) == '+' ? 1 : 0; i < length; i++) {
            int digit = text.charAt(i) - '0';
            value = value * 10 + digit;
            if (digit < 0 || digit > 9 || value > limit) {
                Values.fail();
            }
        }
        if (length == 0) {
            Values.fail();
        }
        return (int) (negative ? -value : value);
    }

    public static int pow(int base, int exponent) {
        return (int) pow((long) base, (long) exponent);
    }

    /** Wraps as repeated multiplication would, and truncates as division would for a negative exponent. */
    public static long pow(long base, long exponent) {
        if (exponent < 0) {
            return (exponent & 1) == 0 ? Math.abs(1 / base) : 1 / base;
        }
        long result = 1;
        for (; exponent != 0; exponent >>= 1, base *= base) {
            if ((exponent & 1) != 0) {
                result *= base;
            }
        }
        return result;
    }

    public static bigint pow(bigint base, bigint exponent) {
        if (exponent.signum() < 0) {
            BigInteger inverse = BigInteger.valueOf(1).divide(base);
            return (bigint) (exponent.testBit(0) ? inverse : inverse.abs());
        }
        return (bigint) base.pow(exponent.intValueExact());
    }

    public static double pow(double base, double exponent) {
        return Math.pow(base, exponent);
    }

    public static bigint abs(bigint value) {
        return (bigint) value.abs();
    }

    public static bigint min(bigint a, bigint b) {
        return (bigint) a.min(b);
    }

    public static bigint max(bigint a, bigint b) {
        return (bigint) a.max(b);
    }
}
