package java.util.zip;

/** The checksum of zlib. */
public class Adler32 implements Checksum {
    private final byte[] one = new byte[1];
    private int value = 1;

    public Adler32() {}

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
        value = 1;
    }

    @Native("checksum.adler32")
    private static native int next(int value, byte[] bytes, int offset, int length);
}
