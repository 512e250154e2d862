package java.lang;

import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mvm.Machine;
import mvm.Text;
import mvm.text.CaseRules;
import mvm.text.LocaleCase;

/** Immutable UTF-16 text. The compiler turns {@code new String(…)} into a call of {@code create}. */
public final class String implements Serializable, Comparable<String>, CharSequence {
    public static final Comparator<String> CASE_INSENSITIVE_ORDER = new CaseInsensitiveOrder();

    /** Up to this length, as in {@code "aeiou".indexOf(c)}, a loop is quicker than a native call. */
    private static final int SHORT = 8;

    private int hash;

    static String create() {
        return Text.of(new char[0], 0, 0);
    }

    static String create(String text) {
        return create(text.toCharArray());
    }

    static String create(StringBuilder text) {
        return text.toString();
    }

    static String create(StringBuffer text) {
        return text.toString();
    }

    static String create(char[] chars) {
        return Text.of(chars, 0, chars.length);
    }

    static String create(char[] chars, int offset, int count) {
        return Text.of(chars, offset, count);
    }

    static String create(int[] codePoints, int offset, int count) {
        return RawText.fromCodePoints(codePoints, offset, count);
    }

    static String create(byte[] lowBytes, int high) {
        return create(lowBytes, high, 0, lowBytes.length);
    }

    static String create(byte[] lowBytes, int high, int offset, int count) {
        return RawText.fromLowBytes(lowBytes, high, offset, count);
    }

    static String create(byte[] bytes) {
        return create(bytes, 0, bytes.length);
    }

    static String create(byte[] bytes, int offset, int count) {
        return Text.decode(bytes, offset, count, Text.UTF_8);
    }

    static String create(byte[] bytes, Charset charset) {
        return create(bytes, 0, bytes.length, charset);
    }

    static String create(byte[] bytes, int offset, int count, Charset charset) {
        return charset.decodeBytes(bytes, offset, count);
    }

    static String create(byte[] bytes, String charset) throws UnsupportedEncodingException {
        return create(bytes, Charset.forEncodingName(charset));
    }

    static String create(byte[] bytes, int offset, int count, String charset)
            throws UnsupportedEncodingException {
        return create(bytes, offset, count, Charset.forEncodingName(charset));
    }

    public static String valueOf(Object object) {
        return object == null ? "null" : object.toString();
    }

    public static String valueOf(boolean value) {
        return value ? "true" : "false";
    }

    @Native("text.from_char")
    public static native String valueOf(char value);

    public static String valueOf(int value) {
        return Machine.digits(value, 10);
    }

    public static String valueOf(long value) {
        return Machine.digits(value, 10);
    }

    @Native("number.float_text")
    public static native String valueOf(float value);

    @Native("number.double_text")
    public static native String valueOf(double value);

    public static String valueOf(char[] chars) {
        return Text.of(chars, 0, chars.length);
    }

    public static String valueOf(char[] chars, int offset, int count) {
        return Text.of(chars, offset, count);
    }

    public static String copyValueOf(char[] chars) {
        return valueOf(chars);
    }

    public static String copyValueOf(char[] chars, int offset, int count) {
        return Text.of(chars, offset, count);
    }

    public static String format(String format, Object... arguments) {
        return new Formatter().format(format, arguments).toString();
    }

    public static String format(Locale locale, String format, Object... arguments) {
        return new Formatter(locale).format(format, arguments).toString();
    }

