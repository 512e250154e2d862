package java.util.random;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Derives every kind of random value from {@code nextLong}, consuming bits as the JDK's generators do. */
public interface RandomGenerator {
    long nextLong();

    static RandomGenerator getDefault() {
        return new SplittableRandom();
    }

    default boolean isDeprecated() {
        return false;
    }

    default int nextInt() {
        return (int) (nextLong() >>> 32);
    }

    default boolean nextBoolean() {
        return nextInt() < 0;
    }

    default float nextFloat() {
        return (nextInt() >>> 8) / (float) (1 << 24);
    }

    default double nextDouble() {
        return (nextLong() >>> 11) / (double) (1L << 53);
    }

    default int nextInt(int bound) {
        checkBound(bound > 0);
        return nextInt(0, bound);
    }

    default int nextInt(int origin, int bound) {
        checkRange(origin < bound);
        int span = bound - origin;
        if ((span & (span - 1)) == 0) return origin + (nextInt() & (span - 1));
        while (true) {
            int bits = nextInt();
            if (span < 0) {
                if (bits >= origin && bits < bound) return bits;
                continue;
            }
            // A draw from the last, incomplete multiple of the span would favour small results.
            int offset = (bits >>> 1) % span;
            if ((bits >>> 1) - offset + (span - 1) >= 0) return origin + offset;
        }
    }

    default long nextLong(long bound) {
        checkBound(bound > 0);
        return nextLong(0, bound);
    }

    default long nextLong(long origin, long bound) {
        checkRange(origin < bound);
        long span = bound - origin;
        if ((span & (span - 1)) == 0) return origin + (nextLong() & (span - 1));
        while (true) {
            long bits = nextLong();
            if (span < 0) {
                if (bits >= origin && bits < bound) return bits;
                continue;
            }
            // A draw from the last, incomplete multiple of the span would favour small results.
            long offset = (bits >>> 1) % span;
            if ((bits >>> 1) - offset + (span - 1) >= 0) return origin + offset;
        }
    }

