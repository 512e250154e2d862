package java.util.concurrent;

import java.util.Random;

/** The generator of the one thread. It cannot be seeded. */
public class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom CURRENT = new ThreadLocalRandom();
    private boolean seeded;

    private ThreadLocalRandom() {
        seeded = true;
    }

    public static ThreadLocalRandom current() {
        return CURRENT;
    }

    public void setSeed(long seed) {
        if (seeded) throw new UnsupportedOperationException();
        super.setSeed(seed);
    }
}
