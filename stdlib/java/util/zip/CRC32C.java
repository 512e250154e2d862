package java.util.zip;

/** The cyclic redundancy check with Castagnoli's polynomial. */
public final class CRC32C implements Checksum {
    private final byte[] one = new byte[1];
    private int value = 0;

    public CRC32C() {}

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

    @Native("checksum.crc32c")
    private static native int next(int value, byte[] bytes, int offset, int length);
}
