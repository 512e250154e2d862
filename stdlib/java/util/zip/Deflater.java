package java.util.zip;

import java.nio.ByteBuffer;

/** Compresses bytes in the format of zlib, or as bare deflate data. */
public class Deflater {
    public static final int DEFLATED = 8;
    public static final int NO_COMPRESSION = 0;
    public static final int BEST_SPEED = 1;
    public static final int BEST_COMPRESSION = 9;
    public static final int DEFAULT_COMPRESSION = -1;
    public static final int DEFAULT_STRATEGY = 0;
    public static final int FILTERED = 1;
    public static final int HUFFMAN_ONLY = 2;
    public static final int NO_FLUSH = 0;
    public static final int SYNC_FLUSH = 2;
    public static final int FULL_FLUSH = 3;

    private static final int FINISH = 4;

    private final ZlibStream stream = new ZlibStream("Deflater");
    private final boolean isWrapped;
    private int level;
    private int strategy = DEFAULT_STRATEGY;
    /** Until it has been used, the native state can simply be made again with other settings. */
    private boolean isUsed;
    private boolean hasNewSettings;
    boolean isFinishing;

    public Deflater() {
        this(DEFAULT_COMPRESSION);
    }

    public Deflater(int level) {
        this(level, false);
    }

    public Deflater(int level, boolean isBare) {
        this.level = level;
        isWrapped = !isBare;
        start();
    }

    private void start() {
        ZlibStream.startDeflating(stream, isWrapped, level, strategy);
        hasNewSettings = false;
    }

    private ZlibStream use() {
        stream.open();
        if (hasNewSettings && !isUsed) {
            start();
        }
        if (hasNewSettings) {
            ZlibStream.setLevel(stream, level);
        }
        hasNewSettings = false;
        isUsed = true;
        return stream;
    }

    public void setLevel(int level) {
        if (level < DEFAULT_COMPRESSION || level > BEST_COMPRESSION) {
            throw new IllegalArgumentException("invalid compression level");
        }
        hasNewSettings |= this.level != level;
        this.level = level;
    }

    /** Once compression has begun, it waits for the next {@link #reset}. */
    public void setStrategy(int strategy) {
        if (strategy < DEFAULT_STRATEGY || strategy > HUFFMAN_ONLY) {
            throw new IllegalArgumentException();
        }
        hasNewSettings |= this.strategy != strategy;
        this.strategy = strategy;
    }

    public void setInput(byte[] bytes) {
        setInput(bytes, 0, bytes.length);
    }

    public void setInput(byte[] bytes, int offset, int length) {
        stream.setInput(bytes, offset, length);
    }

    public void setInput(ByteBuffer bytes) {
        stream.setInput(bytes);
    }

    public void setDictionary(byte[] bytes) {
        setDictionary(bytes, 0, bytes.length);
    }

    public void setDictionary(byte[] bytes, int offset, int length) {
        use().setDictionary(bytes, offset, length);
    }

    public void setDictionary(ByteBuffer bytes) {
        use().setDictionary(bytes.array, bytes.start(), bytes.remaining());
        bytes.position(bytes.limit());
    }

    public boolean needsInput() {
        return stream.remaining() == 0;
    }

    public void finish() {
        isFinishing = true;
    }

    public boolean finished() {
        return stream.isFinished;
    }

    public int deflate(byte[] output) {
        return deflate(output, 0, output.length, NO_FLUSH);
    }

    public int deflate(byte[] output, int offset, int length) {
        return deflate(output, offset, length, NO_FLUSH);
    }

    public int deflate(byte[] output, int offset, int length, int flush) {
        ZlibStream.checkRange(output, offset, length);
        return run(ByteBuffer.wrap(output, offset, length), flush);
    }

    public int deflate(ByteBuffer output) {
        return deflate(output, NO_FLUSH);
    }

    public int deflate(ByteBuffer output, int flush) {
        output.checkWritable();
        return run(output, flush);
    }

    private int run(ByteBuffer output, int flush) {
        if (flush != NO_FLUSH && flush != SYNC_FLUSH && flush != FULL_FLUSH) {
            throw new IllegalArgumentException();
        }
        return use().run(output, isFinishing ? FINISH : flush);
    }

    public int getAdler() {
        return ZlibStream.adler(stream.open());
    }

    public int getTotalIn() {
        return (int) getBytesRead();
    }

    public int getTotalOut() {
        return (int) getBytesWritten();
    }

    public long getBytesRead() {
        return stream.open().bytesRead;
    }

    public long getBytesWritten() {
        return stream.open().bytesWritten;
    }

    public void reset() {
        stream.clear();
        isFinishing = false;
        isUsed = false;
        start();
    }

    public void end() {
        stream.end();
    }
}
