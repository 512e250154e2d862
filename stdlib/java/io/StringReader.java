package java.io;

import mvm.Ranges;

/** Reads a string. */
public class StringReader extends Reader {
    private String text;
    private int position;
    private int mark;

    public StringReader(String text) {
        this.text = text.toString();
    }

    private int remaining() throws IOException {
        if (text == null) {
            throw new IOException("Stream closed");
        }
        return text.length() - position;
    }

    @Override
    public int read() throws IOException {
        return remaining() == 0 ? -1 : text.charAt(position++);
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, chars.length);
        int count = Math.min(length, remaining());
        text.getChars(position, position += count, chars, offset);
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public boolean ready() throws IOException {
        return remaining() >= 0;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) throws IOException {
        mark = position;
    }

    @Override
    public void reset() throws IOException {
        position = mark;
    }

    @Override
    public void close() {
        text = null;
    }
}
