package java.lang;

/** Reads the integers of all four widths. */
final class IntegerSyntax {
    private IntegerSyntax() {}

    /** A number from {@code min} to {@code ~min}. */
    static long parse(String text, int radix, long min) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        if (radix < 2 || radix > 36) {
            String limit = radix < 2 ? " less than Character.MIN_RADIX" : " greater than Character.MAX_RADIX";
            throw new NumberFormatException("radix " + radix + limit);
        }
        int length = text.length();
        char sign = length > 1 ? text.charAt(0) : '0';
        int at = sign == '-' || sign == '+' ? 1 : 0;
        // The sum is kept negative, because that side of the range is the longer one.
        long sum = 0;
        long lowestToScale = min / radix;
        for (; at < length; at++) {
            int digit = digit(text.charAt(at));
            if (digit < 0 || digit >= radix || sum < lowestToScale || sum * radix < min + digit) {
                throw malformed(text, radix);
            }
            sum = sum * radix - digit;
        }
        if (length == 0 || sum == min && sign != '-') {
            throw malformed(text, radix);
        }
        return sign == '-' ? sum : -sum;
    }

    private static int digit(char c) {
        return c >= '0' && c <= '9' ? c - '0' : digitValue(c);
    }

    static String part(CharSequence text, int begin, int end) {
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        return text.subSequence(begin, end).toString();
    }

    /** A {@code byte} or {@code short}. */
    static int parseNarrow(String text, int radix, int min) {
        long value = parse(text, radix, Integer.MIN_VALUE);
        if (value < min || value > ~min) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return (int) value;
    }

    /** A number up to {@code max}, which is unsigned too. */
    static long parseUnsigned(String text, int radix, long max, String type) {
        if (text == null || text.length() < 2 || radix < 2 || radix > 36) {
            return parse(text, radix, Long.MIN_VALUE);
        }
        if (text.charAt(0) == '-') {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
        }
        long sum = 0;
        for (int at = text.charAt(0) == '+' ? 1 : 0; at < text.length(); at++) {
            int digit = digit(text.charAt(at));
            if (digit < 0 || digit >= radix) {
                throw malformed(text, radix);
            }
            if (Long.compareUnsigned(sum, Long.divideUnsigned(max - digit, radix)) > 0) {
                throw new NumberFormatException("String value " + text + " exceeds range of unsigned " + type + ".");
            }
            sum = sum * radix + digit;
        }
        return sum;
    }

    /** A number whose prefix gives its radix. */
    static long decode(String text, long min) {
        if (text.isEmpty()) {
            throw new NumberFormatException("Zero length string");
        }
        String sign = text.startsWith("-") ? "-" : "";
        String digits = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
        int prefix = digits.startsWith("0x") || digits.startsWith("0X") ? 2 : digits.startsWith("#") ? 1 : 0;
        int radix = prefix > 0 ? 16 : digits.startsWith("0") && digits.length() > 1 ? 8 : 10;
        digits = digits.substring(radix == 8 ? 1 : prefix);
        if (digits.startsWith("-") || digits.startsWith("+")) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        return parse(sign.concat(digits), radix, min);
    }

    static int decodeNarrow(String text, int min) {
        long value = decode(text, Integer.MIN_VALUE);
        if (value < min || value > ~min) {
            throw new NumberFormatException("Value " + value + " out of range from input " + text);
        }
        return (int) value;
    }

    static NumberFormatException malformed(String text, int radix) {
        return new NumberFormatException(
                "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix));
    }

    /** From 0 to 35, or -1. */
    @Native("character.digit_value")
    static native int digitValue(int codePoint);
}
