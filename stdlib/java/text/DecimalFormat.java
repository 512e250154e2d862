package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import mvm.Separators;
import mvm.Text;

/** Writes and reads numbers after a pattern such as {@code #,##0.00}. */
public class DecimalFormat extends NumberFormat {
    private static final String DIGIT_SIGNS = "#0,.";

    private DecimalFormatSymbols symbols;
    // The four affixes as the pattern has them, with quotes and with signs that stand for symbols.
    private String positivePrefix;
    private String positiveSuffix;
    private String negativePrefix;
    private String negativeSuffix;
    private int multiplier;
    private int groupingSize;
    /** 0 without an exponent. */
    private int exponentDigits;
    private boolean decimalSeparatorAlwaysShown;
    private boolean parseBigDecimal;

    public DecimalFormat() {
        this("#,##0.###");
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols());
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = symbols;
        applyPattern(pattern);
    }

    /** The index of the first of {@code signs} from {@code at} on that is not between quotes, or else the length. */
    private static int findUnquoted(String pattern, int at, String signs) {
        for (boolean quoted = false; at < pattern.length(); at++) {
            quoted ^= pattern.charAt(at) == '\'';
            if (!quoted && signs.indexOf(pattern.charAt(at)) >= 0) {
                break;
            }
        }
        return at;
    }

    /** The prefix, digits and suffix of one half of a pattern. */
    private static String[] parts(String half) {
        int start = findUnquoted(half, 0, DIGIT_SIGNS);
        StringBuilder digits = new StringBuilder();
        StringBuilder suffix = new StringBuilder();
        for (int at = start; at < half.length();) {
            boolean isExponent = suffix.length() == 0 && half.charAt(at) == 'E';
            int next = isExponent ? at : findUnquoted(half, at, DIGIT_SIGNS);
            suffix.append(half, at, next);
            at = Math.min(next + 1, half.length());
            digits.append(half, next, at);
        }
        return new String[] {half.substring(0, start), digits.toString(), suffix.toString()};
    }

    public void applyPattern(String pattern) {
        int semicolon = findUnquoted(pattern, 0, ";");
        String[] positive = parts(pattern.substring(0, semicolon));
        String[] negative = semicolon + 1 < pattern.length() ? parts(pattern.substring(semicolon + 1)) : positive;
        boolean same = negative[0].equals(positive[0]) && negative[2].equals(positive[2]);
        positivePrefix = positive[0];
        positiveSuffix = positive[2];
        negativePrefix = same ? "-".concat(positivePrefix) : negative[0];
        negativeSuffix = negative[2];
        String affixes = positivePrefix.concat(positiveSuffix);
        int scaling = findUnquoted(affixes, 0, "%‰");
        multiplier = scaling == affixes.length() ? 1 : affixes.charAt(scaling) == '%' ? 100 : 1000;
        applyDigits(positive[1], pattern);
        if (pattern.isEmpty()) {
            maxFractionDigits = Integer.MAX_VALUE;
            groupingSize = 3;
            setGroupingUsed(true);
        }
    }

    private void applyDigits(String digits, String pattern) {
        int exponent = findUnquoted(digits, 0, "E");
        int point = Math.min(exponent, findUnquoted(digits, 0, "."));
        String whole = digits.substring(0, point);
        String fraction = digits.substring(Math.min(point + 1, exponent), exponent);
        String ungrouped = whole.replace(",", "");
        exponentDigits = Math.max(0, digits.length() - exponent - 1);
        if (fraction.contains(".")) {
            throw new IllegalArgumentException("Multiple decimal separators in pattern \"" + pattern + "\"");
        }
        if (exponent < digits.length() && exponentDigits == 0) {
            throw new IllegalArgumentException("Malformed exponential pattern \"" + pattern + "\"");
        }
        if (ungrouped.concat(fraction).replace(",", "").matches(".*0#+0.*")) {
            throw new IllegalArgumentException("Unexpected '0' in pattern \"" + pattern + "\"");
        }
        if (ungrouped.contains("0#") || fraction.contains("#0") || fraction.contains(",") || whole.endsWith(",")) {
            throw new IllegalArgumentException("Malformed pattern \"" + pattern + "\"");
        }
        minIntegerDigits = ungrouped.replace("#", "").length();
        maxIntegerDigits = exponentDigits > 0 ? ungrouped.length() : Integer.MAX_VALUE;
        minFractionDigits = fraction.replace("#", "").length();
        maxFractionDigits = fraction.length();
        if (point < exponent && minIntegerDigits + minFractionDigits == 0) {
            // Without any zero, the digit next to the point is one.
            minIntegerDigits = ungrouped.isEmpty() ? 0 : 1;
            minFractionDigits = ungrouped.isEmpty() ? Math.min(1, maxFractionDigits) : 0;
        }
        groupingSize = whole.contains(",") ? whole.length() - whole.lastIndexOf(',') - 1 : 0;
        setGroupingUsed(groupingSize > 0);
        decimalSeparatorAlwaysShown = point < exponent && (whole.isEmpty() || fraction.isEmpty());
    }

    public String toPattern() {
        int plainWidth = Math.max(groupingSize, minIntegerDigits) + 1;
        int width = exponentDigits > 0 ? maxIntegerDigits : plainWidth;
        String whole = Text.padLeft("0".repeat(minIntegerDigits), width, '#');
        String digits = (groups() ? Separators.group(whole, width, groupingSize, ',') : whole)
                + (maxFractionDigits > 0 || decimalSeparatorAlwaysShown ? "." : "")
                + Text.padRight("0".repeat(minFractionDigits), maxFractionDigits, '#')
                + (exponentDigits > 0 ? "E" + "0".repeat(exponentDigits) : "");
        boolean usual = negativePrefix.equals("-" + positivePrefix) && negativeSuffix.equals(positiveSuffix);
        return positivePrefix + digits + positiveSuffix + (usual ? "" : ";" + negativePrefix + digits + negativeSuffix);
    }

    private boolean groups() {
        return isGroupingUsed() && groupingSize > 0;
    }

    private String expand(String affix) {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < affix.length(); i++) {
            char c = affix.charAt(i);
            if (affix.startsWith("''", i)) {
                text.append(affix.charAt(i++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (c == '¤' && !quoted) {
                text.append(symbols.getCurrencySymbol());
            } else {
                text.append(quoted ? c : c == '-' ? symbols.getMinusSign() : c == '%' ? symbols.getPercent() : c);
            }
        }
        return text.toString();
    }

    private static String quote(String text) {
        return text.replace("'", "''").replace("-", "'-'").replace("%", "'%'").replace("¤", "'¤'");
    }

    @Override
    public String format(Object value) {
        if (value instanceof BigDecimal decimal) {
            return formatExact(decimal);
        }
        if (value instanceof BigInteger integer) {
            return formatExact(new BigDecimal(integer));
        }
        if (value instanceof Number number) {
            return value instanceof Long ? format(number.longValue()) : format(number.doubleValue());
        }
        throw new IllegalArgumentException("Cannot format given Object as a Number");
    }

    @Override
    public String format(long value) {
        return formatExact(BigDecimal.valueOf(value));
    }

    @Override
    public String format(double value) {
        if (Double.isNaN(value)) {
            return symbols.getNaN();
        }
        double scaled = value * multiplier;
        boolean negative = scaled < 0 || 1 / scaled < 0;
        if (Double.isInfinite(scaled)) {
            return enclose(negative, symbols.getInfinity());
        }
        // The shortest digits are the ones shown, but where they are cut it is the exact value that decides.
        BigDecimal shortest = BigDecimal.valueOf(scaled).stripTrailingZeros();
        BigDecimal rounded = round(shortest, RoundingMode.DOWN);
        if (rounded.compareTo(shortest) != 0) {
            rounded = round(new BigDecimal(scaled), getRoundingMode());
        }
        return enclose(negative, layOut(rounded.abs()));
    }

    private String formatExact(BigDecimal value) {
        BigDecimal scaled = value.multiply(BigDecimal.valueOf(multiplier));
        return enclose(scaled.signum() < 0, layOut(round(scaled, getRoundingMode()).abs()));
    }

    private String enclose(boolean negative, String digits) {
        return expand(negative ? negativePrefix : positivePrefix) + digits
                + expand(negative ? negativeSuffix : positiveSuffix);
    }

    private BigDecimal round(BigDecimal value, RoundingMode mode) {
        if (exponentDigits > 0) {
            long significant = Math.min(Integer.MAX_VALUE, (long) maxIntegerDigits + maxFractionDigits);
            return value.round(new MathContext((int) significant, mode));
        }
        return value.scale() > maxFractionDigits ? value.setScale(maxFractionDigits, mode) : value;
    }

    private String layOut(BigDecimal magnitude) {
        if (exponentDigits == 0) {
            return layOut(magnitude, minIntegerDigits, minFractionDigits, groups());
        }
        int length = magnitude.precision() - magnitude.scale();
        boolean engineering = maxIntegerDigits > 1 && maxIntegerDigits > minIntegerDigits;
        int wholeDigits = magnitude.signum() == 0 && engineering ? 1
                : engineering ? Math.floorMod(length - 1, maxIntegerDigits) + 1 : minIntegerDigits;
        int exponent = magnitude.signum() == 0 ? 0 : length - wholeDigits;
        int decimals = Math.max(0, minIntegerDigits + minFractionDigits - wholeDigits);
        return layOut(magnitude.scaleByPowerOfTen(-exponent), wholeDigits, decimals, false)
                + symbols.getExponentSeparator() + (exponent < 0 ? String.valueOf(symbols.getMinusSign()) : "")
                + Text.padLeft(String.valueOf(Math.abs(exponent)), exponentDigits, '0');
    }

    private String layOut(BigDecimal magnitude, int minWhole, int minDecimals, boolean grouped) {
        String plain = magnitude.stripTrailingZeros().toPlainString();
        int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
        String whole = Text.padLeft(plain.startsWith("0") ? "" : plain.substring(0, point), minWhole, '0');
        String fraction = Text.padRight(plain.substring(Math.min(point + 1, plain.length())), minDecimals, '0');
        whole = whole.substring(Math.max(0, whole.length() - maxIntegerDigits));
        if (whole.isEmpty() && fraction.isEmpty()) {
            whole = "0";
        } else if (grouped) {
            whole = Separators.group(whole, whole.length(), groupingSize, symbols.getGroupingSeparator());
        }
        return fraction.isEmpty() && !decimalSeparatorAlwaysShown ? whole
                : whole + symbols.getDecimalSeparator() + fraction;
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        boolean negativeIsLonger = getNegativePrefix().length() > getPositivePrefix().length();
        Number number = parse(text, position, negativeIsLonger);
        if (number == null) {
            number = parse(text, position, !negativeIsLonger);
        }
        if (number == null) {
            position.setErrorIndex(position.getIndex());
        }
        return number;
    }

    private Number parse(String text, ParsePosition position, boolean negative) {
        String prefix = negative ? getNegativePrefix() : getPositivePrefix();
        String suffix = negative ? getNegativeSuffix() : getPositiveSuffix();
        if (!text.startsWith(prefix, position.getIndex())) {
            return null;
        }
        StringBuilder digits = new StringBuilder();
        int end = scan(text, position.getIndex() + prefix.length(), digits);
        if (digits.length() == 0 || digits.toString().equals(".") || !text.startsWith(suffix, end)) {
            return null;
        }
        position.setIndex(end + suffix.length());
        BigDecimal value = new BigDecimal(digits.toString());
        value = multiplier == 1 ? value : value.divide(BigDecimal.valueOf(multiplier), MathContext.DECIMAL128);
        value = negative ? value.negate() : value;
        if (parseBigDecimal) {
            return value;
        }
        if (negative && value.signum() == 0 && !isParseIntegerOnly()) {
            return -0.0;
        }
        double nearest = value.doubleValue();
        if (Math.abs(nearest) <= Long.MAX_VALUE && value.compareTo(new BigDecimal(value.longValue())) == 0) {
            return value.longValue();
        }
        return nearest;
    }

    /** Collects a number's digits, point and exponent, and gives the index after them. */
    private int scan(String text, int at, StringBuilder digits) {
        int end = at;
        boolean inFraction = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean isPoint = c == symbols.getDecimalSeparator() && !inFraction && !isParseIntegerOnly();
            if (isPoint || isDigit(text, at)) {
                digits.append(isPoint ? '.' : c);
                inFraction |= isPoint;
                end = at + 1;
            } else if (c != symbols.getGroupingSeparator() || inFraction || !isGroupingUsed()) {
                break;
            }
        }
        at = end + (text.startsWith("E-", end) ? 2 : 1);
        if (digits.length() > 0 && text.startsWith("E", end) && isDigit(text, at)) {
            while (isDigit(text, at)) {
                at++;
            }
            digits.append(text, end, at);
            return at;
        }
        return end;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    public String getPositivePrefix() {
        return expand(positivePrefix);
    }

    public void setPositivePrefix(String text) {
        positivePrefix = quote(text);
    }

    public String getPositiveSuffix() {
        return expand(positiveSuffix);
    }

    public void setPositiveSuffix(String text) {
        positiveSuffix = quote(text);
    }

    public String getNegativePrefix() {
        return expand(negativePrefix);
    }

    public void setNegativePrefix(String text) {
        negativePrefix = quote(text);
    }

    public String getNegativeSuffix() {
        return expand(negativeSuffix);
    }

    public void setNegativeSuffix(String text) {
        negativeSuffix = quote(text);
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() {
        return symbols;
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols value) {
        symbols = value;
    }

    public int getMultiplier() {
        return multiplier;
    }

    public void setMultiplier(int value) {
        multiplier = value;
    }

    public int getGroupingSize() {
        return groupingSize;
    }

    public void setGroupingSize(int value) {
        groupingSize = value;
    }

    public boolean isDecimalSeparatorAlwaysShown() {
        return decimalSeparatorAlwaysShown;
    }

    public void setDecimalSeparatorAlwaysShown(boolean value) {
        decimalSeparatorAlwaysShown = value;
    }

    public boolean isParseBigDecimal() {
        return parseBigDecimal;
    }

    public void setParseBigDecimal(boolean value) {
        parseBigDecimal = value;
    }
}
