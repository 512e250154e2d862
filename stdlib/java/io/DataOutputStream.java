package java.io;

/** Writes primitive values, highest byte first. */
public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;

    public DataOutputStream(OutputStream out) {
        super(out);
    }

    private void writeBits(long bits, int bytes) throws IOException {
        for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8) {
            write((int) (bits >> shift));
        }
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
        written++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        written += length;
    }

    public final void writeBoolean(boolean value) throws IOException {
        write(value ? 1 : 0);
    }

    public final void writeByte(int value) throws IOException {
        write(value);
    }

    public final void writeShort(int value) throws IOException {
        writeBits(value, 2);
    }

    public final void writeChar(int value) throws IOException {
        writeBits(value, 2);
    }

    public final void writeInt(int value) throws IOException {
        writeBits(value, 4);
    }

    public final void writeLong(long value) throws IOException {
        writeBits(value, 8);
    }

    public final void writeFloat(float value) throws IOException {
        writeInt(Float.floatToIntBits(value));
    }

    public final void writeDouble(double value) throws IOException {
        writeLong(Double.doubleToLongBits(value));
    }

    public final void writeBytes(String text) throws IOException {
        for (char c : text.toCharArray()) {
            write(c);
        }
    }

    public final void writeChars(String text) throws IOException {
        for (char c : text.toCharArray()) {
            writeChar(c);
        }
    }

    public final void writeUTF(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (char c : text.toCharArray()) {
            int following = c > 0 && c < 0x80 ? 0 : c < 0x800 ? 1 : 2;
            bytes.write(following == 0 ? c : 0xff80 >> following | c >> 6 * following);
            while (following-- > 0) {
                bytes.write(0x80 | c >> 6 * following & 0x3f);
            }
        }
        if (bytes.size() > Character.MAX_VALUE) {
            throw new IOException("encoded string too long: " + bytes.size() + " bytes");
        }
        writeShort(bytes.size());
        bytes.writeTo(this);
    }

    public final int size() {
        return written;
    }
}
