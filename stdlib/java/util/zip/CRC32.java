package java.util.zip;

/** The cyclic redundancy check of zip and PNG. */
public class CRC32 implements Checksum {
    private static final int REVERSED_POLYNOMIAL = 0xedb88320;
    private int remainder = -1;

    public CRC32() {}

    public void update(int oneByte) {
        remainder ^= oneByte & 0xff;
        for (int bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & REVERSED_POLYNOMIAL);
    }

    public long getValue() {
        return ~remainder & 0xffffffffL;
    }

    public void reset() {
        remainder = -1;
    }
}
