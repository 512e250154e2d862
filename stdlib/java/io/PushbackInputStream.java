package java.io;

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

    @Override
    public int read() throws IOException {
        return pos < buf.length ? buf[pos++] & 0xff : in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = Math.min(length, buf.length - pos);
        System.arraycopy(buf, pos, bytes, offset, count);
        pos += count;
        int more = count == length ? 0 : in.read(bytes, offset + count, length - count);
        return more < 0 && count > 0 ? count : count + more;
    }

    @Override
    public long skip(long wanted) throws IOException {
        int count = (int) Math.max(0, Math.min(wanted, buf.length - pos));
        pos += count;
        return count + in.skip(wanted - count);
    }

    @Override
    public int available() throws IOException {
        return buf.length - pos + in.available();
    }

    public void unread(int value) throws IOException {
        unread(new byte[] {(byte) value});
    }

    public void unread(byte[] bytes) throws IOException {
        unread(bytes, 0, bytes.length);
    }

    public void unread(byte[] bytes, int offset, int length) throws IOException {
        if (length > pos) {
            throw new IOException("Push back buffer is full");
        }
        System.arraycopy(bytes, offset, buf, pos -= length, length);
    }
}
