package java.util;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes and reads bytes as pairs of hexadecimal digits. */
public final class HexFormat {
    private static final HexFormat PLAIN = new HexFormat("", "", "", false);

    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final boolean upperCase;

    private HexFormat(String delimiter, String prefix, String suffix, boolean upperCase) {
        this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
        this.prefix = Objects.requireNonNull(prefix, "prefix");
        this.suffix = Objects.requireNonNull(suffix, "suffix");
        this.upperCase = upperCase;
    }

    public static HexFormat of() {
        return PLAIN;
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return PLAIN.withDelimiter(delimiter);
    }

    public HexFormat withDelimiter(String delimiter) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String delimiter() {
        return delimiter;
    }

    public HexFormat withPrefix(String prefix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String prefix() {
        return prefix;
    }

    public HexFormat withSuffix(String suffix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String suffix() {
        return suffix;
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, prefix, suffix, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, prefix, suffix, false);
    }

    public boolean isUpperCase() {
        return upperCase;
    }

    public char toLowHexDigit(int value) {
        return (upperCase ? "0123456789ABCDEF" : "0123456789abcdef").charAt(value & 0xf);
    }

    public char toHighHexDigit(int value) {
        return toLowHexDigit(value >> 4);
    }

    public String toHexDigits(long value, int count) {
        if (count < 0 || count > 16) throw new IllegalArgumentException("number of digits: " + count);
        char[] digits = new char[count];
        for (int i = count - 1; i >= 0; i--, value >>= 4) digits[i] = toLowHexDigit((int) value);
        return String.valueOf(digits);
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

    public <A extends Appendable> A toHexDigits(A out, byte value) {
        return append(out, toHexDigits(value));
    }

    private static <A extends Appendable> A append(A out, String text) {
        try {
            out.append(text);
            return out;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    public String formatHex(byte[] bytes) {
        return formatHex(bytes, 0, bytes.length);
    }

    public String formatHex(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            text.append(i == from ? "" : delimiter).append(prefix);
            text.append(toHighHexDigit(bytes[i])).append(toLowHexDigit(bytes[i])).append(suffix);
        }
        return text.toString();
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes) {
        return formatHex(out, bytes, 0, bytes.length);
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes, int from, int to) {
        return append(Objects.requireNonNull(out, "out"), formatHex(bytes, from, to));
    }

    public byte[] parseHex(CharSequence text) {
        return parseHex(text, 0, text.length());
    }

    public byte[] parseHex(char[] chars, int from, int to) {
        return parseHex(String.valueOf(chars), from, to);
    }

    public byte[] parseHex(CharSequence whole, int from, int to) {
        Objects.checkFromToIndex(from, to, whole.length());
        if (from == to) return new byte[0];
        String text = whole.subSequence(from, to).toString();
        int stride = prefix.length() + 2 + suffix.length() + delimiter.length();
        if ((text.length() + delimiter.length()) % stride != 0) {
            throw new IllegalArgumentException(stride == 2 ? "string length not even: " + text.length()
                    : "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix");
        }
        byte[] bytes = new byte[(text.length() + delimiter.length()) / stride];
        for (int i = 0, at = 0; i < bytes.length; i++) {
            at = expect(text, expect(text, at, i == 0 ? "" : delimiter), prefix);
            bytes[i] = (byte) fromHexDigits(text, at, at + 2);
            at = expect(text, at + 2, suffix);
        }
        return bytes;
    }

    private static int expect(String text, int at, String part) {
        if (!text.startsWith(part, at)) {
            String found = text.substring(at, at + part.length());
            throw new IllegalArgumentException("found: \"" + found + "\", expected: \"" + part + "\", index: " + at);
        }
        return at + part.length();
    }

    public static boolean isHexDigit(int c) {
        return c >= '0' && c <= '9' || (c | 32) >= 'a' && (c | 32) <= 'f';
    }

    public static int fromHexDigit(int c) {
        if (!isHexDigit(c)) throw new NumberFormatException("not a hexadecimal digit: \"" + (char) c + "\" = " + c);
        return c <= '9' ? c - '0' : (c | 32) - 'a' + 10;
    }

    public static int fromHexDigits(CharSequence digits) {
        return fromHexDigits(digits, 0, digits.length());
    }

    public static int fromHexDigits(CharSequence digits, int from, int to) {
        return (int) read(digits, from, to, 8);
    }

    public static long fromHexDigitsToLong(CharSequence digits) {
        return fromHexDigitsToLong(digits, 0, digits.length());
    }

    public static long fromHexDigitsToLong(CharSequence digits, int from, int to) {
        return read(digits, from, to, 16);
    }

    private static long read(CharSequence digits, int from, int to, int limit) {
        Objects.checkFromToIndex(from, to, digits.length());
        if (to - from > limit) {
            throw new IllegalArgumentException("string length greater than " + limit + ": " + (to - from));
        }
        long value = 0;
        for (int i = from; i < to; i++) value = value << 4 | fromHexDigit(digits.charAt(i));
        return value;
    }

    public boolean equals(Object object) {
        return object instanceof HexFormat other && upperCase == other.upperCase && delimiter.equals(other.delimiter)
                && prefix.equals(other.prefix) && suffix.equals(other.suffix);
    }

    public int hashCode() {
        return 31 * Objects.hash(delimiter, prefix, suffix) + Boolean.hashCode(upperCase);
    }

    public String toString() {
        String text = "uppercase: " + upperCase + ", delimiter: \"" + delimiter + "\", prefix: \"" + prefix
                + "\", suffix: \"" + suffix + "\"";
        return text.replace("\n", "\\n").replace("\r", "\\r");
    }
}
