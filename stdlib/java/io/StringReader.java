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
        int count = Math.min(length, remaining());
        Ranges.checkSlice(offset, length, chars.length);
        text.getChars(position, position + count, chars, offset);
        position += count;
        return count == 0 && length > 0 ? -1 : count;
    }

    /** Goes back for a negative count, unless it is at the end. */
    @Override
    public long skip(long count) throws IOException {
        int skipped = remaining() == 0 ? 0 : (int) Math.max(-position, Math.min(count, remaining()));
        position += skipped;
        return skipped;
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
        if (limit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        remaining();
        mark = position;
    }

    @Override
    public void reset() throws IOException {
        remaining();
        position = mark;
    }

    @Override
    public void close() {
        text = null;
    }
}
