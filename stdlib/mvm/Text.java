package mvm;

/** Operations on text that several library classes share. */
public final class Text {
    // The numbers that the natives know encodings by.
    public static final int UTF_8 = 0;
    public static final int ASCII = 1;
    public static final int LATIN_1 = 2;
    public static final int UTF_16_BIG_ENDIAN = 3;
    public static final int UTF_16_LITTLE_ENDIAN = 4;
    public static final int UTF_32_BIG_ENDIAN = 6;
    public static final int UTF_32_LITTLE_ENDIAN = 7;

    private Text() {}

    /** The first {@code count} of {@code parts}, with {@code separator} between them. */
    @Native("text.join")
    public static native String join(String[] parts, int count, String separator);

    /** The parts between the separators, empty ones included. It reaches no regular expressions. */
    public static String[] split(String text, char separator) {
        int count = 1;
        for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
            count++;
        }
        String[] parts = new String[count];
        for (int i = 0, start = 0; i < count; start += parts[i++].length() + 1) {
            parts[i] = text.substring(start, i == count - 1 ? text.length() : text.indexOf(separator, start));
        }
        return parts;
    }

    /** Copies a range of {@code text} into {@code target}. */
    @Native("text.copy_chars")
    public static native void copy(String text, int begin, int end, char[] target, int at);

    /** Copies all of {@code text} into {@code target}, and gives the index after it. */
    @Native("text.write")
    public static native int write(String text, char[] target, int at);

    @Native("text.from_chars")
    public static native String of(char[] chars, int offset, int count);

    /** Gives {@code ?} for what the encoding lacks. */
    @Native("encoding.encode")
    public static native byte[] encode(String text, int encoding);

    /** Gives U+FFFD for what is malformed. */
    @Native("encoding.decode")
    public static native String decode(byte[] bytes, int offset, int count, int encoding);

    /** {@code text} with copies of {@code filler} before it, up to {@code width}. */
    public static String padLeft(String text, int width, char filler) {
        return text.length() >= width ? text : String.valueOf(filler).repeat(width - text.length()).concat(text);
    }

    public static String padRight(String text, int width, char filler) {
        return text.length() >= width ? text : text.concat(String.valueOf(filler).repeat(width - text.length()));
    }
}
