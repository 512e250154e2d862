package java.security;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** MD5 (RFC 1321) and the secure hashes of FIPS 180-4. Their tables are computed from their definitions. */
final class Hashes {
    private static final int[] MD5_SINES = sines();
    private static final int[] MD5_ROTATIONS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
    private static final long[] SQUARE_ROOTS = rootsOfPrimes(16, 2);
    private static final long[] CUBE_ROOTS = rootsOfPrimes(80, 3);
    /** The three distances of each of the functions σ0, σ1, Σ0 and Σ1. */
    private static final int[] DISTANCES_32 = {7, 18, 3, 17, 19, 10, 2, 13, 22, 6, 11, 25};
    private static final int[] DISTANCES_64 = {1, 8, 7, 19, 61, 6, 28, 34, 39, 14, 18, 41};

    private Hashes() {}

    private static int[] sines() {
        int[] sines = new int[64];
        for (int i = 0; i < sines.length; i++) {
            sines[i] = (int) (long) Math.scalb(Math.abs(Math.sin(i + 1)), 32);
        }
        return sines;
    }

    /** The first 64 bits of the fraction of each root. */
    private static long[] rootsOfPrimes(int count, int degree) {
        long[] fractions = new long[count];
        BigInteger prime = BigInteger.ONE;
        for (int i = 0; i < count; i++) {
            prime = prime.nextProbablePrime();
            BigInteger radicand = prime.shiftLeft(64 * degree);
            BigInteger root = BigInteger.ONE.shiftLeft(68);
            BigInteger previous;
            do {
                previous = root;
                root = root.multiply(BigInteger.valueOf(degree - 1)).add(radicand.divide(root.pow(degree - 1)))
                        .divide(BigInteger.valueOf(degree));
            } while (root.compareTo(previous) < 0);
            fractions[i] = previous.longValue();
        }
        return fractions;
    }

    /** The message, a set bit, and its length in bits at the end of a whole number of blocks. */
    private static ByteBuffer padded(byte[] message, int blockSize, ByteOrder order) {
        int length = ((message.length + blockSize / 8) / blockSize + 1) * blockSize;
        return ByteBuffer.allocate(length).order(order).put(message).put((byte) 0x80)
                .putLong(length - 8, 8L * message.length).rewind();
    }

    private static byte[] bytesOf(int[] state, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * state.length).order(order);
        for (int word : state) {
            bytes.putInt(word);
        }
        return bytes.array();
    }

    static byte[] md5(byte[] message) {
        int[] state = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
        int[] words = new int[16];
        for (ByteBuffer input = padded(message, 64, ByteOrder.LITTLE_ENDIAN); input.hasRemaining();) {
            for (int i = 0; i < words.length; i++) {
                words[i] = input.getInt();
            }
            int a = state[0], b = state[1], c = state[2], d = state[3];
            for (int i = 0; i < 64; i++) {
                int mixed = a + MD5_SINES[i] + switch (i >> 4) {
                    case 0 -> (b & c | ~b & d) + words[i];
                    case 1 -> (d & b | ~d & c) + words[5 * i + 1 & 15];
                    case 2 -> (b ^ c ^ d) + words[3 * i + 5 & 15];
                    default -> (c ^ (b | ~d)) + words[7 * i & 15];
                };
                a = d;
                d = c;
                c = b;
                b += Integer.rotateLeft(mixed, MD5_ROTATIONS[i >> 4 << 2 | i & 3]);
            }
            state = new int[] {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
        }
        return bytesOf(state, ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] sha1(byte[] message) {
        int[] state = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0};
        int[] words = new int[80];
        for (ByteBuffer input = padded(message, 64, ByteOrder.BIG_ENDIAN); input.hasRemaining();) {
            int a = state[0], b = state[1], c = state[2], d = state[3], e = state[4];
            for (int i = 0; i < words.length; i++) {
                words[i] = i < 16 ? input.getInt()
                        : Integer.rotateLeft(words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16], 1);
                int mixed = Integer.rotateLeft(a, 5) + e + words[i] + switch (i / 20) {
                    case 0 -> (b & c | ~b & d) + 0x5a827999;
                    case 1 -> (b ^ c ^ d) + 0x6ed9eba1;
                    case 2 -> (b & c | b & d | c & d) + 0x8f1bbcdc;
                    default -> (b ^ c ^ d) + 0xca62c1d6;
                };
                e = d;
                d = c;
                c = Integer.rotateLeft(b, 30);
                b = a;
                a = mixed;
            }
            state = new int[] {state[0] + a, state[1] + b, state[2] + c, state[3] + d, state[4] + e};
        }
        return bytesOf(state, ByteOrder.BIG_ENDIAN);
    }

    /** The narrow variants keep their 32-bit words in the low halves of {@code long}s, and ignore the high ones. */
    static byte[] sha2(byte[] message, int bits) {
        boolean wide = bits > 256;
        long[] state = new long[8];
        for (int i = 0; i < state.length; i++) {
            state[i] = bits % 256 != 0 ? SQUARE_ROOTS[8 + i] : SQUARE_ROOTS[i] >>> (wide ? 0 : 32);
        }
        long[] words = new long[wide ? 80 : 64];
        for (ByteBuffer input = padded(message, wide ? 128 : 64, ByteOrder.BIG_ENDIAN); input.hasRemaining();) {
            for (int i = 0; i < words.length; i++) {
                words[i] = i < 16 ? (wide ? input.getLong() : input.getInt())
                        : words[i - 16] + sigma(0, words[i - 15], wide) + words[i - 7] + sigma(1, words[i - 2], wide);
            }
            compress(state, words, wide);
        }
        ByteBuffer bytes = ByteBuffer.allocate(64);
        for (long word : state) {
            bytes = wide ? bytes.putLong(word) : bytes.putInt((int) word);
        }
        return Arrays.copyOf(bytes.array(), bits / 8);
    }

    private static void compress(long[] state, long[] words, boolean wide) {
        long a = state[0], b = state[1], c = state[2], d = state[3];
        long e = state[4], f = state[5], g = state[6], h = state[7];
        for (int i = 0; i < words.length; i++) {
            long first = h + sigma(3, e, wide) + (e & f ^ ~e & g) + (CUBE_ROOTS[i] >>> (wide ? 0 : 32)) + words[i];
            long second = sigma(2, a, wide) + (a & b ^ a & c ^ b & c);
            h = g;
            g = f;
            f = e;
            e = d + first;
            d = c;
            c = b;
            b = a;
            a = first + second;
        }
        long[] added = {a, b, c, d, e, f, g, h};
        for (int i = 0; i < state.length; i++) {
            state[i] += added[i];
        }
    }

    /** The first two functions end with a shift, the others with a third rotation. */
    private static long sigma(int function, long word, boolean wide) {
        int[] distances = wide ? DISTANCES_64 : DISTANCES_32;
        long value = wide ? word : word & 0xffffffffL;
        long ring = wide ? word : value << 32 | value;
        int last = distances[3 * function + 2];
        return Long.rotateRight(ring, distances[3 * function]) ^ Long.rotateRight(ring, distances[3 * function + 1])
                ^ (function < 2 ? value >>> last : Long.rotateRight(ring, last));
    }
}
