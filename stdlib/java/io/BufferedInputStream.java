package java.io;

import mvm.Ranges;
import mvm.io.Streams;

/** Makes reading single bytes cheap, and can go back to a mark. */
public class BufferedInputStream extends FilterInputStream {
    private static final int UNMARKED = -1;

    protected volatile byte[] buf;
    protected int count;
    protected int pos;
    protected int markpos = UNMARKED;
    protected int marklimit;

    public BufferedInputStream(InputStream in) {
        this(in, Streams.BUFFER_SIZE);
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        buf = new byte[size];
    }

    private InputStream source() throws IOException {
        InputStream source = Streams.whileOpen(in);
        source.isReadAsText = isReadAsText;
        return source;
    }

    /** Reads more into a buffer that is used up, keeping what a mark holds on to. */
    private boolean refill() throws IOException {
        Streams.whileOpen(buf);
        if (markpos == 0 && pos >= buf.length && buf.length >= marklimit) {
            markpos = UNMARKED;
        }
        if (markpos < 0) {
            pos = 0;
        } else if (pos >= buf.length) {
            byte[] target = markpos > 0 ? buf : new byte[Math.min(marklimit, Streams.grown(pos, pos, 1))];
            pos -= markpos;
            System.arraycopy(buf, markpos, target, 0, pos);
            buf = target;
            markpos = 0;
        }
        count = pos;
        count += Math.max(0, source().read(buf, pos, buf.length - pos));
        return pos < count;
    }

    @Override
    public int read() throws IOException {
        return pos < count || refill() ? buf[pos++] & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Streams.whileOpen(buf);
        Ranges.checkSlice(offset, length, bytes.length);
        int total = 0;
        while (total < length && (total == 0 || in.availableAtOnce() > 0)) {
            int taken = readOnce(bytes, offset + total, length - total);
            if (taken <= 0) {
                return total == 0 ? taken : total;
            }
            total += taken;
        }
        return total;
    }

    private int readOnce(byte[] bytes, int offset, int length) throws IOException {
        if (pos >= count && length >= buf.length && markpos < 0) {
            return source().read(bytes, offset, length);
        }
        if (pos >= count && !refill()) {
            return -1;
        }
        int taken = Math.min(length, count - pos);
        System.arraycopy(buf, pos, bytes, offset, taken);
        pos += taken;
        return taken;
    }

    @Override
    public long skip(long wanted) throws IOException {
        Streams.whileOpen(buf);
        if (wanted <= 0) {
            return 0;
        }
        if (pos >= count && markpos < 0) {
            return source().skip(wanted);
        }
        int skipped = pos < count || refill() ? (int) Math.min(wanted, count - pos) : 0;
        pos += skipped;
        return skipped;
    }

    @Override
    public int available() throws IOException {
        return (int) Math.min(Integer.MAX_VALUE, (long) count - pos + source().available());
    }

    @Override
    int availableAtOnce() throws IOException {
        return pos < count ? count - pos : source().availableAtOnce();
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) {
        marklimit = limit;
        markpos = pos;
    }

    @Override
    public void reset() throws IOException {
        Streams.whileOpen(buf);
        if (markpos < 0) {
            throw new IOException("Resetting to invalid mark");
        }
        pos = markpos;
    }

    @Override
    public void close() throws IOException {
        InputStream source = in;
        buf = null;
        in = null;
        pos = count;
        if (source != null) {
            source.close();
        }
    }
}