    public static String join(CharSequence separator, CharSequence... parts) {
        String[] texts = new String[parts.length];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = valueOf(parts[i]);
        }
        return Text.join(texts, texts.length, separator.toString());
    }

    public static String join(CharSequence separator, Iterable<? extends CharSequence> parts) {
        StringJoiner joiner = new StringJoiner(separator);
        for (CharSequence part : parts) {
            joiner.add(part);
        }
        return joiner.toString();
    }

    @Override
    @Intrinsic("length")
    public native int length();

    @Override
    @Intrinsic("element")
    public native char charAt(int index);

    @Override
    public boolean isEmpty() {
        return length() == 0;
    }

    public boolean isBlank() {
        return stripLeading().isEmpty();
    }

    public int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public int codePointBefore(int index) {
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    @Native("text.copy_chars")
    public native void getChars(int begin, int end, char[] target, int at);

    public char[] toCharArray() {
        char[] chars = new char[length()];
        Text.write(this, chars, 0);
        return chars;
    }

    public void getBytes(int begin, int end, byte[] target, int at) {
        RawText.copyLowBytes(substring(begin, end), target, at);
    }

    public byte[] getBytes() {
        return Text.encode(this, Text.UTF_8);
    }

    public byte[] getBytes(Charset charset) {
        return charset.encodeText(this);
    }

    public byte[] getBytes(String charset) throws UnsupportedEncodingException {
        return getBytes(Charset.forEncodingName(charset));
    }

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof String && hasSameText((String) other);
    }

    /** Here and below, a look at one unit settles most cases for less than a native call costs. */
    private boolean hasSameText(String other) {
        int last = length() - 1;
        return length() == other.length()
                && (last < 0 || charAt(last) == other.charAt(last) && (last == 0 || hasSameUnits(other)));
    }

    @Native("text.equals")
    private native boolean hasSameUnits(String other);

    public boolean equalsIgnoreCase(String other) {
        return other != null && length() == other.length() && compareToIgnoreCase(other) == 0;
    }

    public boolean contentEquals(CharSequence other) {
        return length() == other.length() && CharSequence.compare(this, other) == 0;
    }

    public boolean contentEquals(StringBuffer other) {
        return hasSameUnits(other.toString());
    }

    @Override
    public int hashCode() {
        int known = hash;
        return known != 0 ? known : (hash = computeHash());
    }

    @Native("text.hash")
    private native int computeHash();

    @Override
    public int compareTo(String other) {
        int difference = length() == 0 || other.length() == 0 ? 0 : charAt(0) - other.charAt(0);
        return difference != 0 ? difference : compareUnits(other);
    }

    @Native("text.compare")
    private native int compareUnits(String other);

    @Native("text.compare_ignoring_case")
    public native int compareToIgnoreCase(String other);

    public boolean regionMatches(int offset, String other, int otherOffset, int count) {
        return regionMatches(false, offset, other, otherOffset, count);
    }

    public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
        if (other == null && !ignoreCase) {
            throw new NullPointerException();
        }
        if (offset < 0 || otherOffset < 0 || offset > (long) length() - count
                || otherOffset > (long) other.length() - count) {
            return false;
        }
        if (count <= 0) {
            return true;
        }
        String part = other.substring(otherOffset, otherOffset + count);
        return ignoreCase ? substring(offset, offset + count).equalsIgnoreCase(part) : startsWith(part, offset);
    }

    @Native("text.has_at")
    public native boolean startsWith(String prefix, int offset);

    public boolean startsWith(String prefix) {
        return prefix.length() == 0 || length() > 0 && charAt(0) == prefix.charAt(0) && startsWith(prefix, 0);
    }

    public boolean endsWith(String suffix) {
        return startsWith(suffix, length() - suffix.length());
    }

    public boolean contains(CharSequence part) {
        return indexOf(part.toString(), 0) >= 0;
    }

    public int indexOf(int codePoint) {
        if (length() > SHORT || codePoint > 0xffff) {
            return indexOf(codePoint, 0);
        }
        for (int i = 0; i < length(); i++) {
            if (charAt(i) == codePoint) {
                return i;
            }
        }
        return -1;
    }

    @Native("text.find_char")
    public native int indexOf(int codePoint, int from);

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    @Native("text.find")
    public native int indexOf(String part, int from);

    public int lastIndexOf(int codePoint) {
        return lastIndexOf(codePoint, length());
    }

    @Native("text.find_last_char")
    public native int lastIndexOf(int codePoint, int from);

    public int lastIndexOf(String part) {
        return lastIndexOf(part, length());
    }

    @Native("text.find_last")
    public native int lastIndexOf(String part, int from);

    public String substring(int begin) {
        return substring(begin, length());
    }

    /** An empty part is the literal, as in the JDK, because programs compare it with {@code ==}. */
    public String substring(int begin, int end) {
        return begin == end && begin >= 0 && end <= length() ? "" : slice(begin, end);
    }

    @Native("text.slice")
    private native String slice(int begin, int end);

    @Override
    public CharSequence subSequence(int begin, int end) {
        return substring(begin, end);
    }

    @Native("text.concat")
    public native String concat(String other);

    @Native("text.repeat")
    public native String repeat(int count);

    @Native("text.replace_char")
    public native String replace(char old, char replacement);

    public String replace(CharSequence old, CharSequence replacement) {
        return replaceText(old.toString(), replacement.toString());
    }

    @Native("text.replace")
    private native String replaceText(String old, String replacement);

    public boolean matches(String regex) {
        return Pattern.matches(regex, this);
    }

    public String replaceAll(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String[] split(String regex) {
        return split(regex, 0);
    }

    public String[] split(String regex, int limit) {
        return Pattern.compile(regex).split(this, limit);
    }

    /** By the rules that all languages share. */
    @Native("text.to_lower")
    native String lowerCase();

    public String toLowerCase() {
        return CaseRules.special == null ? lowerCase() : CaseRules.special.lower(this);
    }

    public String toLowerCase(Locale locale) {
        return LocaleCase.lower(this, locale);
    }

    /** By the rules that all languages share. */
    @Native("text.to_upper")
    native String upperCase();

    public String toUpperCase() {
        return CaseRules.special == null ? upperCase() : CaseRules.special.upper(this);
    }

    public String toUpperCase(Locale locale) {
        return LocaleCase.upper(this, locale);
    }

    public String trim() {
        int begin = 0;
        int end = length();
        while (begin < end && charAt(begin) <= ' ') {
            begin++;
        }
        while (begin < end && charAt(end - 1) <= ' ') {
            end--;
        }
        return substring(begin, end);
    }

    public String strip() {
        return stripLeading().stripTrailing();
    }

    public String stripLeading() {
        int begin = 0;
        while (begin < length() && Character.isWhitespace(charAt(begin))) {
            begin++;
        }
        return substring(begin);
    }

    public String stripTrailing() {
        int end = length();
        while (end > 0 && Character.isWhitespace(charAt(end - 1))) {
            end--;
        }
        return substring(0, end);
    }

    public Stream<String> lines() {
        return TextBlocks.lines(this).stream();
    }

    public String indent(int count) {
        return TextBlocks.indent(this, count);
    }

    public String stripIndent() {
        return TextBlocks.stripIndent(this);
    }

    public String translateEscapes() {
        return TextBlocks.translateEscapes(this);
    }

    public String formatted(Object... arguments) {
        return format(this, arguments);
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(this);
    }

    @Native("text.intern")
    public native String intern();

    @Override
    public String toString() {
        return this;
    }

    private static final class CaseInsensitiveOrder implements Comparator<String>, Serializable {
        @Override
        public int compare(String a, String b) {
            return a.compareToIgnoreCase(b);
        }
    }
}
