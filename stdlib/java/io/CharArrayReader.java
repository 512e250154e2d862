package java.io;

import java.nio.CharBuffer;
import mvm.Ranges;
import mvm.io.Streams;

/** Reads an array of characters. */
public class CharArrayReader extends Reader {
    protected char[] buf;
    protected int pos;
    protected int markedPos;
    protected int count;

    public CharArrayReader(char[] chars) {
        this(chars, 0, chars.length);
    }

    public CharArrayReader(char[] chars, int offset, int length) {
        if (offset < 0 || offset > chars.length || length < 0 || offset + length < 0) {
            throw new IllegalArgumentException();
        }
        buf = chars;
        pos = offset;
        markedPos = offset;
        count = Math.min(offset + length, chars.length);
    }

    private int remaining() throws IOException {
        Streams.whileOpen(buf);
        return count - pos;
    }

    @Override
    public int read() throws IOException {
        return remaining() > 0 ? buf[pos++] : -1;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        int taken = Math.min(length, remaining());
        Ranges.checkSlice(offset, length, chars.length);
        if (taken <= 0) {
            return length == 0 ? 0 : -1;
        }
        System.arraycopy(buf, pos, chars, offset, taken);
        pos += taken;
        return taken;
    }

    @Override
    public int read(CharBuffer target) throws IOException {
        return remaining() > 0 ? super.read(target) : -1;
    }

    @Override
    public long skip(long wanted) throws IOException {
        int skipped = (int) Math.max(0, Math.min(wanted, remaining()));
        pos += skipped;
        return skipped;
    }

    @Override
    public boolean ready() throws IOException {
        return remaining() > 0;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) throws IOException {
        remaining();
        markedPos = pos;
    }

    @Override
    public void reset() throws IOException {
        remaining();
        pos = markedPos;
    }

    @Override
    public void close() {
        buf = null;
    }
}
