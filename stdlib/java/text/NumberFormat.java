package java.text;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import mvm.text.LocaleData;

/** Writes and reads numbers. */
public abstract class NumberFormat extends Format {
    public static final int INTEGER_FIELD = 0;
    public static final int FRACTION_FIELD = 1;

    int minInteger = 1;
    int maxInteger = 40;
    int minFraction;
    int maxFraction = 3;
    boolean groupingUsed = true;
    private boolean integerOnly;

    public enum Style { SHORT, LONG }

    protected NumberFormat() {}

    static Locale defaultLocale() {
        return Locale.getDefault(Locale.Category.FORMAT);
    }

    private static DecimalFormat standard(String kind, Locale locale) {
        return new DecimalFormat(LocaleData.text(locale, "numbers/".concat(kind)), new DecimalFormatSymbols(locale));
    }

    public static final NumberFormat getInstance() {
        return getInstance(defaultLocale());
    }

    public static final NumberFormat getNumberInstance() {
        return getNumberInstance(defaultLocale());
    }

    public static final NumberFormat getIntegerInstance() {
        return getIntegerInstance(defaultLocale());
    }

    public static final NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(defaultLocale());
    }

    public static final NumberFormat getPercentInstance() {
        return getPercentInstance(defaultLocale());
    }

    public static NumberFormat getInstance(Locale locale) {
        return standard("number", locale);
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return standard("number", locale);
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        return standard("percent", locale);
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = getInstance(locale);
        format.setMaximumFractionDigits(0);
        format.setParseIntegerOnly(true);
        return format;
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        NumberFormat format = standard("account".equals(locale.keyword("cf")) ? "account" : "currency", locale);
        int digits = format.getCurrency().getDefaultFractionDigits();
        if (digits >= 0) {
            format.setMinimumFractionDigits(digits);
            format.setMaximumFractionDigits(digits);
        }
        return format;
    }

    public static NumberFormat getCompactNumberInstance() {
        return getCompactNumberInstance(defaultLocale(), Style.SHORT);
    }

    public static NumberFormat getCompactNumberInstance(Locale locale, Style style) {
        return new CompactNumberFormat(LocaleData.text(locale, "numbers/number"), new DecimalFormatSymbols(locale),
                LocaleData.list(locale, "compact/".concat(style.name())), LocaleData.text(locale, "compact/plurals"));
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
        return out.append(format(value));
    }

    public String format(double value) {
        return format(value, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
        return out.append(format(value));
    }

    public String format(long value) {
        return format(value, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public abstract Number parse(String text, ParsePosition position);

    @Override
    public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
        if (!(value instanceof Number number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        boolean isWhole = value instanceof Long || value instanceof Integer || value instanceof Short
                || value instanceof Byte || value instanceof AtomicLong || value instanceof AtomicInteger
                || value instanceof BigInteger big && big.bitLength() < 64;
        return isWhole ? format(number.longValue(), out, position) : format(number.doubleValue(), out, position);
    }

    @Override
    public final Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public Number parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Number number = parse(text, position);
        if (position.getIndex() == 0) {
            throw new ParseException("Unparseable number: \"" + text + "\"", position.getErrorIndex());
        }
        return number;
    }

    public boolean isParseIntegerOnly() {
        return integerOnly;
    }

    public void setParseIntegerOnly(boolean value) {
        integerOnly = value;
    }

    public boolean isGroupingUsed() {
        return groupingUsed;
    }

    public void setGroupingUsed(boolean value) {
        groupingUsed = value;
    }

    public int getMinimumIntegerDigits() {
        return minInteger;
    }

    public int getMaximumIntegerDigits() {
        return maxInteger;
    }

    public void setMinimumIntegerDigits(int count) {
        minInteger = Math.max(0, count);
        maxInteger = Math.max(minInteger, maxInteger);
    }

    public void setMaximumIntegerDigits(int count) {
        maxInteger = Math.max(0, count);
        minInteger = Math.min(minInteger, maxInteger);
    }

    public int getMinimumFractionDigits() {
        return minFraction;
    }

    public int getMaximumFractionDigits() {
        return maxFraction;
    }

    public void setMinimumFractionDigits(int count) {
        minFraction = Math.max(0, count);
        maxFraction = Math.max(minFraction, maxFraction);
    }

    public void setMaximumFractionDigits(int count) {
        maxFraction = Math.max(0, count);
        minFraction = Math.min(minFraction, maxFraction);
    }

    public Currency getCurrency() {
        throw new UnsupportedOperationException();
    }

    public void setCurrency(Currency currency) {
        throw new UnsupportedOperationException();
    }

    public RoundingMode getRoundingMode() {
        throw new UnsupportedOperationException();
    }

    public void setRoundingMode(RoundingMode mode) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NumberFormat that && getClass() == that.getClass() && minInteger == that.minInteger
                && maxInteger == that.maxInteger && minFraction == that.minFraction && maxFraction == that.maxFraction
                && groupingUsed == that.groupingUsed && integerOnly == that.integerOnly;
    }

    @Override
    public int hashCode() {
        return Math.min(maxInteger, 309) * 37 + Math.min(maxFraction, 340);
    }

    /** The parts of a number. */
    public static class Field extends Format.Field {
        public static final Field INTEGER = new Field("integer");
        public static final Field FRACTION = new Field("fraction");
        public static final Field EXPONENT = new Field("exponent");
        public static final Field DECIMAL_SEPARATOR = new Field("decimal separator");
        public static final Field SIGN = new Field("sign");
        public static final Field GROUPING_SEPARATOR = new Field("grouping separator");
        public static final Field EXPONENT_SYMBOL = new Field("exponent symbol");
        public static final Field PERCENT = new Field("percent");
        public static final Field PERMILLE = new Field("per mille");
        public static final Field CURRENCY = new Field("currency");
        public static final Field EXPONENT_SIGN = new Field("exponent sign");
        public static final Field PREFIX = new Field("prefix");
        public static final Field SUFFIX = new Field("suffix");

        protected Field(String name) {
            super(name);
        }
    }
}
