package java.nio.charset;

import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import mvm.charset.CharsetStreamDecoder;
import mvm.charset.CharsetStreamEncoder;
import mvm.charset.Charsets;
import mvm.charset.StreamDecoder;
import mvm.charset.StreamEncoder;
import mvm.io.Streams;

/** A way to turn characters into bytes and back. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;
    private final String[] aliases;

    /** For the library's own, whose aliases are in a table. */
    Charset(String name) {
        this.name = name;
        aliases = null;
    }

    protected Charset(String name, String[] aliases) {
        this.name = checkName(name);
        this.aliases = aliases == null ? new String[0] : aliases.clone();
        for (String alias : this.aliases) {
            checkName(alias);
        }
    }

    private static String checkName(String name) {
        boolean isLegal = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            isLegal &= c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z' || c >= '0' && c <= '9'
                    || i > 0 && "-+:_.".indexOf(c) >= 0;
        }
        if (!isLegal) {
            throw new IllegalCharsetNameException(name);
        }
        return name;
    }

    private static Charset find(String name) {
        if (name == null) {
            throw new IllegalArgumentException("Null charset name");
        }
        return Charsets.named(checkName(name));
    }

    public static Charset defaultCharset() {
        return StandardCharsets.UTF_8;
    }

    public static boolean isSupported(String name) {
        return find(name) != null;
    }

    public static Charset forName(String name) {
        Charset charset = find(name);
        if (charset == null) {
            throw new UnsupportedCharsetException(name);
        }
        return charset;
    }

    /** For the older methods that take a name and declare a checked exception. */
    static Charset forEncodingName(String name) throws UnsupportedEncodingException {
        Charset charset = Charsets.named(name);
        if (charset == null) {
            throw new UnsupportedEncodingException(name);
        }
        return charset;
    }

    public static SortedMap<String, Charset> availableCharsets() {
        SortedMap<String, Charset> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Charset charset : Charsets.all()) {
            all.put(charset.name, charset);
        }
        return Collections.unmodifiableSortedMap(all);
    }

    public final String name() {
        return name;
    }

    final String historicalName() {
        return aliases == null ? Charsets.namesOf(name)[1] : name;
    }

    public final Set<String> aliases() {
        List<String> names = Arrays.asList(aliases == null ? Charsets.namesOf(name) : aliases);
        return Collections.unmodifiableSet(new HashSet<>(aliases == null ? names.subList(2, names.size()) : names));
    }

    public String displayName() {
        return name;
    }

    public String displayName(Locale locale) {
        return name;
    }

    public final boolean isRegistered() {
        return !name.startsWith("X-") && !name.startsWith("x-");
    }

    public abstract boolean contains(Charset other);

    public abstract CharsetDecoder newDecoder();

    public abstract CharsetEncoder newEncoder();

    public boolean canEncode() {
        return true;
    }

    private CharsetDecoder lenientDecoder() {
        return newDecoder().onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    private CharsetEncoder lenientEncoder() {
        return newEncoder().onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    StreamDecoder newStreamDecoder() {
        return new CharsetStreamDecoder(lenientDecoder());
    }

    StreamEncoder newStreamEncoder() {
        return new CharsetStreamEncoder(lenientEncoder());
    }

    /** What {@code new String} does. */
    String decodeBytes(byte[] bytes, int offset, int count) {
        if (offset < 0 || count < 0 || count > bytes.length - offset) {
            throw new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length "
                    + bytes.length);
        }
        return decode(ByteBuffer.wrap(bytes, offset, count)).toString();
    }

    /** What {@code String.getBytes} does. */
    byte[] encodeText(String text) {
        ByteBuffer bytes = encode(text);
        return Streams.resized(bytes.array(), bytes.limit(), bytes.limit());
    }

    public final CharBuffer decode(ByteBuffer bytes) {
        try {
            return lenientDecoder().decode(bytes);
        } catch (CharacterCodingException e) {
            throw new Error(e);
        }
    }

    public final ByteBuffer encode(CharBuffer chars) {
        try {
            return lenientEncoder().encode(chars);
        } catch (CharacterCodingException e) {
            throw new Error(e);
        }
    }

    public final ByteBuffer encode(String text) {
        return encode(CharBuffer.wrap(text.toCharArray()));
    }

    @Override
    public final int compareTo(Charset other) {
        return name.compareToIgnoreCase(other.name);
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Charset charset && name.equals(charset.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}
