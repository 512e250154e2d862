package java.io;

/** Collects what is written in a string. */
public class StringWriter extends Writer {
    private final StringBuffer text = new StringBuffer();

    public StringWriter() {}

    public StringWriter(int capacity) {
        text.ensureCapacity(capacity);
    }

    @Override
    public void write(int c) {
        text.append((char) c);
    }

    @Override
    public void write(char[] chars, int offset, int length) {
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
        text.append(more);
        return this;
    }

    @Override
    public StringWriter append(CharSequence more, int start, int end) {
        text.append(more, start, end);
        return this;
    }

    @Override
    public StringWriter append(char c) {
        text.append(c);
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
