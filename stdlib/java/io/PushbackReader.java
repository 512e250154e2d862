package java.io;

import mvm.Ranges;
import mvm.io.Streams;

/** A reader that characters can be given back to. */
public class PushbackReader extends FilterReader {
    /** The next to be read is the last. Null once closed. */
    private char[] returned;
    private int count;

    public PushbackReader(Reader in) {
        this(in, 1);
    }

    public PushbackReader(Reader in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        returned = new char[size];
    }

    private boolean hasReturned() throws IOException {
        Streams.whileOpen(returned);
        return count > 0;
    }

    private void checkRoom(int length) throws IOException {
        if (length > Streams.whileOpen(returned).length - count) {
            throw new IOException("Pushback buffer overflow");
        }
    }

    public void unread(int c) throws IOException {
        checkRoom(1);
        returned[count++] = (char) c;
    }

    public void unread(char[] chars) throws IOException {
        unread(chars, 0, chars.length);
    }

    public void unread(char[] chars, int offset, int length) throws IOException {
        checkRoom(length);
        char[] checked = new char[Math.max(0, length)];
        System.arraycopy(chars, offset, checked, 0, length);
        while (length > 0) {
            returned[count++] = checked[--length];
        }
    }

    @Override
    public int read() throws IOException {
        return hasReturned() ? returned[--count] : in.read();
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        Streams.whileOpen(returned);
        Ranges.checkSlice(offset, length, chars.length);
        int taken = 0;
        while (taken < length && count > 0) {
            chars[offset + taken++] = returned[--count];
        }
        int more = taken == length ? 0 : in.read(chars, offset + taken, length - taken);
        return more < 0 && taken == 0 ? -1 : taken + Math.max(0, more);
    }

    @Override
    public long skip(long wanted) throws IOException {
        if (wanted < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        int dropped = hasReturned() ? (int) Math.min(wanted, count) : 0;
        count -= dropped;
        return wanted > dropped ? dropped + in.skip(wanted - dropped) : dropped;
    }

    @Override
    public boolean ready() throws IOException {
        return hasReturned() || in.ready();
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int limit) throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {
        in.close();
        returned = null;
    }
}
