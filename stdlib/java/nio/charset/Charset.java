package java.nio.charset;

import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import mvm.Text;

/** One of the encodings of Unicode, ASCII, ISO-8859-1 or windows-1252. */
public final class Charset implements Comparable<Charset> {
    private final String name;
    private final int encoding;

    Charset(String name, int encoding) {
        this.name = name;
        this.encoding = encoding;
    }

    public static Charset defaultCharset() {
        return StandardCharsets.UTF_8;
    }

    public static boolean isSupported(String name) {
        return find(name) != null;
    }

    public static Charset forName(String name) {
        if (!isSupported(name)) {
            throw new UnsupportedCharsetException(name);
        }
        return find(name);
    }

    /** For the older methods that take a name and declare a checked exception. */
    static Charset forEncodingName(String name) throws UnsupportedEncodingException {
        if (!isSupported(name)) {
            throw new UnsupportedEncodingException(name);
        }
        return find(name);
    }

    private static Charset find(String name) {
        return switch (name.toUpperCase().replace("-", "").replace("_", "")) {
            case "UTF8" -> StandardCharsets.UTF_8;
            case "USASCII", "ASCII" -> StandardCharsets.US_ASCII;
            case "ISO88591", "LATIN1", "88591" -> StandardCharsets.ISO_8859_1;
            case "UTF16BE" -> StandardCharsets.UTF_16BE;
            case "UTF16LE" -> StandardCharsets.UTF_16LE;
            case "UTF16", "UNICODE" -> StandardCharsets.UTF_16;
            case "UTF32" -> new Charset("UTF-32", Text.UTF_32_BIG_ENDIAN);
            case "UTF32BE" -> new Charset("UTF-32BE", Text.UTF_32_BIG_ENDIAN);
            case "UTF32LE" -> new Charset("UTF-32LE", Text.UTF_32_LITTLE_ENDIAN);
            case "WINDOWS1252", "CP1252" -> new Charset("windows-1252", Text.WINDOWS_1252);
            default -> null;
        };
    }

    /** The number that the natives know this encoding by. */
    int encoding() {
        return encoding;
    }

    public String name() {
        return name;
    }

    public String displayName() {
        return name;
    }

    public ByteBuffer encode(String text) {
        return ByteBuffer.wrap(text.getBytes(this));
    }

    public ByteBuffer encode(CharBuffer text) {
        ByteBuffer bytes = encode(text.toString());
        text.position(text.limit());
        return bytes;
    }

    public CharBuffer decode(ByteBuffer source) {
        byte[] bytes = new byte[source.remaining()];
        source.get(bytes);
        return CharBuffer.wrap(String.create(bytes, this));
    }

    @Override
    public int compareTo(Charset other) {
        return name.compareToIgnoreCase(other.name);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Charset charset && name.equals(charset.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
