package java.io;

/** Reads primitive values, highest byte first. */
public class DataInputStream extends FilterInputStream implements DataInput {
    public DataInputStream(InputStream in) {
        super(in);
    }

    private long readBits(int bytes) throws IOException {
        long bits = 0;
        for (int i = 0; i < bytes; i++) {
            bits = bits << 8 | readUnsignedByte();
        }
        return bits;
    }

    public final int readUnsignedByte() throws IOException {
        int value = in.read();
        if (value < 0) {
            throw new EOFException();
        }
        return value;
    }

    public final void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
    }

    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        if (readNBytes(bytes, offset, length) < length) {
            throw new EOFException();
        }
    }

    public final int skipBytes(int count) throws IOException {
        return (int) skip(count);
    }

    public final boolean readBoolean() throws IOException {
        return readUnsignedByte() != 0;
    }

    public final byte readByte() throws IOException {
        return (byte) readUnsignedByte();
    }

    public final short readShort() throws IOException {
        return (short) readBits(2);
    }

    public final int readUnsignedShort() throws IOException {
        return readChar();
    }

    public final char readChar() throws IOException {
        return (char) readBits(2);
    }

    public final int readInt() throws IOException {
        return (int) readBits(4);
    }

    public final long readLong() throws IOException {
        return readBits(8);
    }

    public final float readFloat() throws IOException {
        return Float.intBitsToFloat(readInt());
    }

    public final double readDouble() throws IOException {
        return Double.longBitsToDouble(readLong());
    }

    /** Reads a length in bytes, and then UTF-16 units in one, two or three bytes each. */
    public final String readUTF() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int left = readUnsignedShort(); left > 0; left--) {
            int first = readUnsignedByte();
            int following = first < 0x80 ? 0 : first < 0xe0 ? 1 : 2;
            int unit = following == 0 ? first : first & 0x3f >> following;
            for (; following > 0; following--, left--) {
                unit = unit << 6 | readUnsignedByte() & 0x3f;
            }
            text.append((char) unit);
        }
        return text.toString();
    }

    /** Takes each byte for a character, and ends the line at an LF or a CRLF. */
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int value = in.read();
        for (; value >= 0 && value != '\n'; value = in.read()) {
            if (value != '\r') {
                line.append((char) value);
            }
        }
        return value < 0 && line.length() == 0 ? null : line.toString();
    }
}
