package java.security;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The hash functions MD5, SHA-1 and SHA-2. The input is kept until its digest is asked for. */
public final class MessageDigest {
    private final String algorithm;
    private final UnaryOperator<byte[]> function;
    private final ByteArrayOutputStream input = new ByteArrayOutputStream();

    private MessageDigest(String algorithm, UnaryOperator<byte[]> function) {
        this.algorithm = algorithm;
        this.function = function;
    }

    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
        return new MessageDigest(algorithm, switch (algorithm.toUpperCase().replace("-", "")) {
            case "MD5" -> Hashes::md5;
            case "SHA", "SHA1" -> Hashes::sha1;
            case "SHA224" -> message -> Hashes.sha2(message, 224);
            case "SHA256" -> message -> Hashes.sha2(message, 256);
            case "SHA384" -> message -> Hashes.sha2(message, 384);
            case "SHA512" -> message -> Hashes.sha2(message, 512);
            default -> throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
        });
    }

    public static boolean isEqual(byte[] a, byte[] b) {
        return Arrays.equals(a, b);
    }

    public String getAlgorithm() {
        return algorithm;
    }

    public int getDigestLength() {
        return function.apply(new byte[0]).length;
    }

    public void update(byte value) {
        input.write(value);
    }

    public void update(byte[] bytes) {
        input.writeBytes(bytes);
    }

    public void update(byte[] bytes, int offset, int length) {
        input.write(bytes, offset, length);
    }

    public void update(ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            update(bytes.get());
        }
    }

    public byte[] digest() {
        byte[] digest = function.apply(input.toByteArray());
        reset();
        return digest;
    }

    public byte[] digest(byte[] bytes) {
        update(bytes);
        return digest();
    }

    public void reset() {
        input.reset();
    }
}
