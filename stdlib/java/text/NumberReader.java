package java.text;

import java.math.BigDecimal;

/** Reads one number for a {@link DecimalFormat}. */
final class NumberReader {
    private final DecimalFormat format;
    private final String text;
    private final ParsePosition position;
    private int at;
    // Which signs the affixes so far allow.
    private boolean positive = true;
    private boolean negative = true;

    NumberReader(DecimalFormat format, String text, ParsePosition position) {
        this.format = format;
        this.text = text;
        this.position = position;
        at = position.getIndex();
    }

    private boolean skip(String wanted) {
        boolean found = text.startsWith(wanted, at);
        at += found ? wanted.length() : 0;
        return found;
    }

    private Number failAt(int index) {
        position.setErrorIndex(index);
        return null;
    }

    /** Takes the longer of the two that fit. */
    private void skipAffix(String ifPositive, String ifNegative) {
        positive &= text.startsWith(ifPositive, at);
        negative &= text.startsWith(ifNegative, at);
        if (positive && negative) {
            positive = ifPositive.length() >= ifNegative.length();
            negative = ifNegative.length() >= ifPositive.length();
        }
        at += positive ? ifPositive.length() : negative ? ifNegative.length() : 0;
    }

    Number read() {
        if (skip(format.symbols.getNaN())) {
            position.setIndex(at);
            return Double.NaN;
        }
        skipAffix(format.getPositivePrefix(), format.getNegativePrefix());
        boolean infinite = (positive || negative) && skip(format.symbols.getInfinity());
        String digits = infinite || !positive && !negative ? null : readDigits();
        if (digits == null && !infinite) {
            return failAt(position.getIndex());
        }
        int end = at;
        skipAffix(format.getPositiveSuffix(), format.getNegativeSuffix());
        if (positive == negative) {
            return failAt(end);
        }
        position.setIndex(at);
        if (!infinite && format.multiplier != 0) {
            return value(new BigDecimal(digits));
        }
        double size = infinite ? Double.POSITIVE_INFINITY : Double.parseDouble(digits) / 0;
        return negative == format.multiplier < 0 ? size : -size;
    }

    private int digit() {
        if (at >= text.length()) {
            return -1;
        }
        int own = text.charAt(at) - format.symbols.getZeroDigit();
        return own >= 0 && own <= 9 ? own : Character.digit(text.charAt(at), 10);
    }

    /** In Java's syntax, or null if there are no digits. */
    String readDigits() {
        StringBuilder digits = new StringBuilder();
        int end = at;
        boolean inFraction = false;
        for (; at < text.length(); at++) {
            boolean isPoint = text.charAt(at) == format.decimalMark();
            if (digit() >= 0 || isPoint && !inFraction && !format.isParseIntegerOnly()) {
                digits.append(isPoint ? '.' : (char) ('0' + digit()));
                inFraction |= isPoint;
                end = at + 1;
            } else if (isPoint || inFraction || !format.groupingUsed || text.charAt(at) != format.groupMark()) {
                break;
            }
        }
        String exponent = skip(format.symbols.getExponentSeparator()) ? readExponent() : "";
        at = exponent.isEmpty() ? end : at;
        return digits.length() == (inFraction ? 1 : 0) ? null : digits + exponent;
    }

    private String readExponent() {
        String sign = skip(format.symbols.minusText) ? "E-" : "E";
        int start = at;
        long value = 0;
        for (; digit() >= 0; at++) {
            value = Math.min(10 * value + digit(), 999_999_999);
        }
        return at == start ? "" : sign + value;
    }

    private Number value(BigDecimal size) {
        BigDecimal exact = negative ? size.negate() : size;
        if (format.isParseBigDecimal()) {
            return format.multiplier == 1 ? exact : divided(exact);
        }
        if (negative && size.signum() == 0 && !format.isParseIntegerOnly()) {
            return format.multiplier < 0 ? (Number) 0L : (Number) (-0.0);
        }
        boolean fitsLong = isLong(exact);
        if (fitsLong && exact.longValue() % format.multiplier == 0) {
            return exact.longValue() / format.multiplier;
        }
        double nearest = Double.parseDouble(exact.toString()) / format.multiplier;
        boolean isWhole = format.multiplier != 1 && (nearest == (long) nearest && (nearest != 0 || 1 / nearest > 0)
                || format.isParseIntegerOnly());
        return isWhole ? (Number) (long) nearest : (Number) nearest;
    }

    static boolean isLong(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return bare.scale() <= 0 && bare.precision() - bare.scale() <= 19 && bare.toBigInteger().bitLength() < 64;
    }

    private BigDecimal divided(BigDecimal value) {
        BigDecimal divisor = BigDecimal.valueOf(format.multiplier);
        try {
            return value.divide(divisor);
        } catch (ArithmeticException e) {
            return value.divide(divisor, format.rounding);
        }
    }
}
