package java.nio.charset;

import mvm.Text;

/** All the charsets that there are. */
public final class StandardCharsets {
    public static final Charset UTF_8 = new Charset("UTF-8", Text.UTF_8);
    public static final Charset US_ASCII = new Charset("US-ASCII", Text.ASCII);
    public static final Charset ISO_8859_1 = new Charset("ISO-8859-1", Text.LATIN_1);
    public static final Charset UTF_16BE = new Charset("UTF-16BE", Text.UTF_16_BIG_ENDIAN);
    public static final Charset UTF_16LE = new Charset("UTF-16LE", Text.UTF_16_LITTLE_ENDIAN);
    public static final Charset UTF_16 = new Charset("UTF-16", Text.UTF_16_MARKED);

    private StandardCharsets() {}
}
