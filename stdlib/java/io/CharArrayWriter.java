package java.io;

import java.util.Arrays;
import mvm.Ranges;
import mvm.io.Streams;

/** Collects what is written in an array. */
public class CharArrayWriter extends Writer {
    protected char[] buf;
    protected int count;

    public CharArrayWriter() {
        this(32);
    }

    public CharArrayWriter(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Negative initial size: " + capacity);
        }
        buf = new char[capacity];
    }

    private void reserve(int more) {
        if (more > buf.length - count) {
            buf = Arrays.copyOf(buf, Streams.grown(buf.length, count, more));
        }
    }

    @Override
    public void write(int c) {
        reserve(1);
        buf[count++] = (char) c;
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        Ranges.checkSlice(offset, length, chars.length);
        reserve(length);
        System.arraycopy(chars, offset, buf, count, length);
        count += length;
    }

    @Override
    public void write(String text, int offset, int length) {
        reserve(Math.min(length, text.length()));
        text.getChars(offset, offset + length, buf, count);
        count += length;
    }

    @Override
    public CharArrayWriter append(CharSequence text) {
        String whole = String.valueOf(text);
        write(whole, 0, whole.length());
        return this;
    }

    @Override
    public CharArrayWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public CharArrayWriter append(char c) {
        write(c);
        return this;
    }

    public int size() {
        return count;
    }

    public char[] toCharArray() {
        return Arrays.copyOf(buf, count);
    }

    public void writeTo(Writer out) throws IOException {
        out.write(buf, 0, count);
    }

    public void reset() {
        count = 0;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
        return new String(buf, 0, count);
    }
}
