package java.io;

import mvm.Ranges;

/** Makes reading single bytes cheap. */
public class BufferedInputStream extends FilterInputStream {
    private static final int DEFAULT_SIZE = 8192;

    private final byte[] buffer;
    private int position;
    private int limit;

    public BufferedInputStream(InputStream in) {
        this(in, DEFAULT_SIZE);
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        buffer = new byte[size];
    }

    private boolean refill() throws IOException {
        position = 0;
        limit = Math.max(0, in.read(buffer, 0, buffer.length));
        return limit > 0;
    }

    @Override
    public int read() throws IOException {
        return position < limit || refill() ? buffer[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        int total = 0;
        while (total < length && (position < limit || (total == 0 || in.available() > 0) && refill())) {
            int count = Math.min(length - total, limit - position);
            System.arraycopy(buffer, position, bytes, offset + total, count);
            position += count;
            total += count;
        }
        return total == 0 && length > 0 ? -1 : total;
    }

    @Override
    public int available() throws IOException {
        return limit - position + in.available();
    }

    @Override
    public void close() throws IOException {
        position = limit;
        in.close();
    }
}
