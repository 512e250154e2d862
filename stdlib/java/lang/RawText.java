package java.lang;

/** The rarely used conversions of {@link String} from and to numbers. */
final class RawText {
    private RawText() {}

    private static void checkSlice(int offset, int count, int length) {
        if (offset < 0 || count < 0 || count > length - offset) {
            throw new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length " + length);
        }
    }

    static String fromCodePoints(int[] codePoints, int offset, int count) {
        checkSlice(offset, count, codePoints.length);
        StringBuilder text = new StringBuilder(count);
        for (int i = offset; i < offset + count; i++) {
            if (!Character.isValidCodePoint(codePoints[i])) {
                throw new IllegalArgumentException(String.valueOf(codePoints[i]));
            }
            text.appendCodePoint(codePoints[i]);
        }
        return text.toString();
    }

    static String fromLowBytes(byte[] bytes, int high, int offset, int count) {
        checkSlice(offset, count, bytes.length);
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) {
            chars[i] = (char) (high << 8 | bytes[offset + i] & 0xff);
        }
        return String.valueOf(chars);
    }

    static void copyLowBytes(String text, byte[] target, int at) {
        checkSlice(at, text.length(), target.length);
        for (int i = 0; i < text.length(); i++) {
            target[at + i] = (byte) text.charAt(i);
        }
    }
}
