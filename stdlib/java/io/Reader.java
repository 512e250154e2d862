package java.io;

import java.nio.CharBuffer;
import mvm.io.NullStreams;
import mvm.io.Streams;

/** A source of characters. */
public abstract class Reader implements Readable, Closeable {
    protected Object lock;

    protected Reader() {
        lock = this;
    }

    protected Reader(Object lock) {
        if (lock == null) {
            throw new NullPointerException();
        }
        this.lock = lock;
    }

    public static Reader nullReader() {
        return new NullStreams.TextInput();
    }

    /** For the library's classes that accept any {@link Readable}. */
    static Reader adapt(Readable source) {
        if (source instanceof Reader reader) {
            return reader;
        }
        return new Reader(source) {
            @Override
            public int read(char[] chars, int offset, int length) throws IOException {
                // What was written counts, whatever number the source reports.
                CharBuffer target = CharBuffer.wrap(chars, offset, length);
                return source.read(target) < 0 ? -1 : target.position() - offset;
            }

            @Override
            public void close() throws IOException {
                if (source instanceof Closeable closeable) {
                    closeable.close();
                }
            }
        };
    }

    public abstract int read(char[] chars, int offset, int length) throws IOException;

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    public int read(char[] chars) throws IOException {
        return read(chars, 0, chars.length);
    }

    @Override
    public int read(CharBuffer target) throws IOException {
        target.checkWritable();
        char[] chars = new char[target.remaining()];
        int count = read(chars, 0, chars.length);
        target.put(chars, 0, Math.max(0, count));
        return count;
    }

    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        char[] chunk = new char[(int) Math.min(count, Streams.BUFFER_SIZE)];
        long left = count;
        while (left > 0) {
            int skipped = read(chunk, 0, (int) Math.min(left, chunk.length));
            if (skipped < 0) {
                break;
            }
            left -= skipped;
        }
        return count - left;
    }

    public long transferTo(Writer out) throws IOException {
        if (out == null) {
            throw new NullPointerException("out");
        }
        char[] chunk = new char[Streams.BUFFER_SIZE];
        long total = 0;
        for (int count; (count = read(chunk, 0, chunk.length)) >= 0; total += count) {
            out.write(chunk, 0, count);
        }
        return total;
    }

    public boolean ready() throws IOException {
        return false;
    }

    /** See {@link InputStream#availableAtOnce}. */
    boolean isReadyAtOnce() throws IOException {
        return ready();
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int limit) throws IOException {
        throw new IOException("mark() not supported");
    }

    public void reset() throws IOException {
        throw new IOException("reset() not supported");
    }

    @Override
    public abstract void close() throws IOException;
}
