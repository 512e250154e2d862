package java.util.zip;

/** The cyclic redundancy check of zip and PNG. */
public class CRC32 implements Checksum {
    private final byte[] one = new byte[1];
    private int value = 0;

    public CRC32() {}

    @Override
    public void update(int oneByte) {
        one[0] = (byte) oneByte;
        value = next(value, one, 0, 1);
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        ZlibStream.checkRange(bytes, offset, length);
        value = next(value, bytes, offset, length);
    }

    @Override
    public long getValue() {
        return value & 0xffffffffL;
    }

    @Override
    public void reset() {
        value = 0;
    }

    @Native("checksum.crc32")
    private static native int next(int value, byte[] bytes, int offset, int length);
}
