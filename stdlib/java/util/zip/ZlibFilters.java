package java.util.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What the streams that compress or expand have in common. */
final class ZlibFilters {
    static final int DEFAULT_SIZE = 512;

    private ZlibFilters() {}

    static byte[] newBuffer(Object stream, Object engine, int size) {
        if (stream == null || engine == null) {
            throw new NullPointerException();
        }
        if (size <= 0) {
            throw new IllegalArgumentException("buffer size <= 0");
        }
        return new byte[size];
    }

    static void checkOpen(boolean isClosed) throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
    }

    static int readOne(InputStream in) throws IOException {
        byte[] one = new byte[1];
        return in.read(one, 0, 1) <= 0 ? -1 : one[0] & 0xff;
    }

    static long skip(InputStream in, long count, boolean isClosed) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("negative skip length");
        }
        checkOpen(isClosed);
        return in.skipByReading(Math.min(count, Integer.MAX_VALUE));
    }

    static int inflate(Inflater inflater, byte[] bytes, int offset, int length) throws ZipException {
        try {
            return inflater.inflate(bytes, offset, length);
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage() != null ? e.getMessage() : "Invalid ZLIB data format");
        }
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static ByteBuffer readRecord(InputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        if (in.readNBytes(bytes, 0, length) < length) {
            throw new EOFException();
        }
        return littleEndian(bytes);
    }
}
