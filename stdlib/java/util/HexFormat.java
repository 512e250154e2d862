package java.util;

import mvm.Text;

/** Writes and reads bytes as pairs of hexadecimal digits. */
public final class HexFormat {
    private final String delimiter;
    private final boolean upperCase;

    private HexFormat(String delimiter, boolean upperCase) {
        this.delimiter = delimiter;
        this.upperCase = upperCase;
    }

    public static HexFormat of() {
        return ofDelimiter("");
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return new HexFormat(delimiter, false);
    }

    public static int fromHexDigits(CharSequence digits) {
        return Integer.parseUnsignedInt(digits.toString(), 16);
    }

    public HexFormat withDelimiter(String delimiter) {
        return new HexFormat(delimiter, upperCase);
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, false);
    }

    public String toHexDigits(long value, int count) {
        String digits = Text.padLeft(Long.toHexString(value), 16, '0').substring(16 - count);
        return upperCase ? digits.toUpperCase() : digits;
    }

    public String toHexDigits(byte value) {
        return toHexDigits(value, 2);
    }

    public String toHexDigits(short value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(char value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(int value) {
        return toHexDigits(value, 8);
    }

    public String toHexDigits(long value) {
        return toHexDigits(value, 16);
    }

    public String formatHex(byte[] bytes) {
        StringJoiner text = new StringJoiner(delimiter);
        for (byte value : bytes) {
            text.add(toHexDigits(value));
        }
        return text.toString();
    }

    public byte[] parseHex(CharSequence text) {
        String digits = text.toString().replace(delimiter, "");
        if (digits.length() % 2 != 0) {
            throw new IllegalArgumentException("string length not even: " + digits.length());
        }
        byte[] bytes = new byte[digits.length() / 2];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) fromHexDigits(digits.substring(2 * i, 2 * i + 2));
        }
        return bytes;
    }
}
