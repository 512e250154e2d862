package java.io;

/** Collects what is written in an array. */
public class CharArrayWriter extends StringWriter {
    public CharArrayWriter() {}

    public CharArrayWriter(int capacity) {
        super(capacity);
    }

    public int size() {
        return getBuffer().length();
    }

    public char[] toCharArray() {
        return toString().toCharArray();
    }

    public void writeTo(Writer out) throws IOException {
        out.write(toString());
    }

    public void reset() {
        getBuffer().setLength(0);
    }

    @Override
    public void close() {}
}
