package java.util;

import java.time.temporal.TemporalAccessor;
import mvm.FormatsAsTime;
import mvm.FormatsItself;
import mvm.Machine;
import mvm.Text;
import mvm.text.Conventions;
import mvm.time.TimeConversion;

/** One {@code %} specifier of a format string, with the plain text before it. The last of a chain is only text. */
final class FormatSpecifier {
    /** A flag's bit is its position here. */
    private static final String FLAGS = "-#+ 0,(<";
    private static final int LEFT = 1;
    private static final int ALTERNATE = 2;
    private static final int PLUS = 4;
    private static final int SPACE = 8;
    private static final int ZEROS = 16;
    private static final int GROUPS = 32;
    private static final int PARENTHESES = 64;
    private static final int PREVIOUS = 128;
    private static final int SIGNS = PLUS | SPACE | PARENTHESES;
    private static final int NUMERIC = SIGNS | ZEROS | GROUPS;
    private static final int ABSENT = -1;
    private static final int TOO_LARGE = Integer.MIN_VALUE;

    final String format;
    String textBefore;
    FormatSpecifier next;

    private int end;
    /** The number before the {@code $}. */
    private int index;
    private int argument;
    private int flags;
    private int width;
    private int precision = ABSENT;
    private boolean upperCase;
    /** In lower case. */
    private char conversion;
    private char timeField;

    private FormatSpecifier(String format) {
        this.format = format;
    }

