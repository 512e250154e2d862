package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** The 48-bit linear congruential generator that the Java specification prescribes. */
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;
    private static final long STATE_MASK = (1L << 48) - 1;
    private long state;

    /** The second of the last pair of normal values, or NaN once it is used. */
    private double spareGaussian = Double.NaN;

    public Random() {
        this(SplittableRandom.freshSeed());
    }

    public Random(long seed) {
        setSeed(seed);
    }

    public void setSeed(long seed) {
        state = (seed ^ MULTIPLIER) & STATE_MASK;
        spareGaussian = Double.NaN;
    }

    protected int next(int bits) {
        state = (state * MULTIPLIER + INCREMENT) & STATE_MASK;
        return (int) (state >>> (48 - bits));
    }

    public int nextInt() {
        return next(32);
    }

    public int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        // The high bits are the better ones.
        if ((bound & (bound - 1)) == 0) return (int) (((long) bound * next(31)) >> 31);
        while (true) {
            int bits = next(31);
            int value = bits % bound;
            if (bits - value + (bound - 1) >= 0) return value;
        }
    }

    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    public boolean nextBoolean() {
        return next(1) != 0;
    }

    public float nextFloat() {
        return next(24) / (float) (1 << 24);
    }

    public double nextDouble() {
        return (((long) next(26) << 27) + next(27)) / (double) (1L << 53);
    }

    /** Marsaglia's polar method. */
    public double nextGaussian() {
        double spare = spareGaussian;
        spareGaussian = Double.NaN;
        if (!Double.isNaN(spare)) return spare;
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square >= 1 || square == 0) continue;
            double scale = StrictMath.sqrt((-2 * StrictMath.log(square)) / square);
            spareGaussian = y * scale;
            return x * scale;
        }
    }

    public void nextBytes(byte[] bytes) {
        int bits = 0;
        for (int i = 0; i < bytes.length; i++, bits >>= 8) {
            if (i % 4 == 0) bits = nextInt();
            bytes[i] = (byte) bits;
        }
    }
}
