package mvm.io;

import java.io.Closeable;
import java.io.IOException;

/** What the streams, readers and writers have in common. */
public final class Streams {
    public static final int BUFFER_SIZE = 8192;

    private Streams() {}

    /** Gives {@code part}, which a stream drops when it is closed. */
    public static <T> T whileOpen(T part) throws IOException {
        if (part == null) {
            throw new IOException("Stream closed");
        }
        return part;
    }

    /** Closes a stream after a failure, and gives the failure to be thrown. */
    public static <T extends Throwable> T closeAfter(T failure, Closeable stream) {
        try {
            stream.close();
        } catch (IOException | RuntimeException second) {
            if (second != failure) {
                failure.addSuppressed(second);
            }
        }
        return failure;
    }

    /** A length for an array that must grow from {@code length} to hold {@code more} after its first {@code used}. */
    public static int grown(int length, int used, int more) {
        if (used + more < 0) {
            throw new OutOfMemoryError("Required array length " + used + " + " + more + " is too large");
        }
        return Math.max(used + more, (int) Math.min(2L * length, Integer.MAX_VALUE - 8));
    }

    public static byte[] resized(byte[] bytes, int used, int length) {
        byte[] copy = new byte[length];
        System.arraycopy(bytes, 0, copy, 0, used);
        return copy;
    }
}
