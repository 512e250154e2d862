package java.io;

import mvm.Ranges;

/** Collects what is written in a string. */
public class StringWriter extends Writer {
    private final StringBuffer text;

    public StringWriter() {
        this(16);
    }

    public StringWriter(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Negative buffer size");
        }
        text = new StringBuffer(capacity);
        lock = text;
    }

    @Override
    public void write(int c) {
        text.append((char) c);
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        Ranges.checkSlice(offset, length, chars.length);
        text.append(chars, offset, length);
    }

    @Override
    public void write(String more) {
        text.append(more);
    }

    @Override
    public void write(String more, int offset, int length) {
        text.append(more, offset, offset + length);
    }

    @Override
    public StringWriter append(CharSequence more) {
        write(String.valueOf(more));
        return this;
    }

    @Override
    public StringWriter append(CharSequence more, int start, int end) {
        return append((more == null ? "null" : more).subSequence(start, end));
    }

    @Override
    public StringWriter append(char c) {
        write(c);
        return this;
    }

    public StringBuffer getBuffer() {
        return text;
    }

    @Override
    public void flush() {}

    @Override
    public void close() throws IOException {}

    @Override
    public String toString() {
        return text.toString();
    }
}
