package java.io;

import java.nio.charset.Charset;
import mvm.Ranges;
import mvm.Text;
import mvm.io.Streams;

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

    private void reserve(int more) {
        if (more > buf.length - count) {
            buf = Streams.resized(buf, count, Streams.grown(buf.length, count, more));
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
        return Streams.resized(buf, count, count);
    }

    public String toString(Charset charset) {
        return new String(buf, 0, count, charset);
    }

    public String toString(String charset) throws UnsupportedEncodingException {
        return new String(buf, 0, count, charset);
    }

    @Deprecated
    public String toString(int highByte) {
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) {
            chars[i] = (char) (highByte << 8 | buf[i] & 0xff);
        }
        return new String(chars);
    }

    @Override
    public String toString() {
        return Text.decode(buf, 0, count, Text.UTF_8);
    }
}