    static FormatSpecifier parseAll(String format) {
        FormatSpecifier first = new FormatSpecifier(format);
        FormatSpecifier last = first;
        int at = 0;
        int ordinary = 0;
        int previous = ABSENT;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            last.textBefore = format.substring(at, percent);
            at = last.parse(percent);
            if (last.conversion != '%' && last.conversion != 'n') {
                previous = last.has(PREVIOUS) ? previous : last.index > 0 ? last.index - 1 : ordinary++;
                last.argument = previous;
            }
            last = last.next = new FormatSpecifier(format);
        }
        last.textBefore = format.substring(at);
        return first;
    }

    /** Gives the index after the specifier. */
    private int parse(int percent) {
        end = percent + 1;
        index = number();
        if (index == ABSENT || !skip('$')) {
            index = ABSENT;
            end = percent + 1;
        }
        int repeated = 0;
        for (int flag = FLAGS.indexOf(peek()); flag >= 0; flag = FLAGS.indexOf(peek())) {
            repeated = repeated == 0 ? flags & 1 << flag : repeated;
            flags |= 1 << flag;
            end++;
        }
        width = number();
        boolean malformed = skip('.') && (precision = number()) == ABSENT;
        char letter = peek();
        upperCase = letter >= 'A' && letter <= 'Z';
        conversion = upperCase ? (char) (letter + 32) : letter;
        if (malformed || letter != '%' && (conversion < 'a' || conversion > 'z')) {
            end = percent + 1;
            throw new UnknownFormatConversionException(end < format.length() ? String.valueOf(peek()) : "%");
        }
        end++;
        if (conversion == 't' && (peek() == '%' || (peek() | 32) >= 'a' && (peek() | 32) <= 'z')) {
            timeField = format.charAt(end++);
        }
        if (index == 0 || index == TOO_LARGE) {
            throw new IllegalFormatArgumentIndexException(index == TOO_LARGE);
        }
        if (repeated != 0) {
            throw new DuplicateFormatFlagsException(flagText(repeated));
        }
        if (width == TOO_LARGE) {
            throw new IllegalFormatWidthException(width);
        }
        if (precision == TOO_LARGE) {
            throw new IllegalFormatPrecisionException(precision);
        }
        if (timeField == 0 && "bBhHsScCdoxXeEfgGaA%n".indexOf(letter) < 0) {
            throw new UnknownFormatConversionException(String.valueOf(letter));
        }
        check();
        return end;
    }

    private char peek() {
        return end < format.length() ? format.charAt(end) : 0;
    }

    private boolean skip(char wanted) {
        boolean found = peek() == wanted;
        end += found ? 1 : 0;
        return found;
    }

    private int number() {
        int value = ABSENT;
        for (; peek() >= '0' && peek() <= '9'; end++) {
            long longer = (value == ABSENT ? 0 : 10L * value) + peek() - '0';
            value = longer < 0 || longer > Integer.MAX_VALUE ? TOO_LARGE : (int) longer;
        }
        return value;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private static String flagText(int flags) {
        String text = "";
        for (int i = 0; i < FLAGS.length(); i++) {
            text = (flags >> i & 1) == 0 ? text : text.concat(FLAGS.substring(i, i + 1));
        }
        return text;
    }

    /** As messages quote it, with its flags in their usual order. */
    private String toText() {
        String numbers = (index > 0 && !has(PREVIOUS) ? index + "$" : "") + (width == ABSENT ? "" : "" + width)
                + (precision == ABSENT ? "" : "." + precision);
        String letters = timeField == 0 ? String.valueOf(format.charAt(end - 1))
                : upperCase ? "T" + String.valueOf(timeField).toUpperCase() : "t" + timeField;
        return "%" + flagText(flags) + numbers + letters;
    }

    /** The order of the checks decides which of several faults is reported. */
    private void check() {
        boolean numeric = "doxefga".indexOf(conversion) >= 0;
        if (precision != ABSENT && "ct%n".indexOf(conversion) >= 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
        if (conversion == 't' && "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc".indexOf(timeField) < 0) {
            throw new UnknownFormatConversionException("t" + timeField);
        }
        if (width != ABSENT && conversion == 'n') {
            throw new IllegalFormatWidthException(width);
        }
        if (conversion == 'n' && flags != 0 || conversion == '%' && has(~LEFT)) {
            throw new IllegalFormatFlagsException(flagText(flags));
        }
        refuse(conversion == 'c' || conversion == 't' ? NUMERIC | ALTERNATE
                : conversion == 'b' || conversion == 'h' ? ALTERNATE : 0);
        if (width == ABSENT && has(numeric ? LEFT | ZEROS : LEFT)) {
            throw new MissingFormatWidthException(toText());
        }
        if (numeric && (has(PLUS) && has(SPACE) || has(LEFT) && has(ZEROS))) {
            throw new IllegalFormatFlagsException(flagText(flags & LEFT) + (upperCase ? "^" : "")
                    + flagText(flags & ~LEFT));
        }
        if (precision != ABSENT && "dox".indexOf(conversion) >= 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
        switch (conversion) {
            case 'd', 'g' -> refuse(ALTERNATE);
            case 'o', 'x', 'e' -> refuse(GROUPS);
            case 'a' -> refuse(has(PARENTHESES) ? PARENTHESES : GROUPS);
            case 's', 'b', 'h' -> refuse(NUMERIC);
            default -> {}
        }
    }

    private void refuse(int unsuitable) {
        int present = flags & unsuitable;
        if (present != 0) {
            throw new FormatFlagsConversionMismatchException(flagText(present & -present), letter());
        }
    }

    /** The conventions are null for a null locale. */
    String apply(Object[] arguments, Conventions conventions, Formatter formatter) {
        if (conversion == 'n') {
            return "\n";
        }
        if (conversion == '%') {
            return pad("%");
        }
        if (argument < 0 || arguments != null && argument >= arguments.length) {
            throw new MissingFormatArgumentException(toText());
        }
        Object value = arguments == null ? null : arguments[argument];
        if (conversion == 's' && value instanceof Formattable) {
            int passed = (flags & LEFT) | (upperCase ? FormattableFlags.UPPERCASE : 0)
                    | (has(ALTERNATE) ? FormattableFlags.ALTERNATE : 0);
            ((Formattable) value).formatTo(formatter.with(conventions), passed, width, precision);
            return "";
        }
        Conventions locale = conventions == null ? Conventions.US : conventions;
        String text = convert(value, locale);
        if (text == null) {
            throw new IllegalFormatConversionException(letter(), value.getClass());
        }
        return pad(upperCase ? (locale.dottedCapitals ? text.replace('i', '\u0130') : text).toUpperCase() : text);
    }

    private char letter() {
        return conversion == 't' ? timeField : conversion;
    }

    private String pad(String text) {
        if (text.length() >= width) {
            return text;
        }
        return has(LEFT) ? Text.padRight(text, width, ' ') : Text.padLeft(text, width, ' ');
    }

    /** Null if the value is of the wrong class. */
    private String convert(Object value, Conventions locale) {
        if (conversion == 'b') {
            return truncate(value instanceof Boolean ? value.toString() : String.valueOf(value != null));
        }
        refuse(conversion == 's' ? ALTERNATE : 0);
        if (value == null) {
            return truncate("null");
        }
        switch (conversion) {
            case 's':
                String text = value.toString();
                return truncate(text == null ? "null" : text);
            case 'h':
                return truncate(Machine.digits(value.hashCode() & 0xffffffffL, 16));
            case 'c':
                return character(value);
            case 't':
                String time = time(value, locale.tableKey);
                return time == null ? null : locale.withDigits(time);
            default:
                String digits = digits(value);
                return digits == null ? null : decorate(digits, locale);
        }
    }

    private String time(Object value, String locale) {
        if (value instanceof Long millis) {
            return Conventions.inChosenZone == null ? timeInSystemZone(timeField, millis, locale)
                    : Conventions.inChosenZone.apply(millis).formatAsTime(timeField, locale);
        }
        if (value instanceof TemporalAccessor time) {
            return time.query(new TimeConversion(timeField, locale));
        }
        return value instanceof FormatsAsTime time ? time.formatAsTime(timeField, locale) : null;
    }

    private String truncate(String text) {
        return precision != ABSENT && precision < text.length() ? text.substring(0, precision) : text;
    }

    private static String character(Object value) {
        if (value instanceof Character) {
            return value.toString();
        }
        if (!(value instanceof Integer || value instanceof Short || value instanceof Byte)) {
            return null;
        }
        int codePoint = ((Number) value).intValue();
        if (codePoint < 0 || codePoint > Character.MAX_CODE_POINT) {
            throw new IllegalFormatCodePointException(codePoint);
        }
        return new StringBuilder().appendCodePoint(codePoint).toString();
    }

    /** The bare text of a number, with a minus if it is negative. */
    private String digits(Object value) {
        if (value instanceof Integer) {
            return integer(((Integer) value).intValue(), 32);
        }
        if (value instanceof Long) {
            return integer(((Long) value).longValue(), 64);
        }
        if (value instanceof Double || value instanceof Float) {
            return floatingPoint(((Number) value).doubleValue());
        }
        if (value instanceof Short || value instanceof Byte) {
            return integer(((Number) value).intValue(), value instanceof Short ? 16 : 8);
        }
        return value instanceof FormatsItself ? ((FormatsItself) value).formatAs(conversion, precision) : null;
    }

    private String integer(long value, int bits) {
        if (conversion == 'd') {
            return Machine.digits(value, 10);
        }
        if (conversion != 'x' && conversion != 'o') {
            return null;
        }
        refuse(SIGNS);
        return Long.toUnsignedString(value & -1L >>> 64 - bits, conversion == 'x' ? 16 : 8);
    }

    private String floatingPoint(double value) {
        if (conversion == 'd' || conversion == 'x' || conversion == 'o') {
            return null;
        }
        if (value - value != 0) {
            return String.valueOf(value);
        }
        int decimals = precision == ABSENT ? 6 : precision;
        String text = switch (conversion) {
            case 'f' -> fixed(value, decimals);
            case 'e' -> scientific(value, decimals);
            case 'g' -> general(value, decimals == 0 ? 1 : decimals);
            default -> hexadecimal(value < 0 ? -value : value + 0.0);
        };
        return value < 0 || 1 / value < 0 ? "-".concat(text) : text;
    }

    private static String general(double value, int significant) {
        String text = scientific(value, significant - 1);
        int sign = text.indexOf('e') + 1;
        int exponent = 0;
        for (int i = sign + 1; i < text.length(); i++) {
            exponent = 10 * exponent + text.charAt(i) - '0';
        }
        exponent = text.charAt(sign) == '-' ? -exponent : exponent;
        return exponent >= -4 && exponent < significant ? fixed(value, significant - 1 - exponent) : text;
    }

    private String hexadecimal(double magnitude) {
        if (precision == ABSENT) {
            return Double.toHexString(magnitude);
        }
        int decimals = precision == 0 ? 1 : precision;
        int shift = 4 * Math.min(decimals, 13) - Math.getExponent(magnitude);
        String text = Double.toHexString(Math.scalb(Math.rint(Math.scalb(magnitude, shift)), -shift));
        int exponent = text.indexOf('p');
        return Text.padRight(text.substring(0, exponent), "0x1.".length() + decimals, '0') + text.substring(exponent);
    }

    /** Applies the flags and the locale to the bare text of a number. */
    private String decorate(String bare, Conventions locale) {
        if ((flags & (NUMERIC | ALTERNATE)) == 0 && locale.zero == '0' && locale.decimal == '.') {
            return bare;
        }
        if (bare.equals("NaN")) {
            return bare;
        }
        boolean negative = bare.charAt(0) == '-';
        String digits = negative ? bare.substring(1) : bare;
        String before = negative ? (has(PARENTHESES) ? "(" : "-") : has(PLUS) ? "+" : has(SPACE) ? " " : "";
        String after = negative && has(PARENTHESES) ? ")" : "";
        if (digits.equals("Infinity")) {
            return before + digits + after;
        }
        if (conversion == 'a' || conversion == 'x' && has(ALTERNATE)) {
            before = before.concat("0x");
            digits = conversion == 'a' ? digits.substring(2) : digits;
        } else if (conversion == 'o' && has(ALTERNATE)) {
            before = before.concat("0");
        } else if (conversion != 'x' && conversion != 'o') {
            digits = localize(digits, locale);
        }
        if (has(ZEROS)) {
            digits = Text.padLeft(digits, width - before.length() - after.length(), '0');
        }
        return before + ("aox".indexOf(conversion) < 0 ? locale.withDigits(digits) : digits) + after;
    }

    private String localize(String digits, Conventions locale) {
        int whole = 0;
        while (whole < digits.length() && digits.charAt(whole) >= '0' && digits.charAt(whole) <= '9') {
            whole++;
        }
        if (has(ALTERNATE) && !digits.startsWith(".", whole)) {
            digits = digits.substring(0, whole) + "." + digits.substring(whole);
        }
        digits = digits.replace('.', locale.decimal);
        if (!has(GROUPS) || locale.groupSize == 0) {
            return digits;
        }
        StringBuilder grouped = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            if (i > 0 && i < whole && (whole - i) % locale.groupSize == 0) {
                grouped.append(locale.grouping);
            }
            grouped.append(digits.charAt(i));
        }
        return grouped.toString();
    }

    @Native("time.format_millis")
    private static native String timeInSystemZone(char letter, long millis, String locale);

    @Native("number.format_fixed")
    private static native String fixed(double value, int decimals);

    @Native("number.format_scientific")
    private static native String scientific(double value, int decimals);
}
