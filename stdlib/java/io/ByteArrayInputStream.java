package java.io;

import mvm.Ranges;

/** Reads an array of bytes. */
public class ByteArrayInputStream extends InputStream {
    protected byte[] buf;
    protected int pos;
    protected int mark;
    protected int count;

    public ByteArrayInputStream(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public ByteArrayInputStream(byte[] bytes, int offset, int length) {
        buf = bytes;
        pos = offset;
        mark = offset;
        count = Math.min(offset + length, bytes.length);
    }

    @Override
    public int read() {
        return pos < count ? buf[pos++] & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        Ranges.checkSlice(offset, length, bytes.length);
        if (pos >= count) {
            return -1;
        }
        int taken = Math.min(length, count - pos);
        System.arraycopy(buf, pos, bytes, offset, taken);
        pos += taken;
        return taken;
    }

    @Override
    public byte[] readAllBytes() {
        if (pos > count) {
            throw new IllegalArgumentException(pos + " > " + count);
        }
        byte[] rest = new byte[count - pos];
        System.arraycopy(buf, pos, rest, 0, rest.length);
        pos = count;
        return rest;
    }

    @Override
    public int readNBytes(byte[] bytes, int offset, int length) {
        return Math.max(0, read(bytes, offset, length));
    }

    @Override
    public long transferTo(OutputStream out) throws IOException {
        int length = count - pos;
        out.write(buf, pos, length);
        pos = count;
        return length;
    }

    @Override
    public long skip(long wanted) {
        int skipped = wanted < count - pos ? (int) Math.max(0, wanted) : count - pos;
        pos += skipped;
        return skipped;
    }

    @Override
    public int available() {
        return count - pos;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) {
        mark = pos;
    }

    @Override
    public void reset() {
        pos = mark;
    }
}
