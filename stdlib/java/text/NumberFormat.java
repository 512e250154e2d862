package java.text;

import java.math.RoundingMode;
import java.util.Locale;

/** Writes and reads numbers in the manner of a locale. */
public abstract class NumberFormat extends Format {
    int minIntegerDigits = 1;
    int maxIntegerDigits = Integer.MAX_VALUE;
    int minFractionDigits;
    int maxFractionDigits = 3;
    private boolean groupingUsed = true;
    private boolean parseIntegerOnly;
    private RoundingMode roundingMode = RoundingMode.HALF_EVEN;

    protected NumberFormat() {}

    public static NumberFormat getInstance() {
        return getNumberInstance();
    }

    public static NumberFormat getInstance(Locale locale) {
        return getNumberInstance(locale);
    }

    public static NumberFormat getNumberInstance() {
        return getNumberInstance(Locale.getDefault());
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return new DecimalFormat("#,##0.###", new DecimalFormatSymbols(locale));
    }

    public static NumberFormat getIntegerInstance() {
        return getIntegerInstance(Locale.getDefault());
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = new DecimalFormat("#,##0", new DecimalFormatSymbols(locale));
        format.setParseIntegerOnly(true);
        return format;
    }

    public static NumberFormat getPercentInstance() {
        return getPercentInstance(Locale.getDefault());
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        String pattern = switch (locale.getLanguage()) {
            case "de", "es", "fr" -> "#,##0\u00a0%";
            default -> "#,##0%";
        };
        return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
    }

    public static NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(Locale.getDefault());
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(locale);
        String digits = locale.getCountry().equals("JP") || locale.getCountry().equals("KR") ? "#,##0" : "#,##0.00";
        return new DecimalFormat(symbols.getDecimalSeparator() == ',' ? digits + "\u00a0¤" : "¤" + digits, symbols);
    }

    public abstract String format(double value);

    public abstract String format(long value);

    /** Null if no number starts at the position. */
    public abstract Number parse(String text, ParsePosition position);

    public Number parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Number number = parse(text, position);
        if (number == null) {
            throw new ParseException("Unparseable number: \"" + text + "\"", position.getErrorIndex());
        }
        return number;
    }

    public int getMinimumIntegerDigits() {
        return minIntegerDigits;
    }

    public void setMinimumIntegerDigits(int count) {
        minIntegerDigits = Math.max(0, count);
        maxIntegerDigits = Math.max(maxIntegerDigits, minIntegerDigits);
    }

    public int getMaximumIntegerDigits() {
        return maxIntegerDigits;
    }

    public void setMaximumIntegerDigits(int count) {
        maxIntegerDigits = Math.max(0, count);
        minIntegerDigits = Math.min(minIntegerDigits, maxIntegerDigits);
    }

    public int getMinimumFractionDigits() {
        return minFractionDigits;
    }

    public void setMinimumFractionDigits(int count) {
        minFractionDigits = Math.max(0, count);
        maxFractionDigits = Math.max(maxFractionDigits, minFractionDigits);
    }

    public int getMaximumFractionDigits() {
        return maxFractionDigits;
    }

    public void setMaximumFractionDigits(int count) {
        maxFractionDigits = Math.max(0, count);
        minFractionDigits = Math.min(minFractionDigits, maxFractionDigits);
    }

    public boolean isGroupingUsed() {
        return groupingUsed;
    }

    public void setGroupingUsed(boolean used) {
        groupingUsed = used;
    }

    public boolean isParseIntegerOnly() {
        return parseIntegerOnly;
    }

    public void setParseIntegerOnly(boolean only) {
        parseIntegerOnly = only;
    }

    public RoundingMode getRoundingMode() {
        return roundingMode;
    }

    public void setRoundingMode(RoundingMode mode) {
        roundingMode = mode;
    }
}
