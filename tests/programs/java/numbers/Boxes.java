import java.util.*;

// Reading, writing and comparing the primitive types through their boxes.
public class Boxes {
    interface Probe {
        Object get() throws Exception;
    }

    static void show(Probe probe) {
        try {
            System.out.println(probe.get());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    public static void main(String[] args) throws Exception {
        for (String text : List.of("+7", "-2147483648", "2147483648", "-", "", " 1", "1_0", "٣", "007")) {
            show(() -> Integer.parseInt(text));
        }
        show(() -> Integer.parseInt(null));
        show(() -> Integer.parseInt("12", 2));
        show(() -> Integer.parseInt("1", 37));
        show(() -> Long.parseLong("-9223372036854775808") + " " + Long.parseLong("zz", 36));
        show(() -> Long.parseLong("9223372036854775808"));
        show(() -> Byte.parseByte("128"));
        show(() -> Integer.parseUnsignedInt("4294967295") + " " + Long.parseUnsignedLong("ffffffffffffffff", 16));
        show(() -> Integer.parseUnsignedInt("4294967296"));
        print(Integer.decode("0x1F"), Integer.decode("-#10"), Integer.decode("010"), Long.decode("0"),
                Short.decode("12"));
        print(Integer.toBinaryString(-5), Integer.toHexString(255), Long.toOctalString(-1), Integer.toString(-35, 36));
        print(Integer.highestOneBit(100), Long.lowestOneBit(96), Integer.reverse(1),
                Long.reverseBytes(0x0102030405060788L));
        print(Integer.reverseBytes(0x01020384), Integer.rotateLeft(-2, 33), Long.bitCount(-1), Integer.signum(-9));
        print(Long.divideUnsigned(-1, 10), Long.remainderUnsigned(-1, 10), Integer.compareUnsigned(-1, 1));
        for (String text : List.of(" 1.5e3d ", "-.5", "5.", "0x1.8p1", "-Infinity", "NaN", "1e", "inf", "", "1.2.3")) {
            show(() -> Double.parseDouble(text) + " " + Float.parseFloat(text));
        }
        print(100.0, 1e7, 9999999.0, 0.001, 0.0009999, 1.0 / 3, -0.0, 4.9e-324, Double.MAX_VALUE, 123456789012.0,
                0x1p62);
        print(0x1p-44, 0x1p100, 1e23, 463.640625f);
        print(1.1f, 1e10f, 0x1p31f, Float.MIN_VALUE, Float.MAX_VALUE, 16777216f, (double) 0.1f);
        print(Double.toHexString(0.1), Double.toHexString(Double.MIN_VALUE), Float.toHexString(-1e-40f),
                Double.toHexString(0));
        print(Double.compare(0.0, -0.0), Double.compare(Double.NaN, 1 / 0.0),
                Double.valueOf(Double.NaN).equals(0 / 0.0));
        print(Double.hashCode(1.5), Float.hashCode(1.5f), Long.hashCode(-1L << 40), Boolean.hashCode(true));
        print(Boolean.parseBoolean("TRUE"), Boolean.compare(false, true), Short.compare((short) 1, (short) 9));
    }
}
