package java.io;

import mvm.Ranges;

/** Reads the low byte of each character of a string. */
@Deprecated
public class StringBufferInputStream extends InputStream {
    protected String buffer;
    protected int pos;
    protected int count;

    public StringBufferInputStream(String text) {
        buffer = text;
        count = text.length();
    }

    @Override
    public int read() {
        return pos < count ? buffer.charAt(pos++) & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        Ranges.checkSlice(offset, length, bytes.length);
        if (pos >= count) {
            return -1;
        }
        int taken = Math.min(length, count - pos);
        for (int i = 0; i < taken; i++) {
            bytes[offset + i] = (byte) buffer.charAt(pos++);
        }
        return taken;
    }

    @Override
    public long skip(long wanted) {
        int skipped = (int) Math.max(0, Math.min(wanted, count - pos));
        pos += skipped;
        return skipped;
    }

    @Override
    public int available() {
        return count - pos;
    }

    @Override
    public void reset() {
        pos = 0;
    }
}
