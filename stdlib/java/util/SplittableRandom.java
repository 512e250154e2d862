package java.util;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The SplitMix generator of Steele, Lea and Flood: a counter with an odd stride, and a mixing function. */
public final class SplittableRandom implements RandomGenerator, RandomGenerator.SplittableGenerator {
    private static final long GOLDEN_STRIDE = 0x9e3779b97f4a7c15L;
    private static long seedsMade;
    private long counter;
    private final long stride;

    public SplittableRandom() {
        this(freshSeed());
    }

    public SplittableRandom(long seed) {
        this(seed, GOLDEN_STRIDE);
    }

    private SplittableRandom(long seed, long stride) {
        counter = seed;
        this.stride = stride;
    }

    /** A seed that differs from call to call and from run to run. */
    static long freshSeed() {
        return mix(mix(System.currentTimeMillis()) + System.nanoTime() + GOLDEN_STRIDE * ++seedsMade);
    }

    public long nextLong() {
        return mix(counter += stride);
    }

    public int nextInt() {
        long bits = counter += stride;
        bits = (bits ^ (bits >>> 33)) * 0x62a9d9ed799705f5L;
        return (int) (((bits ^ (bits >>> 28)) * 0xcb24d0a5c88c35b3L) >>> 32);
    }

    public SplittableRandom split() {
        long seed = nextLong();
        return withStrideFrom(seed, counter += stride);
    }

    public SplittableRandom split(SplittableGenerator source) {
        return withStrideFrom(source.nextLong(), source.nextLong());
    }

    public Stream<SplittableGenerator> splits(long size) {
        return splits(size, this);
    }

    public Stream<SplittableGenerator> splits(SplittableGenerator source) {
        Objects.requireNonNull(source);
        return Stream.<SplittableGenerator>generate(() -> split(source));
    }

    public Stream<SplittableGenerator> splits(long size, SplittableGenerator source) {
        return splits(source).limit(size);
    }

    private static SplittableRandom withStrideFrom(long seed, long bits) {
        bits = (bits ^ (bits >>> 33)) * 0xff51afd7ed558ccdL;
        bits = (bits ^ (bits >>> 33)) * 0xc4ceb9fe1a85ec53L;
        bits = (bits ^ (bits >>> 33)) | 1;
        // A stride with long runs of equal bits mixes badly.
        return new SplittableRandom(seed, Long.bitCount(bits ^ (bits >>> 1)) < 24 ? bits ^ 0xaaaaaaaaaaaaaaaaL : bits);
    }

    private static long mix(long bits) {
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
