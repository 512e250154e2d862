package java.io;

import java.nio.channels.FileChannel;
import mvm.io.BinaryData;
import mvm.io.OpenFile;

/** Reads and writes a file at any position. */
public class RandomAccessFile implements DataOutput, DataInput, Closeable {
    private final OpenFile file;
    private final FileDescriptor descriptor;
    private final int mode;
    private final byte[] scratch = new byte[Long.BYTES];

    public RandomAccessFile(String path, String mode) throws FileNotFoundException {
        this(path == null ? null : new File(path), mode);
    }

    public RandomAccessFile(File path, String mode) throws FileNotFoundException {
        int both = OpenFile.READ | OpenFile.WRITE | OpenFile.CREATE;
        this.mode = switch (mode) {
            case "r" -> OpenFile.READ;
            case "rw" -> both;
            case "rws" -> both | OpenFile.SYNC;
            case "rwd" -> both | OpenFile.SYNC_DATA;
            default -> throw new IllegalArgumentException("Illegal mode \"" + mode
                    + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
        };
        file = OpenFile.openOrThrow(path.getPath(), this.mode);
        descriptor = new FileDescriptor(file, this.mode);
    }

    public final FileDescriptor getFD() throws IOException {
        return descriptor;
    }

    public final FileChannel getChannel() {
        return descriptor.channel();
    }

    public long getFilePointer() throws IOException {
        return file.position();
    }

    public void seek(long position) throws IOException {
        if (position < 0) {
            throw new IOException("Negative seek offset");
        }
        file.seek(position);
    }

    public long length() throws IOException {
        return file.length();
    }

    public void setLength(long length) throws IOException {
        file.setLength(length);
    }

    @Override
    public void close() throws IOException {
        descriptor.close();
    }

    public int read() throws IOException {
        return file.read();
    }

    public int read(byte[] bytes) throws IOException {
        return file.read(bytes, 0, bytes.length, OpenFile.CURRENT);
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        return file.read(bytes, offset, length, OpenFile.CURRENT);
    }

    @Override
    public final void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
    }

    @Override
    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        int total = 0;
        do {
            int count = read(bytes, offset + total, length - total);
            if (count < 0) {
                throw new EOFException();
            }
            total += count;
        } while (total < length);
    }

    @Override
    public int skipBytes(int count) throws IOException {
        if (count <= 0) {
            return 0;
        }
        long start = getFilePointer();
        long end = Math.min(start + count, length());
        seek(end);
        return (int) (end - start);
    }

    private long readBits(int count) throws IOException {
        readFully(scratch, 0, count);
        return BinaryData.bits(scratch, count);
    }

    @Override
    public final boolean readBoolean() throws IOException {
        return readBits(1) != 0;
    }

    @Override
    public final byte readByte() throws IOException {
        return (byte) readBits(1);
    }

    @Override
    public final int readUnsignedByte() throws IOException {
        return (int) readBits(1);
    }

    @Override
    public final short readShort() throws IOException {
        return (short) readBits(2);
    }

    @Override
    public final int readUnsignedShort() throws IOException {
        return (int) readBits(2);
    }

    @Override
    public final char readChar() throws IOException {
        return (char) readBits(2);
    }

    @Override
    public final int readInt() throws IOException {
        return (int) readBits(4);
    }

    @Override
    public final long readLong() throws IOException {
        return readBits(8);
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
        return DataInputStream.readUTF(this);
    }

    /** Takes each byte for a character. */
    @Override
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int value = read();
        while (value >= 0 && value != '\r' && value != '\n') {
            line.append((char) value);
            value = read();
        }
        if (value == '\r') {
            long afterReturn = getFilePointer();
            if (read() != '\n') {
                seek(afterReturn);
            }
        }
        return line.length() > 0 || value >= 0 ? line.toString() : null;
    }

    private void put(byte[] bytes) throws IOException {
        file.write(bytes, 0, bytes.length, OpenFile.CURRENT);
    }

    private void putBits(long bits, int count) throws IOException {
        write(BinaryData.putBits(scratch, bits, count), 0, count);
    }

    @Override
    public void write(int value) throws IOException {
        put(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        put(bytes);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        file.write(bytes, offset, length, OpenFile.CURRENT);
    }

    @Override
    public final void writeBoolean(boolean value) throws IOException {
        write(value ? 1 : 0);
    }

    @Override
    public final void writeByte(int value) throws IOException {
        write(value);
    }

    @Override
    public final void writeShort(int value) throws IOException {
        putBits(value, 2);
    }

    @Override
    public final void writeChar(int value) throws IOException {
        putBits(value, 2);
    }

    @Override
    public final void writeInt(int value) throws IOException {
        putBits(value, 4);
    }

    @Override
    public final void writeLong(long value) throws IOException {
        putBits(value, 8);
    }

    @Override
    public final void writeFloat(float value) throws IOException {
        putBits(Float.floatToIntBits(value), 4);
    }

    @Override
    public final void writeDouble(double value) throws IOException {
        putBits(Double.doubleToLongBits(value), 8);
    }

    @Override
    public final void writeBytes(String text) throws IOException {
        put(BinaryData.units(text, 1));
    }

    @Override
    public final void writeChars(String text) throws IOException {
        put(BinaryData.units(text, 2));
    }

    @Override
    public final void writeUTF(String text) throws IOException {
        put(BinaryData.encodeUtf(text));
    }
}
