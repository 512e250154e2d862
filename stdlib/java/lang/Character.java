package java.lang;

import java.io.Serializable;

/** A boxed {@code char}, and the Unicode properties of code points. ASCII is decided here, the rest by natives. */
public final class Character implements Serializable, Comparable<Character> {
    public static final char MIN_VALUE = 0;
    public static final char MAX_VALUE = 0xffff;
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final Class<Character> TYPE = char.class;
    public static final char MIN_HIGH_SURROGATE = 0xd800;
    public static final char MAX_HIGH_SURROGATE = 0xdbff;
    public static final char MIN_LOW_SURROGATE = 0xdc00;
    public static final char MAX_LOW_SURROGATE = 0xdfff;
    public static final char MIN_SURROGATE = MIN_HIGH_SURROGATE;
    public static final char MAX_SURROGATE = MAX_LOW_SURROGATE;
    public static final int MIN_CODE_POINT = 0;
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final int MAX_CODE_POINT = 0x10ffff;

    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte LOWERCASE_LETTER = 2;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte MODIFIER_LETTER = 4;
    public static final byte OTHER_LETTER = 5;
    public static final byte NON_SPACING_MARK = 6;
    public static final byte ENCLOSING_MARK = 7;
    public static final byte COMBINING_SPACING_MARK = 8;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte LETTER_NUMBER = 10;
    public static final byte OTHER_NUMBER = 11;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte LINE_SEPARATOR = 13;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte CONTROL = 15;
    public static final byte FORMAT = 16;
    public static final byte PRIVATE_USE = 18;
    public static final byte SURROGATE = 19;
    public static final byte DASH_PUNCTUATION = 20;
    public static final byte START_PUNCTUATION = 21;
    public static final byte END_PUNCTUATION = 22;
    public static final byte CONNECTOR_PUNCTUATION = 23;
    public static final byte OTHER_PUNCTUATION = 24;
    public static final byte MATH_SYMBOL = 25;
    public static final byte CURRENCY_SYMBOL = 26;
    public static final byte MODIFIER_SYMBOL = 27;
    public static final byte OTHER_SYMBOL = 28;
    public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
    public static final byte FINAL_QUOTE_PUNCTUATION = 30;

    private static final int ASCII_END = 128;

    private final char value;

    public Character(char value) {
        this.value = value;
    }

    public static Character valueOf(char value) {
        return value < ASCII_END ? Shared.BOXES[value] : new Character(value);
    }

    public static String toString(char value) {
        return String.valueOf(value);
    }

    public static String toString(int codePoint) {
        return String.valueOf(toChars(codePoint));
    }

    public static int hashCode(char value) {
        return value;
    }

    public static int compare(char a, char b) {
        return a - b;
    }

    @Native("character.category")
    public static native int getType(int c);

    private static boolean hasTypeIn(int c, int first, int last) {
        int type = getType(c);
        return type >= first && type <= last;
    }

    public static boolean isDigit(int c) {
        return c < ASCII_END ? c >= '0' && c <= '9' : getType(c) == DECIMAL_DIGIT_NUMBER;
    }

    public static boolean isLetter(int c) {
        return c < ASCII_END ? (c | 32) >= 'a' && (c | 32) <= 'z' : hasTypeIn(c, UPPERCASE_LETTER, OTHER_LETTER);
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    public static boolean isAlphabetic(int c) {
        return c < ASCII_END ? isLetter(c) : hasAlphabeticProperty(c);
    }

    public static boolean isUpperCase(int c) {
        return c < ASCII_END ? c >= 'A' && c <= 'Z' : hasUppercaseProperty(c);
    }

    public static boolean isLowerCase(int c) {
        return c < ASCII_END ? c >= 'a' && c <= 'z' : hasLowercaseProperty(c);
    }

    public static boolean isTitleCase(int c) {
        return getType(c) == TITLECASE_LETTER;
    }

    public static boolean isDefined(int c) {
        return getType(c) != UNASSIGNED;
    }

    public static boolean isSpaceChar(int c) {
        return hasTypeIn(c, SPACE_SEPARATOR, PARAGRAPH_SEPARATOR);
    }

    public static boolean isISOControl(int c) {
        return c >= 0 && c < 0x20 || c >= 0x7f && c < 0xa0;
    }

    public static boolean isIdentifierIgnorable(int c) {
        return isISOControl(c) && !isWhitespace(c) || getType(c) == FORMAT;
    }

    public static boolean isUnicodeIdentifierStart(int c) {
        return isLetter(c) || getType(c) == LETTER_NUMBER;
    }

    public static boolean isUnicodeIdentifierPart(int c) {
        return hasTypeIn(c, UPPERCASE_LETTER, LETTER_NUMBER) && getType(c) != ENCLOSING_MARK
                || getType(c) == CONNECTOR_PUNCTUATION || isIdentifierIgnorable(c);
    }

    public static boolean isJavaIdentifierStart(int c) {
        return isUnicodeIdentifierStart(c) || getType(c) == CURRENCY_SYMBOL || getType(c) == CONNECTOR_PUNCTUATION;
    }

    public static boolean isJavaIdentifierPart(int c) {
        return isUnicodeIdentifierPart(c) || getType(c) == CURRENCY_SYMBOL;
    }

    public static boolean isValidCodePoint(int c) {
        return c >= 0 && c <= MAX_CODE_POINT;
    }

    public static boolean isBmpCodePoint(int c) {
        return c >= 0 && c <= MAX_VALUE;
    }

    public static boolean isSupplementaryCodePoint(int c) {
        return c > MAX_VALUE && c <= MAX_CODE_POINT;
    }

    public static boolean isWhitespace(int c) {
        if (c < ASCII_END) {
            return c <= ' ' && (c >= 0x1c || c >= '\t' && c <= '\r');
        }
        boolean noBreak = c == 0xa0 || c == 0x2007 || c == 0x202f;
        return !noBreak && isSpaceChar(c);
    }

    public static boolean isSpace(char c) {
        return " \t\n\f\r".indexOf(c) >= 0;
    }

    public static int toUpperCase(int c) {
        return c >= ASCII_END ? upper(c) : c >= 'a' && c <= 'z' ? c - 32 : c;
    }

    public static char toUpperCase(char c) {
        return (char) toUpperCase((int) c);
    }

    public static int toLowerCase(int c) {
        return c >= ASCII_END ? lower(c) : c >= 'A' && c <= 'Z' ? c + 32 : c;
    }

    public static char toLowerCase(char c) {
        return (char) toLowerCase((int) c);
    }

    /** The title case of a digraph such as U+01C4 lies between its upper and its lower case. */
    public static int toTitleCase(int c) {
        int upper = toUpperCase(c);
        return isTitleCase(upper + 1) && toUpperCase(upper + 1) == upper ? upper + 1 : upper;
    }

    public static char toTitleCase(char c) {
        return (char) toTitleCase((int) c);
    }

    public static int digit(int c, int radix) {
        int value = c >= '0' && c <= '9' ? c - '0' : IntegerSyntax.digitValue(c);
        return value < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? value : -1;
    }

    public static int getNumericValue(int c) {
        return digit(c, MAX_RADIX);
    }

    public static char forDigit(int digit, int radix) {
        if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) {
            return 0;
        }
        return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
    }

