package java.util.zip;

/** The checksum of zlib. */
public class Adler32 implements Checksum {
    private static final int MODULUS = 65521;
    private int sum = 1;
    private int sumOfSums;

    public Adler32() {}

    public void update(int oneByte) {
        sum = (sum + (oneByte & 0xff)) % MODULUS;
        sumOfSums = (sumOfSums + sum) % MODULUS;
    }

    public long getValue() {
        return ((long) sumOfSums << 16) | sum;
    }

    public void reset() {
        sum = 1;
        sumOfSums = 0;
    }
}
