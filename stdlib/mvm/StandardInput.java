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
        return fill() ? buffer[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        if (length == 0) {
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, bytes, offset, count);
        position += count;
        return count;
    }

    @Override
    public int available() throws IOException {
        return position < limit || !isTerminal() && fill() ? limit - position : 0;
    }

    @Override
    public void close() {
        closed = true;
    }

    private boolean fill() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        if (position == limit) {
            if (buffer == null) {
                buffer = new byte[BUFFER_SIZE];
            }
            position = 0;
            limit = Math.max(0, readBytes(buffer, 0, BUFFER_SIZE));
        }
        return position < limit;
    }

    /** Looking ahead in a file or pipe is harmless, but at a terminal it would wait for a person. */
    @Native("host.input_is_terminal")
    private static native boolean isTerminal();

    @Native("console.read_bytes")
    private static native int readBytes(byte[] bytes, int offset, int length);
}
