package mvm.io;

import java.io.UTFDataFormatException;
import mvm.Text;

/** The forms of values in {@link DataInput} and {@link DataOutput}, for the classes that implement those. */
public final class BinaryData {
    private static final int MAX_UTF_LENGTH = 0xffff;

    private BinaryData() {}

    /** The number in the first {@code count} bytes, highest first. */
    public static long bits(byte[] bytes, int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits = bits << 8 | bytes[i] & 0xff;
        }
        return bits;
    }

    public static byte[] putBits(byte[] bytes, long bits, int count) {
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) (bits >> 8 * (count - 1 - i));
        }
        return bytes;
    }

    /** The lowest {@code width} bytes of each character. */
    public static byte[] units(String text, int width) {
        byte[] bytes = new byte[width * text.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (text.charAt(i / width) >> 8 * (width - 1 - i % width));
        }
        return bytes;
    }

    private static int continuationBytes(char c) {
        return c > 0 && c < 0x80 ? 0 : c < 0x800 ? 1 : 2;
    }

    /** A length in two bytes, and then each UTF-16 unit in one, two or three. */
    public static byte[] encodeUtf(String text) throws UTFDataFormatException {
        long length = text.length();
        for (int i = 0; i < text.length(); i++) {
            length += continuationBytes(text.charAt(i));
        }
        if (length > MAX_UTF_LENGTH) {
            String ends = text.substring(0, 8) + "..." + text.substring(text.length() - 8);
            throw new UTFDataFormatException("encoded string (" + ends + ") too long: " + length + " bytes");
        }
        byte[] bytes = putBits(new byte[2 + (int) length], length, 2);
        int at = 2;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int following = continuationBytes(c);
            bytes[at++] = (byte) (following == 0 ? c : 0xff80 >> following | c >> 6 * following);
            while (following-- > 0) {
                bytes[at++] = (byte) (0x80 | c >> 6 * following & 0x3f);
            }
        }
        return bytes;
    }

    public static String decodeUtf(byte[] bytes) throws UTFDataFormatException {
        char[] chars = new char[bytes.length];
        int count = 0;
        for (int at = 0; at < bytes.length;) {
            int first = bytes[at] & 0xff;
            if (first >= 0x80 && first < 0xc0 || first >= 0xf0) {
                throw malformedAt(at);
            }
            int following = first < 0x80 ? 0 : first < 0xe0 ? 1 : 2;
            if (at + following >= bytes.length) {
                throw new UTFDataFormatException("malformed input: partial character at end");
            }
            int unit = following == 0 ? first : first & 0x3f >> following;
            for (int i = 1; i <= following; i++) {
                if ((bytes[at + i] & 0xc0) != 0x80) {
                    throw malformedAt(at + 2);
                }
                unit = unit << 6 | bytes[at + i] & 0x3f;
            }
            chars[count++] = (char) unit;
            at += 1 + following;
        }
        return Text.of(chars, 0, count);
    }

    private static UTFDataFormatException malformedAt(int index) {
        return new UTFDataFormatException("malformed input around byte " + index);
    }
}
