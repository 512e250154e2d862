package java.security;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;

/** Random numbers from the operating system. A seed has no effect on them. */
public class SecureRandom extends Random {
    private static DataInputStream source;

    public SecureRandom() {}

    public SecureRandom(byte[] seed) {}

    public static SecureRandom getInstanceStrong() throws NoSuchAlgorithmException {
        return new SecureRandom();
    }

    public byte[] generateSeed(int length) {
        byte[] seed = new byte[length];
        nextBytes(seed);
        return seed;
    }

    @Override
    protected final int next(int bits) {
        try {
            if (source == null) {
                source = new DataInputStream(new BufferedInputStream(new FileInputStream("/dev/urandom")));
            }
            return bits == 0 ? 0 : source.readInt() >>> Integer.SIZE - bits;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
