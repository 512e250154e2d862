package java.math;

import mvm.Text;

/** The written forms of a {@link BigDecimal}. */
final class DecimalText {
    private static final int MIN_PLAIN_EXPONENT = -6;

    private DecimalText() {}

    static BigDecimal parse(char[] text, int offset, int length) {
        if (offset < 0 || length < 0 || length > text.length - offset) {
            throw new NumberFormatException("Bad offset or length arguments for char[] input.");
        }
        return parse(String.valueOf(text, offset, length));
    }

    static BigDecimal parse(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int point = -1;
        int end = start;
        for (; end < text.length() && text.charAt(end) != 'e' && text.charAt(end) != 'E'; end++) {
            char c = text.charAt(end);
            if (c == '.' && point >= 0) {
                throw new NumberFormatException("Character array contains more than one decimal point.");
            } else if (c == '.') {
                point = end;
            } else if (!Character.isDigit(c)) {
                throw new NumberFormatException("Character " + c
                        + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.");
            }
        }
        if (end - start == (point < 0 ? 0 : 1)) {
            throw new NumberFormatException(text.isEmpty() ? null : "No digits found.");
        }
        long scale = (point < 0 ? 0 : end - point - 1) - (end < text.length() ? exponent(text.substring(end + 1)) : 0);
        if (scale != (int) scale) {
            throw new NumberFormatException("Scale out of range.");
        }
        return new BigDecimal(new BigInteger(text.substring(0, end).replace(".", "")), (int) scale);
    }

    private static long exponent(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(text.isEmpty() ? null : "Not a digit.");
        }
    }

    private static String sign(BigDecimal value) {
        return value.signum() < 0 ? "-" : "";
    }

    private static String withPoint(String digits, int decimals) {
        if (decimals <= 0) {
            return digits.concat("0".repeat(-decimals));
        }
        String padded = Text.padLeft(digits, decimals + 1, '0');
        return padded.substring(0, padded.length() - decimals) + "." + padded.substring(padded.length() - decimals);
    }

    static String plain(BigDecimal value) {
        int decimals = value.signum() == 0 ? Math.max(0, value.scale()) : value.scale();
        return sign(value).concat(withPoint(value.unscaledValue().abs().toString(), decimals));
    }

    /** With an exponent if it is needed, which is then a multiple of {@code step}. */
    static String canonical(BigDecimal value, int step) {
        String digits = value.unscaledValue().abs().toString();
        long exponent = digits.length() - 1L - value.scale();
        if (value.scale() >= 0 && exponent >= MIN_PLAIN_EXPONENT) {
            return sign(value).concat(withPoint(digits, value.scale()));
        }
        int shift = value.signum() == 0 ? -Math.floorMod(-exponent, step) : Math.floorMod(exponent, step);
        exponent -= shift;
        String suffix = exponent == 0 ? "" : (exponent > 0 ? "E+" : "E") + exponent;
        return sign(value) + withPoint(digits, digits.length() - 1 - shift) + suffix;
    }

    /** For {@code %e}, {@code %f} and {@code %g}. */
    static String format(BigDecimal value, char conversion, int precision) {
        if (conversion == 'f') {
            return sign(value).concat(plain(value.abs().setScale(precision, RoundingMode.HALF_UP)));
        }
        int significant = conversion == 'e' ? precision + 1 : Math.max(1, precision);
        BigDecimal rounded = value.abs().round(new MathContext(significant));
        int exponent = value.signum() == 0 ? 0 : rounded.precision() - 1 - rounded.scale();
        if (conversion == 'g' && exponent >= -4 && exponent < significant) {
            return format(value, 'f', significant - 1 - exponent);
        }
        String digits = withPoint(Text.padRight(rounded.unscaledValue().toString(), significant, '0'), significant - 1);
        String power = Text.padLeft(String.valueOf(Math.abs(exponent)), 2, '0');
        return sign(value) + digits + (exponent < 0 ? "e-" : "e+") + power;
    }
}
