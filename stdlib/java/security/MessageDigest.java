package java.security;

import java.nio.ByteBuffer;
import java.util.Objects;

/** A hash function: MD2, MD5, SHA-1, SHA-2 or SHA-3. */
public abstract class MessageDigest extends MessageDigestSpi {
    private final String algorithm;
    private boolean hasInput;

    protected MessageDigest(String algorithm) {
        this.algorithm = algorithm;
    }

    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
        return new NativeDigest(algorithm);
    }

    public static MessageDigest getInstance(String algorithm, String provider)
            throws NoSuchAlgorithmException, NoSuchProviderException {
        Objects.requireNonNull(algorithm, "null algorithm name");
        if (provider == null || provider.isEmpty()) {
            throw new IllegalArgumentException("missing provider");
        }
        if (!provider.equals("SUN")) {
            throw new NoSuchProviderException("no such provider: " + provider);
        }
        return getInstance(algorithm);
    }

    /** Takes as long wherever the two differ. */
    public static boolean isEqual(byte[] first, byte[] second) {
        if (first == null || second == null || first.length != second.length) {
            return first == second;
        }
        int difference = 0;
        for (int i = 0; i < first.length; i++) {
            difference |= first[i] ^ second[i];
        }
        return difference == 0;
    }

    public final String getAlgorithm() {
        return algorithm;
    }

    public final int getDigestLength() {
        return engineGetDigestLength();
    }

    public void update(byte value) {
        engineUpdate(value);
        hasInput = true;
    }

    public void update(byte[] bytes) {
        engineUpdate(bytes, 0, bytes.length);
        hasInput = true;
    }

    public void update(byte[] bytes, int offset, int length) {
        if (bytes == null) {
            throw new IllegalArgumentException("No input buffer given");
        }
        if (bytes.length - offset < length) {
            throw new IllegalArgumentException("Input buffer too short");
        }
        engineUpdate(bytes, offset, length);
        hasInput = true;
    }

    public final void update(ByteBuffer bytes) {
        engineUpdate(bytes);
        hasInput = true;
    }

    public byte[] digest() {
        hasInput = false;
        return engineDigest();
    }

    public byte[] digest(byte[] bytes) {
        update(bytes);
        return digest();
    }

    public int digest(byte[] target, int offset, int room) throws DigestException {
        if (target == null) {
            throw new IllegalArgumentException("No output buffer given");
        }
        if (target.length - offset < room) {
            throw new IllegalArgumentException("Output buffer too small for specified offset and length");
        }
        int length = engineDigest(target, offset, room);
        hasInput = false;
        return length;
    }

    public void reset() {
        engineReset();
        hasInput = false;
    }

    @Override
    public String toString() {
        return algorithm + " Message Digest from " + (this instanceof NativeDigest ? "SUN" : "(no provider)")
                + (hasInput ? ", <in progress>\n" : ", <initialized>\n");
    }
}
