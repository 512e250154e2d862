package java.math;

/** Powers of ten, remembered because decimal arithmetic asks for the same ones again and again. */
final class PowersOfTen {
    private static final int SLOTS = 256;
    private static final double LOG10_OF_2 = 0.30102999566398;
    private static final BigInteger[] POWERS = new BigInteger[SLOTS];
    private static final int[] EXPONENTS = new int[SLOTS];

    private PowersOfTen() {}

    static BigInteger get(long exponent) {
        if (exponent > Integer.MAX_VALUE) {
            throw new ArithmeticException("BigInteger would overflow supported range");
        }
        int slot = (int) exponent & SLOTS - 1;
        if (POWERS[slot] == null || EXPONENTS[slot] != exponent) {
            POWERS[slot] = BigInteger.TEN.pow((int) exponent);
            EXPONENTS[slot] = (int) exponent;
        }
        return POWERS[slot];
    }

    static BigInteger times(BigInteger value, long exponent) {
        return exponent == 0 || value.signum() == 0 ? value : value.multiply(get(exponent));
    }

    /** The number of decimal digits, which is 1 for zero. */
    static int digitCount(BigInteger value) {
        BigInteger magnitude = value.abs();
        int count = 1 + (int) (Math.max(0, magnitude.bitLength() - 1) * LOG10_OF_2);
        return magnitude.compareTo(get(count)) >= 0 ? count + 1 : count;
    }
}
