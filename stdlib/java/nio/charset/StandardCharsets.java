package java.nio.charset;

import mvm.Text;
import mvm.charset.MarkedCharset;
import mvm.charset.NativeCharset;
import mvm.charset.Utf8Charset;

/** The charsets that every Java has. */
public final class StandardCharsets {
    public static final Charset UTF_8 = new Utf8Charset();
    public static final Charset US_ASCII = new NativeCharset("US-ASCII", Text.ASCII, 1, 1);
    public static final Charset ISO_8859_1 = new NativeCharset("ISO-8859-1", Text.LATIN_1, 1, 1);
    public static final Charset UTF_16BE = new NativeCharset("UTF-16BE", Text.UTF_16_BIG_ENDIAN, 2, 2);
    public static final Charset UTF_16LE = new NativeCharset("UTF-16LE", Text.UTF_16_LITTLE_ENDIAN, 2, 2);
    public static final Charset UTF_16 =
            new MarkedCharset("UTF-16", Text.UTF_16_BIG_ENDIAN, Text.UTF_16_LITTLE_ENDIAN, 2);

    private StandardCharsets() {}
}
