package java.util;

import java.time.temporal.TemporalAccessor;
import mvm.Machine;
import mvm.Text;
import mvm.text.Conventions;
import mvm.time.ClassicTimes;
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

    final String format;
    String textBefore;
    FormatSpecifier next;

    private int percent;
    private int argument;
    private int flags;
    private int width;
    private int precision;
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
            int[] parts = parse(format, percent);
            last.percent = percent;
            at = parts[1];
            int index = parts[2];
            last.flags = parts[3];
            last.width = parts[4];
            last.precision = parts[5];
            last.conversion = (char) (parts[6] | 32);
            last.upperCase = last.conversion != parts[6];
            last.timeField = (char) parts[7];
            if (parts[0] != 0) {
                throw last.mistake(parts[0], index);
            }
            if (last.conversion != '%' && last.conversion != 'n') {
                previous = last.has(PREVIOUS) ? previous : index > 0 ? index - 1 : ordinary++;
                last.argument = previous;
            }
            last = last.next = new FormatSpecifier(format);
        }
        last.textBefore = format.substring(at);
        return first;
    }

    private IllegalFormatException mistake(int kind, int index) {
        String detail = detail(format, percent);
        return switch (kind) {
            case 1 -> new UnknownFormatConversionException(detail);
            case 2 -> new IllegalFormatArgumentIndexException(index != 0);
            case 3 -> new DuplicateFormatFlagsException(detail);
            case 4 -> new IllegalFormatWidthException(width);
            case 5 -> new IllegalFormatPrecisionException(precision);
            case 6 -> new IllegalFormatFlagsException(detail);
            case 7 -> new MissingFormatWidthException(detail);
            default -> new FormatFlagsConversionMismatchException(detail, letter());
        };
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** For the flags that suit some arguments of a conversion and not others. */
    private void refuse(int unsuitable) {
        for (int i = 0; has(unsuitable); i++) {
            if (has(unsuitable & 1 << i)) {
                throw new FormatFlagsConversionMismatchException(FLAGS.substring(i, i + 1), conversion);
            }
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
            throw new MissingFormatArgumentException(detail(format, percent));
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
        return pad(upperCase ? (locale.dottedCapitals ? text.replace('i', '\u0130') : text).upperCase() : text);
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
                return time == null ? null : localize(time, locale.zero, '.', '\0');
            default:
                String digits = digits(value);
                return digits == null ? null : decorate(digits, locale);
        }
    }

    private String time(Object value, String locale) {
        if (value instanceof Long millis && !ClassicTimes.hasChosenZone) {
            return timeInSystemZone(timeField, millis, locale);
        }
        if (value instanceof TemporalAccessor time) {
            return time.query(new TimeConversion(timeField, locale));
        }
        return ClassicTimes.installed == null ? null : ClassicTimes.installed.format(value, timeField, locale);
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
        return value instanceof Number ? ((Number) value).formatAs(conversion, precision) : null;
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
            return before + (upperCase ? "INFINITY" : digits) + after;
        }
        char zero = '0';
        if (conversion == 'a' || conversion == 'x' && has(ALTERNATE)) {
            before = before.concat("0x");
            digits = conversion == 'a' ? digits.substring(2) : digits;
        } else if (conversion == 'o' && has(ALTERNATE)) {
            before = before.concat("0");
        } else if (conversion != 'x' && conversion != 'o') {
            if (has(ALTERNATE) && digits.indexOf('.') < 0) {
                digits = conversion == 'f' ? digits.concat(".") : digits.substring(0, 1) + "." + digits.substring(1);
            }
            digits = localize(digits, locale.zero, locale.decimal, has(GROUPS) ? locale.grouping : 0);
            zero = locale.zero;
        }
        return before + Text.padLeft(digits, has(ZEROS) ? width - before.length() - after.length() : 0, zero) + after;
    }

    /** The kind of its mistake or 0, its end, argument index, flags, width, precision, and its one or two letters. */
    @Native("format.specifier")
    private static native int[] parse(String format, int percent);

    /** What the exception for its mistake quotes, or else the specifier itself. */
    @Native("format.specifier_detail")
    private static native String detail(String format, int percent);

    @Native("format.localize")
    private static native String localize(String text, char zero, char point, char grouping);

    @Native("time.format_millis")
    private static native String timeInSystemZone(char letter, long millis, String locale);

    @Native("number.format_fixed")
    private static native String fixed(double value, int decimals);

    @Native("number.format_scientific")
    private static native String scientific(double value, int decimals);
}
