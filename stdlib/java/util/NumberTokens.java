package java.util;

import mvm.text.Conventions;
import mvm.text.LocaleData;

/** The numbers that a {@link Scanner} accepts in a locale. */
final class NumberTokens {
    private final Conventions locale;

    NumberTokens(Conventions locale) {
        this.locale = locale;
    }

    Locale locale() {
        return locale == Conventions.US ? Locale.US : locale.locale;
    }

    /** A token's sign and digits, or null if it is no integer. */
    String integerText(String token, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        if (endOfDigits(token, signLength(token), radix) == token.length()) {
            return token.length() > signLength(token) ? token : null;
        }
        String plain = ungrouped(token, radix);
        return plain != null && endOfDigits(plain, signLength(plain), radix) == plain.length()
                && plain.length() > signLength(plain) ? plain : null;
    }

    private static int signLength(String token) {
        return token.startsWith("-") || token.startsWith("+") ? 1 : 0;
    }

    private static int endOfDigits(String token, int at, int radix) {
        while (at < token.length() && Character.digit(token.charAt(at), radix) >= 0) {
            at++;
        }
        return at;
    }

    private String symbol(int index) {
        return LocaleData.split(LocaleData.find(locale.tableKey, "numbers/texts"))[index];
    }

    /**
     * With a plain minus, and without the separators of its whole part; null if those do not stand where they should.
     */
    private String ungrouped(String token, int radix) {
        boolean hasOwnMinus = locale != Conventions.US && token.startsWith(symbol(3));
        String text = hasOwnMinus ? "-".concat(token.substring(symbol(3).length())) : token;
        int start = signLength(text);
        int at = endOfDigits(text, start, radix);
        if (at == text.length() || text.charAt(at) != locale.grouping) {
            return text;
        }
        if (at == start || at > start + 3 || text.charAt(start) == '0') {
            return null;
        }
        for (; at < text.length() && text.charAt(at) == locale.grouping; at += 4) {
            if (endOfDigits(text, at + 1, radix) != at + 4) {
                return null;
            }
        }
        return text.substring(0, at).replace(String.valueOf(locale.grouping), "").concat(text.substring(at));
    }

    /** A token in the syntax of {@link Double#parseDouble}, or null if it is no number. */
    String decimalText(String token) {
        String finite = finiteText(token);
        String text = finite != null ? null : ungrouped(token, 10);
        if (text == null) {
            return finite;
        }
        String word = text.substring(signLength(text));
        if (word.equals("NaN") || word.equals(symbol(2))) {
            return "NaN";
        }
        if (word.equals("Infinity") || word.equals(symbol(1))) {
            return text.startsWith("-") ? "-Infinity" : "Infinity";
        }
        int point = endOfDigits(word, 2, 16);
        int power = endOfDigits(word, point + 1, 16);
        boolean isHex = word.regionMatches(true, 0, "0x", 0, 2) && word.startsWith(".", point) && power > point + 1
                && isExponent(word, power, 'p');
        return isHex ? text : null;
    }

    private static boolean isExponent(String text, int at, char letter) {
        if (at >= text.length() || (text.charAt(at) | 32) != letter) {
            return false;
        }
        int first = at + 1 + signLength(text.substring(at + 1));
        return first < text.length() && endOfDigits(text, first, 10) == text.length();
    }

    String finiteText(String token) {
        String text = ungrouped(token, 10);
        if (text == null) {
            return null;
        }
        int point = endOfDigits(text, signLength(text), 10);
        int end = point < text.length() && text.charAt(point) == locale.decimal ? endOfDigits(text, point + 1, 10)
                : point;
        if (point == signLength(text) && end <= point + 1 || end < text.length() && !isExponent(text, end, 'e')) {
            return null;
        }
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = i == point && end > point ? '.' : chars[i] > 'z' ? (char) ('0' + Character.digit(chars[i], 10))
                    : chars[i];
        }
        return String.valueOf(chars);
    }

    static long parseInteger(String digits, int radix, long min) {
        if (min == Integer.MIN_VALUE) {
            return Integer.parseInt(digits, radix);
        }
        if (min == Long.MIN_VALUE) {
            return Long.parseLong(digits, radix);
        }
        return min == Short.MIN_VALUE ? Short.parseShort(digits, radix) : Byte.parseByte(digits, radix);
    }
}
