package java.lang;

import java.util.Random;

/** Numeric functions. The last bit of a few depends on the host, as it does on a JVM: see {@link StrictMath}. */
public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;

    private Math() {}

    @Intrinsic("abs")
    public static native int abs(int a);

    @Intrinsic("min")
    public static native int min(int a, int b);

    @Intrinsic("max")
    public static native int max(int a, int b);

    @Intrinsic("abs")
    public static native long abs(long a);

    @Intrinsic("min")
    public static native long min(long a, long b);

    @Intrinsic("max")
    public static native long max(long a, long b);

    @Intrinsic("abs")
    public static native float abs(float a);

    @Intrinsic("min")
    public static native float min(float a, float b);

    @Intrinsic("max")
    public static native float max(float a, float b);

    @Intrinsic("abs")
    public static native double abs(double a);

    @Intrinsic("min")
    public static native double min(double a, double b);

    @Intrinsic("max")
    public static native double max(double a, double b);

    @Intrinsic("sqrt")
    public static native double sqrt(double a);

    @Intrinsic("floor")
    public static native double floor(double a);

    @Intrinsic("ceil")
    public static native double ceil(double a);

    @Intrinsic("nearest")
    public static native double rint(double a);

    @Native("math.host_sin")
    public static native double sin(double a);

    @Native("math.host_cos")
    public static native double cos(double a);

    @Native("math.host_tan")
    public static native double tan(double a);

    @Native("math.asin")
    public static native double asin(double a);

    @Native("math.acos")
    public static native double acos(double a);

    @Native("math.atan")
    public static native double atan(double a);

    @Native("math.sinh")
    public static native double sinh(double a);

    @Native("math.cosh")
    public static native double cosh(double a);

    @Native("math.tanh")
    public static native double tanh(double a);

    @Native("math.host_exp")
    public static native double exp(double a);

    @Native("math.expm1")
    public static native double expm1(double a);

    @Native("math.host_log")
    public static native double log(double a);

    @Native("math.rounded_log10")
    public static native double log10(double a);

    @Native("math.log1p")
    public static native double log1p(double a);

    @Native("math.cbrt")
    public static native double cbrt(double a);

    @Native("math.atan2")
    public static native double atan2(double y, double x);

    @Native("math.hypot")
    public static native double hypot(double x, double y);

    public static double pow(double base, double exponent) {
        return exponent == 2 ? base * base : power(base, exponent);
    }

    @Native("math.host_pow")
    private static native double power(double base, double exponent);

    @Native("math.remainder")
    public static native double IEEEremainder(double a, double b);

    @Native("math.fma")
    public static native double fma(double a, double b, double c);

    @Native("math.fma_float")
    public static native float fma(float a, float b, float c);

    @Native("math.scale")
    public static native double scalb(double a, int exponent);

    public static float scalb(float a, int exponent) {
        return (float) scalb((double) a, exponent);
    }

    @Native("math.multiply_high")
    public static native long multiplyHigh(long a, long b);

    public static long multiplyFull(int a, int b) {
        return (long) a * b;
    }

    public static double toRadians(double degrees) {
        return degrees * (PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / PI);
    }

    public static double random() {
        return Chance.SOURCE.nextDouble();
    }

    public static long round(double a) {
        double below = floor(a);
        return (long) (a - below >= 0.5 ? below + 1 : below);
    }

    public static int round(float a) {
        return (int) floor(a + 0.5);
    }

    @Intrinsic("floordiv")
    public static native int floorDiv(int a, int b);

    @Intrinsic("floormod")
    public static native int floorMod(int a, int b);

    public static int addExact(int a, int b) {
        return toIntExact((long) a + b);
    }

    public static int subtractExact(int a, int b) {
        return toIntExact((long) a - b);
    }

    public static int multiplyExact(int a, int b) {
        return toIntExact((long) a * b);
    }

    public static int toIntExact(long a) {
        if ((int) a != a) {
            throw new ArithmeticException("integer overflow");
        }
        return (int) a;
    }

    public static int incrementExact(int a) {
        return addExact(a, 1);
    }

    public static int decrementExact(int a) {
        return subtractExact(a, 1);
    }

    public static int negateExact(int a) {
        return subtractExact(0, a);
    }

    public static int absExact(int a) {
        if (a == Integer.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
        }
        return abs(a);
    }

    @Intrinsic("floordiv")
    public static native long floorDiv(long a, long b);

    @Intrinsic("floormod")
    public static native long floorMod(long a, long b);

    public static long floorDiv(long a, int b) {
        return floorDiv(a, (long) b);
    }

    public static int floorMod(long a, int b) {
        return (int) floorMod(a, (long) b);
    }

    public static long addExact(long a, long b) {
        long sum = a + b;
        if (sum < a != b < 0) {
            throw new ArithmeticException("long overflow");
        }
        return sum;
    }

    public static long subtractExact(long a, long b) {
        long difference = a - b;
        if (difference > a != b < 0) {
            throw new ArithmeticException("long overflow");
        }
        return difference;
    }

    public static long multiplyExact(long a, long b) {
        long product = a * b;
        if (((int) a != a || (int) b != b) && multiplyHigh(a, b) != product >> 63) {
            throw new ArithmeticException("long overflow");
        }
        return product;
    }

    public static long multiplyExact(long a, int b) {
        return multiplyExact(a, (long) b);
    }

    public static long incrementExact(long a) {
        return addExact(a, 1);
    }

    public static long decrementExact(long a) {
        return subtractExact(a, 1);
    }

    public static long negateExact(long a) {
        return subtractExact(0, a);
    }

    public static long absExact(long a) {
        if (a == Long.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
        }
        return abs(a);
    }

    public static double signum(double a) {
        return a > 0 ? 1 : a < 0 ? -1 : a;
    }

    public static double copySign(double magnitude, double sign) {
        return Double.doubleToRawLongBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static int getExponent(double a) {
        return (int) (Double.doubleToRawLongBits(a) >> 52 & 0x7ff) - Double.MAX_EXPONENT;
    }

    public static double ulp(double a) {
        if (!Double.isFinite(a)) {
            return abs(a);
        }
        return scalb(1.0, max(getExponent(a), Double.MIN_EXPONENT) - 52);
    }

    public static double nextUp(double a) {
        if (a != a || a == Double.POSITIVE_INFINITY) {
            return a;
        }
        return a == 0 ? Double.MIN_VALUE : Double.longBitsToDouble(Double.doubleToRawLongBits(a) + (a > 0 ? 1 : -1));
    }

    public static double nextDown(double a) {
        return -nextUp(-a);
    }

    public static double nextAfter(double a, double direction) {
        return a < direction ? nextUp(a) : a > direction ? nextDown(a) : a != a ? a : direction;
    }

    public static float signum(float a) {
        return a > 0 ? 1 : a < 0 ? -1 : a;
    }

    public static float copySign(float magnitude, float sign) {
        return Float.floatToRawIntBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static int getExponent(float a) {
        return (Float.floatToRawIntBits(a) >> 23 & 0xff) - Float.MAX_EXPONENT;
    }

    public static float ulp(float a) {
        if (!Float.isFinite(a)) {
            return abs(a);
        }
        return scalb(1.0f, max(getExponent(a), Float.MIN_EXPONENT) - 23);
    }

    public static float nextUp(float a) {
        if (a != a || a == Float.POSITIVE_INFINITY) {
            return a;
        }
        return a == 0 ? Float.MIN_VALUE : Float.intBitsToFloat(Float.floatToRawIntBits(a) + (a > 0 ? 1 : -1));
    }

    public static float nextDown(float a) {
        return -nextUp(-a);
    }

    public static float nextAfter(float a, double direction) {
        return a < direction ? nextUp(a) : a > direction ? nextDown(a) : a != a ? a : (float) direction;
    }

    private static final class Chance {
        static final Random SOURCE = new Random();
    }
}