    public static char reverseBytes(char c) {
        return (char) (c << 8 | c >> 8);
    }

    public static boolean isSurrogate(char c) {
        return c >= MIN_SURROGATE && c <= MAX_SURROGATE;
    }

    public static boolean isHighSurrogate(char c) {
        return c >= MIN_HIGH_SURROGATE && c <= MAX_HIGH_SURROGATE;
    }

    public static boolean isLowSurrogate(char c) {
        return c >= MIN_LOW_SURROGATE && c <= MAX_LOW_SURROGATE;
    }

    public static boolean isSurrogatePair(char high, char low) {
        return isHighSurrogate(high) && isLowSurrogate(low);
    }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + (codePoint - MIN_SUPPLEMENTARY_CODE_POINT >> 10));
    }

    public static char lowSurrogate(int codePoint) {
        return (char) (MIN_LOW_SURROGATE + (codePoint & 0x3ff));
    }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + (high - MIN_HIGH_SURROGATE << 10) + low - MIN_LOW_SURROGATE;
    }

    public static int charCount(int codePoint) {
        return codePoint > MAX_VALUE ? 2 : 1;
    }

    public static char[] toChars(int codePoint) {
        if (isBmpCodePoint(codePoint)) {
            return new char[] {(char) codePoint};
        }
        if (!isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException(
                    "Not a valid Unicode code point: 0x" + Integer.toHexString(codePoint).toUpperCase());
        }
        return new char[] {highSurrogate(codePoint), lowSurrogate(codePoint)};
    }

    public static int toChars(int codePoint, char[] target, int at) {
        char[] units = toChars(codePoint);
        System.arraycopy(units, 0, target, at, units.length);
        return units.length;
    }

    public static int codePointAt(CharSequence text, int index) {
        char unit = text.charAt(index);
        boolean pair = isHighSurrogate(unit) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1));
        return pair ? toCodePoint(unit, text.charAt(index + 1)) : unit;
    }

    public static int codePointAt(char[] chars, int index) {
        boolean pair = index + 1 < chars.length && isSurrogatePair(chars[index], chars[index + 1]);
        return pair ? toCodePoint(chars[index], chars[index + 1]) : chars[index];
    }

    public static int codePointAt(char[] chars, int index, int limit) {
        return codePointAt(String.valueOf(chars, index, Math.min(2, limit - index)), 0);
    }

    public static int codePointBefore(char[] chars, int index) {
        int start = Math.max(0, index - 2);
        return codePointBefore(String.valueOf(chars, start, index - start), index - start);
    }

    public static int codePointCount(char[] chars, int offset, int count) {
        return codePointCount(String.valueOf(chars, offset, count), 0, count);
    }

    public static int codePointBefore(CharSequence text, int index) {
        char unit = text.charAt(index - 1);
        boolean pair = index > 1 && isSurrogatePair(text.charAt(index - 2), unit);
        return pair ? toCodePoint(text.charAt(index - 2), unit) : unit;
    }

    public static int codePointCount(CharSequence text, int begin, int end) {
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        int count = end - begin;
        for (int i = begin + 1; i < end; i++) {
            if (isSurrogatePair(text.charAt(i - 1), text.charAt(i))) {
                count--;
            }
        }
        return count;
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        for (; offset > 0; offset--) {
            index += charCount(codePointAt(text, index));
        }
        for (; offset < 0; offset++) {
            index -= charCount(codePointBefore(text, index));
        }
        return index;
    }

    public char charValue() {
        return value;
    }

    @Override
    public int compareTo(Character other) {
        return value - other.value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Character && value == ((Character) other).value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }

    @Native("character.is_alphabetic")
    private static native boolean hasAlphabeticProperty(int c);

    @Native("character.is_upper")
    private static native boolean hasUppercaseProperty(int c);

    @Native("character.is_lower")
    private static native boolean hasLowercaseProperty(int c);

    @Native("character.to_upper")
    private static native int upper(int c);

    @Native("character.to_lower")
    private static native int lower(int c);

    private static final class Shared {
        static final Character[] BOXES = new Character[ASCII_END];

        static {
            for (char c = 0; c < ASCII_END; c++) {
                BOXES[c] = new Character(c);
            }
        }
    }
}
