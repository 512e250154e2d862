package java.lang;

import java.io.Serializable;
import java.util.Objects;
import mvm.Ranges;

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

    public static final byte DIRECTIONALITY_UNDEFINED = -1;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT = 0;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT = 1;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC = 2;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER = 3;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR = 4;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR = 5;
    public static final byte DIRECTIONALITY_ARABIC_NUMBER = 6;
    public static final byte DIRECTIONALITY_COMMON_NUMBER_SEPARATOR = 7;
    public static final byte DIRECTIONALITY_NONSPACING_MARK = 8;
    public static final byte DIRECTIONALITY_BOUNDARY_NEUTRAL = 9;
    public static final byte DIRECTIONALITY_PARAGRAPH_SEPARATOR = 10;
    public static final byte DIRECTIONALITY_SEGMENT_SEPARATOR = 11;
    public static final byte DIRECTIONALITY_WHITESPACE = 12;
    public static final byte DIRECTIONALITY_OTHER_NEUTRALS = 13;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING = 14;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE = 15;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING = 16;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE = 17;
    public static final byte DIRECTIONALITY_POP_DIRECTIONAL_FORMAT = 18;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE = 19;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE = 20;
    public static final byte DIRECTIONALITY_FIRST_STRONG_ISOLATE = 21;
    public static final byte DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE = 22;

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

    public static int getType(char c) {
        return getType((int) c);
    }

    private static boolean hasTypeIn(int c, int first, int last) {
        int type = getType(c);
        return type >= first && type <= last;
    }

    public static boolean isDigit(int c) {
        return c < ASCII_END ? c >= '0' && c <= '9' : getType(c) == DECIMAL_DIGIT_NUMBER;
    }

    public static boolean isDigit(char c) {
        return isDigit((int) c);
    }

    public static boolean isLetter(int c) {
        return c < ASCII_END ? (c | 32) >= 'a' && (c | 32) <= 'z' : hasTypeIn(c, UPPERCASE_LETTER, OTHER_LETTER);
    }

    public static boolean isLetter(char c) {
        return isLetter((int) c);
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    public static boolean isLetterOrDigit(char c) {
        return isLetterOrDigit((int) c);
    }

    public static boolean isAlphabetic(int c) {
        return c < ASCII_END ? isLetter(c) : hasAlphabeticProperty(c);
    }

    public static boolean isUpperCase(int c) {
        return c < ASCII_END ? c >= 'A' && c <= 'Z' : hasUppercaseProperty(c);
    }

    public static boolean isUpperCase(char c) {
        return isUpperCase((int) c);
    }

    public static boolean isLowerCase(int c) {
        return c < ASCII_END ? c >= 'a' && c <= 'z' : hasLowercaseProperty(c);
    }

    public static boolean isLowerCase(char c) {
        return isLowerCase((int) c);
    }

    public static boolean isTitleCase(int c) {
        return getType(c) == TITLECASE_LETTER;
    }

    public static boolean isTitleCase(char c) {
        return isTitleCase((int) c);
    }

    public static boolean isDefined(int c) {
        return getType(c) != UNASSIGNED;
    }

    public static boolean isDefined(char c) {
        return isDefined((int) c);
    }

    public static boolean isSpaceChar(int c) {
        return hasTypeIn(c, SPACE_SEPARATOR, PARAGRAPH_SEPARATOR);
    }

    public static boolean isSpaceChar(char c) {
        return isSpaceChar((int) c);
    }

    public static boolean isISOControl(int c) {
        return c >= 0 && c < 0x20 || c >= 0x7f && c < 0xa0;
    }

    public static boolean isISOControl(char c) {
        return isISOControl((int) c);
    }

    public static boolean isIdentifierIgnorable(int c) {
        return isISOControl(c) ? !isWhitespace(c) : c >= ASCII_END && getType(c) == FORMAT;
    }

    public static boolean isIdentifierIgnorable(char c) {
        return isIdentifierIgnorable((int) c);
    }

    @Native("character.starts_identifier")
    public static native boolean isUnicodeIdentifierStart(int c);

    public static boolean isUnicodeIdentifierStart(char c) {
        return isUnicodeIdentifierStart((int) c);
    }

    @Native("character.continues_identifier")
    public static native boolean isUnicodeIdentifierPart(int c);

    public static boolean isUnicodeIdentifierPart(char c) {
        return isUnicodeIdentifierPart((int) c);
    }

    @Native("character.is_ideographic")
    public static native boolean isIdeographic(int c);

    @Native("character.is_mirrored")
    public static native boolean isMirrored(int c);

    public static boolean isMirrored(char c) {
        return isMirrored((int) c);
    }

    public static byte getDirectionality(int c) {
        return (byte) UnicodeData.directionality(c);
    }

    public static byte getDirectionality(char c) {
        return getDirectionality((int) c);
    }

    public static String getName(int c) {
        return UnicodeData.nameOf(c);
    }

    public static int codePointOf(String name) {
        return UnicodeData.named(name);
    }

    public static boolean isJavaIdentifierStart(int c) {
        if (c < ASCII_END) {
            return isLetter(c) || c == '_' || c == '$';
        }
        int type = getType(c);
        return isLetter(c) || type == LETTER_NUMBER || type == CURRENCY_SYMBOL || type == CONNECTOR_PUNCTUATION;
    }

    public static boolean isJavaIdentifierStart(char c) {
        return isJavaIdentifierStart((int) c);
    }

    public static boolean isJavaIdentifierPart(int c) {
        boolean isMark = c >= ASCII_END && (getType(c) == NON_SPACING_MARK || getType(c) == COMBINING_SPACING_MARK);
        return isJavaIdentifierStart(c) || isDigit(c) || isMark || isIdentifierIgnorable(c);
    }

    public static boolean isJavaIdentifierPart(char c) {
        return isJavaIdentifierPart((int) c);
    }

    public static boolean isJavaLetter(char c) {
        return isJavaIdentifierStart(c);
    }

    public static boolean isJavaLetterOrDigit(char c) {
        return isJavaIdentifierPart(c);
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

    public static boolean isWhitespace(char c) {
        return isWhitespace((int) c);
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
        if (upper < ASCII_END) {
            return upper;
        }
        boolean isGeorgian = c >= 0x10d0 && c <= 0x10ff;
        return isGeorgian ? c : isTitleCase(upper + 1) && toUpperCase(upper + 1) == upper ? upper + 1 : upper;
    }

    public static char toTitleCase(char c) {
        return (char) toTitleCase((int) c);
    }

    public static int digit(int c, int radix) {
        int value = c >= '0' && c <= '9' ? c - '0' : IntegerSyntax.digitValue(c);
        return value < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? value : -1;
    }

    public static int digit(char c, int radix) {
        return digit((int) c, radix);
    }

    public static int getNumericValue(int c) {
        int digit = digit(c, MAX_RADIX);
        return digit >= 0 || c < ASCII_END ? digit : NumericValues.of(c);
    }

    public static int getNumericValue(char c) {
        return getNumericValue((int) c);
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
        return (char) (MIN_HIGH_SURROGATE + (codePoint - MIN_SUPPLEMENTARY_CODE_POINT >>> 10));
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
        for (int i = units.length - 1; i >= 0; i--) {
            target[at + i] = units[i];
        }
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
        if (index >= limit || limit < 0 || limit > chars.length) {
            throw new IndexOutOfBoundsException();
        }
        return index + 1 < limit ? codePointAt(chars, index) : chars[index];
    }

    public static int codePointBefore(char[] chars, int index) {
        char unit = chars[index - 1];
        return index > 1 && isSurrogatePair(chars[index - 2], unit) ? toCodePoint(chars[index - 2], unit) : unit;
    }

    public static int codePointBefore(char[] chars, int index, int start) {
        if (index <= start || start < 0 || start >= chars.length) {
            throw new IndexOutOfBoundsException();
        }
        return index - 1 > start ? codePointBefore(chars, index) : chars[index - 1];
    }

    public static int codePointCount(char[] chars, int offset, int count) {
        Ranges.checkSlice(offset, count, chars.length);
        return codePointCount(String.valueOf(chars, offset, count), 0, count);
    }

    public static int offsetByCodePoints(char[] chars, int start, int count, int index, int offset) {
        Ranges.checkSlice(start, count, chars.length);
        return start + offsetByCodePoints(String.valueOf(chars, start, count), index - start, offset);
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
        int length = text.length();
        for (; offset > 0 && index >= 0 && index < length; offset--) {
            index += charCount(codePointAt(text, index));
        }
        for (; offset < 0 && index > 0 && index <= length; offset++) {
            index -= charCount(codePointBefore(text, index));
        }
        if (offset != 0 || index < 0 || index > length) {
            throw new IndexOutOfBoundsException();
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

    /** A named set of characters. */
    public static class Subset {
        private final String name;

        protected Subset(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        @Override
        public final boolean equals(Object other) {
            return this == other;
        }

        @Override
        public final int hashCode() {
            return super.hashCode();
        }

        @Override
        public final String toString() {
            return name;
        }
    }

    /** One of the ranges into which Unicode is divided. */
    public static final class UnicodeBlock extends Subset implements NamedBlocks {
        UnicodeBlock(String identifier) {
            super(identifier);
        }

        public static UnicodeBlock of(char c) {
            return of((int) c);
        }

        public static UnicodeBlock of(int c) {
            return UnicodeData.blockOf(c);
        }

        public static UnicodeBlock forName(String name) {
            return UnicodeData.blockNamed(name);
        }
    }

    /** A writing system. */
    public enum UnicodeScript {
        COMMON, LATIN, GREEK, CYRILLIC, ARMENIAN, HEBREW, ARABIC, SYRIAC, THAANA, DEVANAGARI, BENGALI, GURMUKHI,
        GUJARATI, ORIYA, TAMIL, TELUGU, KANNADA, MALAYALAM, SINHALA, THAI, LAO, TIBETAN, MYANMAR, GEORGIAN, HANGUL,
        ETHIOPIC, CHEROKEE, CANADIAN_ABORIGINAL, OGHAM, RUNIC, KHMER, MONGOLIAN, HIRAGANA, KATAKANA, BOPOMOFO, HAN,
        YI, OLD_ITALIC, GOTHIC, DESERET, INHERITED, TAGALOG, HANUNOO, BUHID, TAGBANWA, LIMBU, TAI_LE, LINEAR_B,
        UGARITIC, SHAVIAN, OSMANYA, CYPRIOT, BRAILLE, BUGINESE, COPTIC, NEW_TAI_LUE, GLAGOLITIC, TIFINAGH,
        SYLOTI_NAGRI, OLD_PERSIAN, KHAROSHTHI, BALINESE, CUNEIFORM, PHOENICIAN, PHAGS_PA, NKO, SUNDANESE, BATAK,
        LEPCHA, OL_CHIKI, VAI, SAURASHTRA, KAYAH_LI, REJANG, LYCIAN, CARIAN, LYDIAN, CHAM, TAI_THAM, TAI_VIET,
        AVESTAN, EGYPTIAN_HIEROGLYPHS, SAMARITAN, MANDAIC, LISU, BAMUM, JAVANESE, MEETEI_MAYEK, IMPERIAL_ARAMAIC,
        OLD_SOUTH_ARABIAN, INSCRIPTIONAL_PARTHIAN, INSCRIPTIONAL_PAHLAVI, OLD_TURKIC, BRAHMI, KAITHI,
        MEROITIC_HIEROGLYPHS, MEROITIC_CURSIVE, SORA_SOMPENG, CHAKMA, SHARADA, TAKRI, MIAO, CAUCASIAN_ALBANIAN,
        BASSA_VAH, DUPLOYAN, ELBASAN, GRANTHA, PAHAWH_HMONG, KHOJKI, LINEAR_A, MAHAJANI, MANICHAEAN, MENDE_KIKAKUI,
        MODI, MRO, OLD_NORTH_ARABIAN, NABATAEAN, PALMYRENE, PAU_CIN_HAU, OLD_PERMIC, PSALTER_PAHLAVI, SIDDHAM,
        KHUDAWADI, TIRHUTA, WARANG_CITI, AHOM, ANATOLIAN_HIEROGLYPHS, HATRAN, MULTANI, OLD_HUNGARIAN, SIGNWRITING,
        ADLAM, BHAIKSUKI, MARCHEN, NEWA, OSAGE, TANGUT, MASARAM_GONDI, NUSHU, SOYOMBO, ZANABAZAR_SQUARE,
        HANIFI_ROHINGYA, OLD_SOGDIAN, SOGDIAN, DOGRA, GUNJALA_GONDI, MAKASAR, MEDEFAIDRIN, ELYMAIC, NANDINAGARI,
        NYIAKENG_PUACHUE_HMONG, WANCHO, YEZIDI, CHORASMIAN, DIVES_AKURU, KHITAN_SMALL_SCRIPT, UNKNOWN;

        public static UnicodeScript of(int c) {
            return valueOf(UnicodeData.scriptOf(c));
        }

        public static UnicodeScript forName(String name) {
            return valueOf(UnicodeData.scriptNamed(name));
        }
    }
}
