package java.io;

import mvm.Ranges;
import mvm.io.BinaryData;

/** Reads primitive values, highest byte first. */
public class DataInputStream extends FilterInputStream implements DataInput {
    public DataInputStream(InputStream in) {
        super(in);
    }

    @Override
    public int read(byte[] bytes) throws IOException {
        return in.read(bytes, 0, bytes.length);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return in.read(bytes, offset, length);
    }

    @Override
    public final void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
    }

    @Override
    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        for (int total = 0; total < length;) {
            int count = in.read(bytes, offset + total, length - total);
            if (count < 0) {
                throw new EOFException();
            }
            total += count;
        }
    }

    @Override
    public final int skipBytes(int count) throws IOException {
        int total = 0;
        while (total < count) {
            long skipped = in.skip(count - total);
            if (skipped <= 0) {
                break;
            }
            total += (int) skipped;
        }
        return total;
    }

    @Override
    public final int readUnsignedByte() throws IOException {
        int value = in.read();
        if (value < 0) {
            throw new EOFException();
        }
        return value;
    }

    @Override
    public final boolean readBoolean() throws IOException {
        return readUnsignedByte() != 0;
    }

    @Override
    public final byte readByte() throws IOException {
        return (byte) readUnsignedByte();
    }

    @Override
    public final int readUnsignedShort() throws IOException {
        return readUnsignedByte() << 8 | readUnsignedByte();
    }

    @Override
    public final short readShort() throws IOException {
        return (short) readUnsignedShort();
    }

    @Override
    public final char readChar() throws IOException {
        return (char) readUnsignedShort();
    }

    @Override
    public final int readInt() throws IOException {
        return readUnsignedShort() << 16 | readUnsignedShort();
    }

    @Override
    public final long readLong() throws IOException {
        return (long) readInt() << 32 | readInt() & 0xffffffffL;
    }

    @Override
    public final float readFloat() throws IOException {
        return Float.intBitsToFloat(readInt());
    }

    @Override
    public final double readDouble() throws IOException {
        return Double.longBitsToDouble(readLong());
    }

    @Override
    public final String readUTF() throws IOException {
        return readUTF(this);
    }

    public static final String readUTF(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedShort()];
        in.readFully(bytes, 0, bytes.length);
        return BinaryData.decodeUtf(bytes);
    }

    /** Takes each byte for a character. */
    @Deprecated
    @Override
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int value = in.read();
        for (; value >= 0 && value != '\n' && value != '\r'; value = in.read()) {
            line.append((char) value);
        }
        int next = value == '\r' ? in.read() : -1;
        if (next >= 0 && next != '\n') {
            PushbackInputStream pushback = in instanceof PushbackInputStream given ? given
                    : new PushbackInputStream(in);
            pushback.unread(next);
            in = pushback;
        }
        return value < 0 && line.length() == 0 ? null : line.toString();
    }
}
