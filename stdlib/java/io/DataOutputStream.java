package java.io;

import mvm.io.BinaryData;

/** Writes primitive values, highest byte first. */
public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;
    private final byte[] scratch = new byte[Long.BYTES];

    public DataOutputStream(OutputStream out) {
        super(out);
    }

    private void count(int more) {
        written = written + more < 0 ? Integer.MAX_VALUE : written + more;
    }

    private void put(byte[] bytes, int length) throws IOException {
        out.write(bytes, 0, length);
        count(length);
    }

    private void writeBits(long bits, int length) throws IOException {
        put(BinaryData.putBits(scratch, bits, length), length);
    }

    @Override
    public void write(int value) throws IOException {
        writeByte(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        count(length);
    }

    @Override
    public final void writeBoolean(boolean value) throws IOException {
        writeByte(value ? 1 : 0);
    }

    @Override
    public final void writeByte(int value) throws IOException {
        out.write(value);
        count(1);
    }

    @Override
    public final void writeShort(int value) throws IOException {
        writeBits(value, 2);
    }

    @Override
    public final void writeChar(int value) throws IOException {
        writeBits(value, 2);
    }

    @Override
    public final void writeInt(int value) throws IOException {
        writeBits(value, 4);
    }

    @Override
    public final void writeLong(long value) throws IOException {
        writeBits(value, 8);
    }

    @Override
    public final void writeFloat(float value) throws IOException {
        writeInt(Float.floatToIntBits(value));
    }

    @Override
    public final void writeDouble(double value) throws IOException {
        writeLong(Double.doubleToLongBits(value));
    }

    @Override
    public final void writeBytes(String text) throws IOException {
        put(BinaryData.units(text, 1), text.length());
    }

    @Override
    public final void writeChars(String text) throws IOException {
        put(BinaryData.units(text, 2), 2 * text.length());
    }

    @Override
    public final void writeUTF(String text) throws IOException {
        byte[] bytes = BinaryData.encodeUtf(text);
        write(bytes, 0, bytes.length);
    }

    public final int size() {
        return written;
    }
}