    default float nextFloat(float bound) {
        if (!(bound > 0 && bound < Float.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("bound must be finite and positive");
        }
        return nextFloat(0, bound);
    }

    default float nextFloat(float origin, float bound) {
        checkRange(origin < bound && bound - origin < Float.POSITIVE_INFINITY);
        float value = nextFloat() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    default double nextDouble(double bound) {
        if (!(bound > 0 && bound < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("bound must be finite and positive");
        }
        return nextDouble(0, bound);
    }

    default double nextDouble(double origin, double bound) {
        checkRange(origin < bound && bound - origin < Double.POSITIVE_INFINITY);
        double value = nextDouble() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    default double nextGaussian() {
        return StrictMath.sqrt(2 * nextExponential()) * StrictMath.cos(2 * Math.PI * nextDouble());
    }

    default double nextGaussian(double mean, double deviation) {
        if (deviation < 0) throw new IllegalArgumentException("standard deviation must be non-negative");
        return mean + deviation * nextGaussian();
    }

    default double nextExponential() {
        return -StrictMath.log(1 - nextDouble());
    }

    default void nextBytes(byte[] bytes) {
        long bits = 0;
        for (int i = 0; i < bytes.length; i++, bits >>= 8) {
            if (i % 8 == 0) bits = nextLong();
            bytes[i] = (byte) bits;
        }
    }

    default IntStream ints() {
        return IntStream.generate(() -> nextInt());
    }

    default IntStream ints(long size) {
        return ints().limit(checkSize(size));
    }

    default IntStream ints(int origin, int bound) {
        checkRange(origin < bound);
        return IntStream.generate(() -> nextInt(origin, bound));
    }

    default IntStream ints(long size, int origin, int bound) {
        return ints(origin, bound).limit(checkSize(size));
    }

    default LongStream longs() {
        return LongStream.generate(() -> nextLong());
    }

    default LongStream longs(long size) {
        return longs().limit(checkSize(size));
    }

    default LongStream longs(long origin, long bound) {
        checkRange(origin < bound);
        return LongStream.generate(() -> nextLong(origin, bound));
    }

    default LongStream longs(long size, long origin, long bound) {
        return longs(origin, bound).limit(checkSize(size));
    }

    default DoubleStream doubles() {
        return DoubleStream.generate(() -> nextDouble());
    }

    default DoubleStream doubles(long size) {
        return doubles().limit(checkSize(size));
    }

    default DoubleStream doubles(double origin, double bound) {
        checkRange(origin < bound && bound - origin < Double.POSITIVE_INFINITY);
        return DoubleStream.generate(() -> nextDouble(origin, bound));
    }

    default DoubleStream doubles(long size, double origin, double bound) {
        return doubles(origin, bound).limit(checkSize(size));
    }

    private static void checkBound(boolean positive) {
        if (!positive) throw new IllegalArgumentException("bound must be positive");
    }

    private static void checkRange(boolean valid) {
        if (!valid) throw new IllegalArgumentException("bound must be greater than origin");
    }

    private static long checkSize(long size) {
        if (size < 0) throw new IllegalArgumentException("size must be non-negative");
        return size;
    }

    /** Gives independent generators. */
    interface StreamableGenerator extends RandomGenerator {
        Stream<RandomGenerator> rngs();

        default Stream<RandomGenerator> rngs(long size) {
            return rngs().limit(checkSize(size));
        }
    }

    /** Makes new generators from random bits. */
    interface SplittableGenerator extends StreamableGenerator {
        SplittableGenerator split();

        SplittableGenerator split(SplittableGenerator source);

        Stream<SplittableGenerator> splits(long size);

        Stream<SplittableGenerator> splits(SplittableGenerator source);

        Stream<SplittableGenerator> splits(long size, SplittableGenerator source);

        default Stream<SplittableGenerator> splits() {
            return splits(this);
        }

        default Stream<RandomGenerator> rngs() {
            return splits().map(generator -> generator);
        }

        default Stream<RandomGenerator> rngs(long size) {
            return splits(size).map(generator -> generator);
        }
    }

    /** Can skip far ahead in its cycle. */
    interface JumpableGenerator extends StreamableGenerator {
        JumpableGenerator copy();

        void jump();

        double jumpDistance();

        default RandomGenerator copyAndJump() {
            RandomGenerator copy = copy();
            jump();
            return copy;
        }

        default Stream<RandomGenerator> jumps() {
            return Stream.generate(this::copyAndJump);
        }

        default Stream<RandomGenerator> jumps(long size) {
            return jumps().limit(size);
        }

        default Stream<RandomGenerator> rngs() {
            return jumps();
        }

        default Stream<RandomGenerator> rngs(long size) {
            return jumps(size);
        }
    }

    /** Can skip farther still. */
    interface LeapableGenerator extends JumpableGenerator {
        LeapableGenerator copy();

        void leap();

        double leapDistance();

        default JumpableGenerator copyAndLeap() {
            JumpableGenerator copy = copy();
            leap();
            return copy;
        }

        default Stream<JumpableGenerator> leaps() {
            return Stream.generate(this::copyAndLeap);
        }

        default Stream<JumpableGenerator> leaps(long size) {
            return leaps().limit(size);
        }
    }

    /** Can skip any distance. */
    interface ArbitrarilyJumpableGenerator extends LeapableGenerator {
        ArbitrarilyJumpableGenerator copy();

        void jumpPowerOfTwo(int exponent);

        void jump(double distance);

        default void jump() {
            jump(jumpDistance());
        }

        default void leap() {
            jump(leapDistance());
        }

        default ArbitrarilyJumpableGenerator copyAndJump(double distance) {
            ArbitrarilyJumpableGenerator copy = copy();
            jump(distance);
            return copy;
        }

        default Stream<ArbitrarilyJumpableGenerator> jumps(double distance) {
            return Stream.generate(() -> copyAndJump(distance));
        }

        default Stream<ArbitrarilyJumpableGenerator> jumps(long size, double distance) {
            return jumps(distance).limit(size);
        }
    }
}
