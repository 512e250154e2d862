package mvm;

import java.io.IOException;
import java.io.InputStream;

/** The bytes of standard input. */
public final class StandardInput extends InputStream {
    private static final int BUFFER_SIZE = 8192;

    private byte[] buffer;
    private int position;
    private int limit;
    private boolean closed;

    @Override
    public int read() throws IOException {
        return position < limit || fill() ? buffer[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        if (length == 0) {
            return 0;
        }
        if (position == limit && length >= BUFFER_SIZE && !closed) {
            return readBytes(bytes, offset, length, isReadAsText);
        }
        if (position == limit && !fill()) {
            return -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, bytes, offset, count);
        position += count;
        return count;
    }

    @Override
    public int available() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        return limit - position + waiting(isReadAsText, position == limit);
    }

    @Override
    int availableAtOnce() {
        return limit - position + waiting(isReadAsText, false);
    }

    @Override
    public void close() {
        closed = true;
        position = limit;
    }

    private boolean fill() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        if (buffer == null) {
            buffer = new byte[BUFFER_SIZE];
        }
        int count = readBytes(buffer, 0, BUFFER_SIZE, isReadAsText);
        position = 0;
        limit = Math.max(0, count);
        return count > 0;
    }

    /** The first read settles whether a byte-order mark is data, or says how to turn the input into UTF-8. */
    @Native("file.read_input")
    static native int readBytes(byte[] bytes, int offset, int length, boolean asText);

    @Native("file.input_waiting")
    static native int waiting(boolean asText, boolean mayWait);
}
