package java.io;

import mvm.Ranges;
import mvm.io.NullStreams;
import mvm.io.Streams;

/** A source of bytes. */
public abstract class InputStream implements Closeable {
    /** Set by a reader of UTF-8 before it reads. Standard input then honours a byte-order mark. */
    boolean isReadAsText;

    public InputStream() {}

    public static InputStream nullInputStream() {
        return new NullStreams.Input();
    }

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException {
        return read(bytes, 0, bytes.length);
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        int count = 0;
        try {
            for (; count < length; count++) {
                int value = read();
                if (value < 0) {
                    return count == 0 ? -1 : count;
                }
                bytes[offset + count] = (byte) value;
            }
        } catch (IOException e) {
            if (count == 0) {
                throw e;
            }
        }
        return count;
    }

    public byte[] readAllBytes() throws IOException {
        return readNBytes(Integer.MAX_VALUE);
    }

    public byte[] readNBytes(int length) throws IOException {
        if (length < 0) {
            throw new IllegalArgumentException("len < 0");
        }
        return readUpTo(length, Streams.BUFFER_SIZE);
    }

    /** Reads to the end or the limit, starting with room for {@code expected} bytes. */
    final byte[] readUpTo(int limit, int expected) throws IOException {
        byte[] bytes = new byte[Math.min(limit, expected)];
        int total = 0;
        do {
            if (total == bytes.length && total < limit) {
                int next = read();
                if (next < 0) {
                    break;
                }
                bytes = Streams.resized(bytes, total,
                        Math.min(limit, Streams.grown(total, total, Streams.BUFFER_SIZE)));
                bytes[total++] = (byte) next;
            }
            int count = read(bytes, total, bytes.length - total);
            if (count < 0) {
                break;
            }
            total += count;
        } while (total < limit);
        return total == bytes.length ? bytes : Streams.resized(bytes, total, total);
    }

    public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        int total = 0;
        while (total < length) {
            int count = read(bytes, offset + total, length - total);
            if (count < 0) {
                break;
            }
            total += count;
        }
        return total;
    }

    public long transferTo(OutputStream out) throws IOException {
        if (out == null) {
            throw new NullPointerException("out");
        }
        byte[] chunk = new byte[Streams.BUFFER_SIZE];
        long total = 0;
        for (int count; (count = read(chunk, 0, chunk.length)) >= 0; total += count) {
            out.write(chunk, 0, count);
        }
        return total;
    }

    public long skip(long count) throws IOException {
        return skipByReading(count);
    }

    /** For filters too, whose {@code skip} would otherwise pass their {@code read} by. */
    final long skipByReading(long count) throws IOException {
        byte[] chunk = new byte[(int) Math.max(0, Math.min(count, Streams.BUFFER_SIZE))];
        long total = 0;
        while (total < count) {
            int skipped = read(chunk, 0, (int) Math.min(chunk.length, count - total));
            if (skipped < 0) {
                break;
            }
            total += skipped;
        }
        return total;
    }

    public void skipNBytes(long count) throws IOException {
        while (count > 0) {
            long skipped = skip(count);
            if (skipped < 0 || skipped > count) {
                throw new IOException("Unable to skip exactly");
            }
            if (skipped == 0 && read() < 0) {
                throw new EOFException();
            }
            count -= Math.max(1, skipped);
        }
    }

    public int available() throws IOException {
        return 0;
    }

    /** Standard input may wait for its writer to answer {@link #available}. This never waits. */
    int availableAtOnce() throws IOException {
        return available();
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int limit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {}
}
