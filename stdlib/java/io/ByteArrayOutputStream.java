package java.io;

import java.nio.charset.Charset;
import mvm.Ranges;

/** Collects what is written in an array. */
public class ByteArrayOutputStream extends OutputStream {
    protected byte[] buf;
    protected int count;

    public ByteArrayOutputStream() {
        this(32);
    }

    public ByteArrayOutputStream(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Negative initial size: " + capacity);
        }
        buf = new byte[capacity];
    }

    private byte[] copy(int length) {
        byte[] copy = new byte[length];
        System.arraycopy(buf, 0, copy, 0, count);
        return copy;
    }

    private void reserve(int more) {
        if (more > buf.length - count) {
            buf = copy(Math.max(2 * buf.length, count + more));
        }
    }

    @Override
    public void write(int value) {
        reserve(1);
        buf[count++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Ranges.checkSlice(offset, length, bytes.length);
        reserve(length);
        System.arraycopy(bytes, offset, buf, count, length);
        count += length;
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(buf, 0, count);
    }

    public int size() {
        return count;
    }

    public void reset() {
        count = 0;
    }

    public byte[] toByteArray() {
        return copy(count);
    }

    public String toString(Charset charset) {
        return String.create(buf, 0, count, charset);
    }

    public String toString(String charset) throws UnsupportedEncodingException {
        return String.create(buf, 0, count, charset);
    }

    @Override
    public String toString() {
        return String.create(buf, 0, count);
    }
}
