package java.io;

import java.nio.CharBuffer;

/** A source of characters. */
public abstract class Reader implements Readable, Closeable {
    private static final int CHUNK_SIZE = 8192;

    protected Object lock = this;

    protected Reader() {}

    protected Reader(Object lock) {
        this.lock = lock;
    }

    /** For the library's classes that accept any {@link Readable}. */
    static Reader adapt(Readable source) {
        return source instanceof Reader ? (Reader) source : new Reader() {
            @Override
            public int read(char[] chars, int offset, int length) throws IOException {
                // What was written counts, whatever number the source reports.
                CharBuffer target = CharBuffer.wrap(chars, offset, length);
                return source.read(target) < 0 ? -1 : target.position() - offset;
            }

            @Override
            public void close() throws IOException {
                if (source instanceof Closeable) {
                    ((Closeable) source).close();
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
        char[] chars = new char[target.remaining()];
        int count = read(chars);
        target.put(chars, 0, Math.max(0, count));
        return count;
    }

    public long skip(long count) throws IOException {
        long skipped = 0;
        while (skipped < count && read() >= 0) {
            skipped++;
        }
        return skipped;
    }

    public long transferTo(Writer out) throws IOException {
        char[] chunk = new char[CHUNK_SIZE];
        long total = 0;
        for (int count = read(chunk); count >= 0; count = read(chunk)) {
            out.write(chunk, 0, count);
            total += count;
        }
        return total;
    }

    public boolean ready() throws IOException {
        return false;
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
