import java.math.*;
import java.nio.*;
import java.security.*;
import java.util.*;

// Message digests around the lengths where padding needs another block, and byte buffers.
public class Digests {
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
        for (String algorithm : List.of("MD5", "SHA-1", "SHA-224", "SHA-256", "SHA-384", "SHA-512")) {
            MessageDigest digest = MessageDigest.getInstance(algorithm);
            for (int length : new int[] {0, 55, 56, 111, 112, 200}) {
                digest.update(digest.digest("é".repeat(length).substring(0, length).getBytes("ISO-8859-1")));
            }
            System.out.printf("%s %x%n", algorithm, new BigInteger(1, digest.digest()));
        }
        show(() -> MessageDigest.getInstance("CRC"));
        print(HexFormat.ofDelimiter(":").withUpperCase().formatHex(HexFormat.of().parseHex("01fe")));
        print(new SecureRandom().ints(200, 0, 3).distinct().sorted().toArray());
        ByteBuffer buffer = ByteBuffer.allocate(14).putInt(-2).order(ByteOrder.LITTLE_ENDIAN).putDouble(1.5).flip();
        print(buffer.toString(), buffer.array(), buffer.getInt(), buffer.getDouble(), buffer.hasRemaining());
        show(() -> buffer.get());
        show(() -> CharBuffer.allocate(8).put("abc").append('d').flip().subSequence(1, 3));
    }
}
