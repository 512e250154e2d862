package java.text;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Currency;
import mvm.text.LocaleData;

/** Writes and reads numbers after a pattern such as {@code #,##0.00}. */
public class DecimalFormat extends NumberFormat {
    DecimalFormatSymbols symbols;
    Affix positivePrefix;
    Affix positiveSuffix;
    Affix negativePrefix;
    Affix negativeSuffix;
    int multiplier = 1;
    int groupSize = 3;
    /** 0 without an exponent. */
    int exponentDigits;
    boolean pointAlwaysShown;
    boolean isMoney;
    RoundingMode rounding = RoundingMode.HALF_EVEN;
    private boolean parseBigDecimal;

    public DecimalFormat() {
        this(LocaleData.text(defaultLocale(), "numbers/number"));
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols());
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        apply(pattern, NumberPattern.Signs.STANDARD);
    }

    public void applyPattern(String pattern) {
        apply(pattern, NumberPattern.Signs.STANDARD);
    }

    public void applyLocalizedPattern(String pattern) {
        apply(pattern, new NumberPattern.Signs(symbols));
    }

    private void apply(String pattern, NumberPattern.Signs signs) {
        NumberPattern positive = new NumberPattern(pattern, 0, signs);
        NumberPattern negative = positive.at < pattern.length() ? new NumberPattern(pattern, positive.at, signs)
                : positive;
        boolean alike = negative.prefix.sameAs(positive.prefix) && negative.suffix.sameAs(positive.suffix);
        positivePrefix = positive.prefix;
        positiveSuffix = positive.suffix;
        negativePrefix = alike ? positivePrefix.withMinus() : negative.prefix;
        negativeSuffix = negative.suffix;
        isMoney = positive.hasCurrency || negative.hasCurrency;
        exponentDigits = positive.exponentDigits;
        if (pattern.isEmpty()) {
            minInteger = minFraction = 0;
            maxInteger = maxFraction = Integer.MAX_VALUE;
            return;
        }
        positive.applyLimits(this);
        groupSize = Math.max(positive.groupSize, 0);
        multiplier = positive.multiplier;
        pointAlwaysShown = positive.showsPointAlways();
    }

    public String toPattern() {
        return toPattern(NumberPattern.Signs.STANDARD);
    }

    public String toLocalizedPattern() {
        return toPattern(new NumberPattern.Signs(symbols));
    }

    private String toPattern(NumberPattern.Signs signs) {
        StringBuilder digits = new StringBuilder();
        int width = exponentDigits > 0 ? maxInteger : Math.max(groupSize, minInteger) + 1;
        for (int left = width; left > 0; left--) {
            if (left < width && groupingUsed && groupSize > 0 && left % groupSize == 0) {
                digits.append(signs.localized(','));
            }
            digits.append(signs.localized(left > minInteger ? '#' : '0'));
        }
        if (maxFraction > 0 || pointAlwaysShown) {
            digits.append(signs.localized('.'));
        }
        digits.append(signs.repeated('0', minFraction)).append(signs.repeated('#', maxFraction - minFraction));
        if (exponentDigits > 0) {
            digits.append(signs.exponent).append(signs.repeated('0', exponentDigits));
        }
        String positive = positivePrefix.toPattern(signs) + digits + positiveSuffix.toPattern(signs);
        boolean usual = getNegativeSuffix().equals(getPositiveSuffix())
                && getNegativePrefix().equals(symbols.minusText + getPositivePrefix());
        return usual ? positive : positive + signs.localized(';') + negativePrefix.toPattern(signs) + digits
                + negativeSuffix.toPattern(signs);
    }

    @Override
    public final StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
        if (value instanceof BigDecimal || value instanceof BigInteger) {
            return new NumberWriter(this, out, position).write(scaled(value.toString()), Integer.MAX_VALUE,
                    Integer.MAX_VALUE);
        }
        return super.format(value, out, position);
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
        return new NumberWriter(this, out, position).writePrimitive(scaled(String.valueOf(value)));
    }

    private Digits scaled(String exact) {
        return new Digits(multiplier == 1 ? exact : new BigDecimal(exact).multiply(BigDecimal.valueOf(multiplier))
                .toString(), Double.NaN);
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
        return new NumberWriter(this, out, position).write(value * multiplier);
    }

    @Override
    public AttributedCharacterIterator formatToCharacterIterator(Object value) {
        return FieldRecorder.format(this, value);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        return new NumberReader(this, text, position).read();
    }

    char decimalMark() {
        return isMoney ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
    }

    char groupMark() {
        return isMoney ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
    }

    public String getPositivePrefix() {
        return positivePrefix.text(symbols);
    }

    public void setPositivePrefix(String text) {
        positivePrefix = Affix.literal(text);
    }

    public String getPositiveSuffix() {
        return positiveSuffix.text(symbols);
    }

    public void setPositiveSuffix(String text) {
        positiveSuffix = Affix.literal(text);
    }

    public String getNegativePrefix() {
        return negativePrefix.text(symbols);
    }

    public void setNegativePrefix(String text) {
        negativePrefix = Affix.literal(text);
    }

    public String getNegativeSuffix() {
        return negativeSuffix.text(symbols);
    }

    public void setNegativeSuffix(String text) {
        negativeSuffix = Affix.literal(text);
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() {
        return (DecimalFormatSymbols) symbols.clone();
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols value) {
        symbols = value == null ? symbols : (DecimalFormatSymbols) value.clone();
    }

    public int getMultiplier() {
        return multiplier;
    }

    public void setMultiplier(int value) {
        multiplier = value;
    }

    public int getGroupingSize() {
        return groupSize;
    }

    public void setGroupingSize(int size) {
        if (size < 0 || size > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("newValue is out of valid range. value: " + size);
        }
        groupSize = size;
    }

    public boolean isDecimalSeparatorAlwaysShown() {
        return pointAlwaysShown;
    }

    public void setDecimalSeparatorAlwaysShown(boolean value) {
        pointAlwaysShown = value;
    }

    public boolean isParseBigDecimal() {
        return parseBigDecimal;
    }

    public void setParseBigDecimal(boolean value) {
        parseBigDecimal = value;
    }

    @Override
    public Currency getCurrency() {
        return symbols.getCurrency();
    }

    @Override
    public void setCurrency(Currency currency) {
        if (currency != symbols.getCurrency()) {
            symbols.setCurrency(currency);
        }
    }

    @Override
    public RoundingMode getRoundingMode() {
        return rounding;
    }

    @Override
    public void setRoundingMode(RoundingMode mode) {
        rounding = requireNonNull(mode);
    }

    @Override
    public Object clone() {
        DecimalFormat copy = (DecimalFormat) super.clone();
        copy.symbols = getDecimalFormatSymbols();
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return super.equals(other) && other instanceof DecimalFormat that && summary().equals(that.summary())
                && symbols.equals(that.symbols);
    }

    private String summary() {
        return getPositivePrefix() + "|" + getPositiveSuffix() + "|" + getNegativePrefix() + "|" + getNegativeSuffix()
                + "|" + multiplier + "|" + groupSize + "|" + exponentDigits + pointAlwaysShown + parseBigDecimal
                + rounding;
    }

    @Override
    public int hashCode() {
        return super.hashCode() * 37 + getPositivePrefix().hashCode();
    }
}
