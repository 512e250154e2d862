package java.io;

/** A reader that characters can be given back to. */
public class PushbackReader extends FilterReader {
    /** The next to be read is the last. */
    private final char[] returned;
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

    public void unread(int c) throws IOException {
        unread(new char[] {(char) c});
    }

    public void unread(char[] chars) throws IOException {
        unread(chars, 0, chars.length);
    }

    public void unread(char[] chars, int offset, int length) throws IOException {
        if (length > returned.length - count) {
            throw new IOException("Pushback buffer overflow");
        }
        while (length > 0) {
            returned[count++] = chars[offset + --length];
        }
    }

    @Override
    public int read() throws IOException {
        return count > 0 ? returned[--count] : in.read();
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        int taken = 0;
        while (taken < length && count > 0) {
            chars[offset + taken++] = returned[--count];
        }
        int more = taken == length ? 0 : in.read(chars, offset + taken, length - taken);
        return more < 0 && taken == 0 ? -1 : taken + Math.max(0, more);
    }

    @Override
    public boolean ready() throws IOException {
        return count > 0 || in.ready();
    }
}
