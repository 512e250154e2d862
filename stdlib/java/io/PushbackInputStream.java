package java.io;

import mvm.Ranges;
import mvm.io.Streams;

/** A stream that takes bytes back, to be read again. */
public class PushbackInputStream extends FilterInputStream {
    protected byte[] buf;
    /** The bytes that were given back lie from here to the end. */
    protected int pos;

    public PushbackInputStream(InputStream in) {
        this(in, 1);
    }

    public PushbackInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        buf = new byte[size];
        pos = size;
    }

    private int returned() throws IOException {
        Streams.whileOpen(in);
        return buf.length - pos;
    }

    @Override
    public int read() throws IOException {
        return returned() > 0 ? buf[pos++] & 0xff : in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = Math.min(length, returned());
        Ranges.checkSlice(offset, length, bytes.length);
        System.arraycopy(buf, pos, bytes, offset, count);
        pos += count;
        int more = count == length ? 0 : in.read(bytes, offset + count, length - count);
        return more < 0 && count > 0 ? count : count + more;
    }

    @Override
    public long skip(long wanted) throws IOException {
        int count = (int) Math.max(0, Math.min(wanted, returned()));
        pos += count;
        return wanted > count ? count + in.skip(wanted - count) : count;
    }

    @Override
    public int available() throws IOException {
        return (int) Math.min(Integer.MAX_VALUE, (long) returned() + in.available());
    }

    public void unread(int value) throws IOException {
        checkRoom(1);
        buf[--pos] = (byte) value;
    }

    public void unread(byte[] bytes) throws IOException {
        unread(bytes, 0, bytes.length);
    }

    public void unread(byte[] bytes, int offset, int length) throws IOException {
        checkRoom(length);
        pos -= length;
        System.arraycopy(bytes, offset, buf, pos, length);
    }

    private void checkRoom(int length) throws IOException {
        Streams.whileOpen(in);
        if (length > pos) {
            throw new IOException("Push back buffer is full");
        }
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int limit) {}

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {
        if (in != null) {
            in.close();
            in = null;
            buf = null;
        }
    }
}
