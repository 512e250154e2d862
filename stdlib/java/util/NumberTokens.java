package java.util;

import mvm.Separators;

/** The numbers that a {@link Scanner} accepts in a locale. */
final class NumberTokens {
    private static final String DECIMAL = "[-+]?(NaN|Infinity|(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)";

    final Locale locale;

    NumberTokens(Locale locale) {
        this.locale = locale;
    }

    /** A token's sign and digits, or null if it is no integer. */
    String integerText(String token, int radix) {
        int first = token.length() > 1 && (token.charAt(0) == '-' || token.charAt(0) == '+') ? 1 : 0;
        for (int i = first; i < token.length(); i++) {
            if (Character.digit(token.charAt(i), radix) < 0) {
                String plain = ungroup(token);
                return plain.length() < token.length() ? integerText(plain, radix) : null;
            }
        }
        return token.isEmpty() ? null : token;
    }

    /** Drops the separators from the whole part of a number, if they stand where they should. */
    private String ungroup(String token) {
        char separator = Separators.grouping(locale);
        if (token.indexOf(separator) < 0) {
            return token;
        }
        String mark = "\\" + separator;
        boolean grouped = token.matches("[-+]?[1-9]\\d{0,2}(" + mark + "\\d{3})+([^\\d" + mark + "][^" + mark + "]*)?");
        return grouped ? token.replace(String.valueOf(separator), "") : token;
    }

    /** A token in the syntax of {@link Double#parseDouble}, or null if it is no number. */
    String decimalText(String token) {
        String plain = ungroup(token);
        if (Separators.decimal(locale) != '.') {
            plain = plain.replace('.', ' ').replace(Separators.decimal(locale), '.');
        }
        return isPlainDecimal(plain) || plain.matches(DECIMAL) ? plain : null;
    }

    /** Recognises the usual numbers without a regular expression. */
    private static boolean isPlainDecimal(String token) {
        int point = token.indexOf('.');
        int digits = 0;
        for (int i = token.startsWith("-") ? 1 : 0; i < token.length(); i++) {
            if (token.charAt(i) >= '0' && token.charAt(i) <= '9') {
                digits++;
            } else if (i != point) {
                return false;
            }
        }
        return digits > 0;
    }

    String finiteText(String token) {
        return token.endsWith("NaN") || token.endsWith("Infinity") ? null : decimalText(token);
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
