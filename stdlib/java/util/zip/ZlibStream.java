package java.util.zip;

import java.nio.ByteBuffer;
import java.util.Objects;

/** The native state of a {@link Deflater} or an {@link Inflater}, with its pending input. */
final class ZlibStream {
    // The outcomes of a run.
    private static final int FINISHED = 1;
    private static final int NEEDS_DICTIONARY = 2;
    private static final int DAMAGED = 3;

    private final String owner;
    private final int[] ranges = new int[4];
    private ByteBuffer input = ByteBuffer.allocate(0);
    private boolean hasEnded;
    long bytesRead;
    long bytesWritten;
    boolean isFinished;
    boolean needsDictionary;
    boolean isDamaged;

    ZlibStream(String owner) {
        this.owner = owner;
    }

    static void checkRange(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || length > bytes.length - offset) {
            throw new ArrayIndexOutOfBoundsException();
        }
    }

    ZlibStream open() {
        if (hasEnded) {
            throw new NullPointerException(owner + " has been closed");
        }
        return this;
    }

    void setInput(ByteBuffer buffer) {
        input = Objects.requireNonNull(buffer);
    }

    void setInput(byte[] bytes, int offset, int length) {
        checkRange(bytes, offset, length);
        input = ByteBuffer.wrap(bytes, offset, length);
    }

    int remaining() {
        return input.remaining();
    }

    void setDictionary(byte[] bytes, int offset, int length) {
        checkRange(bytes, offset, length);
        setDictionary(open(), bytes, offset, length);
        needsDictionary = false;
    }

    /** Runs until the input or the room is used up, and gives the number of bytes written. */
    int run(ByteBuffer output, int flush) {
        ranges[0] = input.start();
        ranges[1] = input.remaining();
        ranges[2] = output.start();
        ranges[3] = output.remaining();
        int outcome = run(open(), input.array, output.array, ranges, flush);
        int written = output.remaining() - ranges[3];
        bytesRead += input.remaining() - ranges[1];
        bytesWritten += written;
        input.take(input.remaining() - ranges[1]);
        output.filled(written);
        isFinished |= outcome == FINISHED;
        needsDictionary |= outcome == NEEDS_DICTIONARY;
        isDamaged = outcome == DAMAGED;
        return written;
    }

    /** Forgets everything; the owner then starts the native state again. */
    void clear() {
        open().input = ByteBuffer.allocate(0);
        bytesRead = 0;
        bytesWritten = 0;
        isFinished = false;
        needsDictionary = false;
    }

    void end() {
        hasEnded = true;
        input = ByteBuffer.allocate(0);
        end(this);
    }

    @Native("zlib.start_deflating")
    static native void startDeflating(Object stream, boolean isWrapped, int level, int strategy);

    @Native("zlib.start_inflating")
    static native void startInflating(Object stream, boolean isWrapped);

    @Native("zlib.set_level")
    static native void setLevel(Object stream, int level);

    @Native("zlib.adler")
    static native int adler(Object stream);

    @Native("zlib.error")
    static native String error(Object stream);

    @Native("zlib.set_dictionary")
    private static native void setDictionary(Object stream, byte[] bytes, int offset, int length);

    @Native("zlib.run")
    private static native int run(Object stream, byte[] input, byte[] output, int[] ranges, int flush);

    @Native("zlib.end")
    private static native void end(Object stream);
}
