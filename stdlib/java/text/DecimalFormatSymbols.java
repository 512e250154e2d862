package java.text;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Currency;
import java.util.Locale;
import mvm.Machine;
import mvm.text.LocaleData;

/** The characters and words with which a locale writes numbers. */
public class DecimalFormatSymbols implements Cloneable, Serializable {
    private final Locale locale;
    /** In the order of the tables. */
    private String marks;
    private char digit = '#';
    private String exponent;
    private String infinity;
    private String notANumber;
    // These signs may come with marks of direction.
    String minusText;
    String percentText;
    String perMilleText;
    private Currency currency;
    private String currencyCode;
    /** Null until it is needed. */
    private String currencySymbol;

    public DecimalFormatSymbols() {
        this(NumberFormat.defaultLocale());
    }

    public DecimalFormatSymbols(Locale locale) {
        this.locale = locale;
        marks = LocaleData.marks(locale);
        String[] texts = LocaleData.list(locale, "numbers/texts");
        exponent = texts[0];
        infinity = texts[1];
        notANumber = texts[2];
        minusText = texts[3];
        percentText = texts[4];
        perMilleText = texts[5];
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    private void setMark(int index, char mark) {
        marks = marks.substring(0, index) + mark + marks.substring(index + 1);
    }

    public char getZeroDigit() {
        return marks.charAt(LocaleData.ZERO);
    }

    public void setZeroDigit(char mark) {
        setMark(LocaleData.ZERO, mark);
    }

    public char getDecimalSeparator() {
        return marks.charAt(LocaleData.DECIMAL);
    }

    public void setDecimalSeparator(char mark) {
        setMark(LocaleData.DECIMAL, mark);
    }

    public char getGroupingSeparator() {
        return marks.charAt(LocaleData.GROUPING);
    }

    public void setGroupingSeparator(char mark) {
        setMark(LocaleData.GROUPING, mark);
    }

    public char getMonetaryDecimalSeparator() {
        return marks.charAt(LocaleData.MONEY_DECIMAL);
    }

    public void setMonetaryDecimalSeparator(char mark) {
        setMark(LocaleData.MONEY_DECIMAL, mark);
    }

    public char getMonetaryGroupingSeparator() {
        return marks.charAt(LocaleData.MONEY_GROUPING);
    }

    public void setMonetaryGroupingSeparator(char mark) {
        setMark(LocaleData.MONEY_GROUPING, mark);
    }

    public char getPatternSeparator() {
        return marks.charAt(LocaleData.PATTERN_SEPARATOR);
    }

    public void setPatternSeparator(char mark) {
        setMark(LocaleData.PATTERN_SEPARATOR, mark);
    }

    public char getMinusSign() {
        return marks.charAt(LocaleData.MINUS);
    }

    public void setMinusSign(char mark) {
        setMark(LocaleData.MINUS, mark);
        minusText = String.valueOf(mark);
    }

    public char getPercent() {
        return marks.charAt(LocaleData.PERCENT);
    }

    public void setPercent(char mark) {
        setMark(LocaleData.PERCENT, mark);
        percentText = String.valueOf(mark);
    }

    public char getPerMill() {
        return marks.charAt(LocaleData.PER_MILLE);
    }

    public void setPerMill(char mark) {
        setMark(LocaleData.PER_MILLE, mark);
        perMilleText = String.valueOf(mark);
    }

    public char getDigit() {
        return digit;
    }

    public void setDigit(char mark) {
        digit = mark;
    }

    public String getInfinity() {
        return infinity;
    }

    public void setInfinity(String text) {
        infinity = text;
    }

    public String getNaN() {
        return notANumber;
    }

    public void setNaN(String text) {
        notANumber = text;
    }

    public String getExponentSeparator() {
        return exponent;
    }

    public void setExponentSeparator(String text) {
        exponent = requireNonNull(text);
    }

    /** Most formats never need the currency. */
    private void loadCurrency() {
        if (currencySymbol == null) {
            String code = Currency.codeIn(locale);
            currencyCode = code == null || code.isEmpty() ? "XXX" : code;
            currency = Currency.find(currencyCode);
            currencySymbol = currencyCode.equals("XXX") ? "¤" : currency.getSymbol(locale);
        }
    }

    public Currency getCurrency() {
        loadCurrency();
        return currency;
    }

    public String getCurrencySymbol() {
        loadCurrency();
        return currencySymbol;
    }

    public String getInternationalCurrencySymbol() {
        loadCurrency();
        return currencyCode;
    }

    public void setCurrency(Currency currency) {
        currencyCode = currency.getCurrencyCode();
        currencySymbol = currency.getSymbol(locale);
        this.currency = currency;
    }

    public void setCurrencySymbol(String symbol) {
        loadCurrency();
        currencySymbol = symbol;
    }

    public void setInternationalCurrencySymbol(String code) {
        loadCurrency();
        currencyCode = code;
        currency = code == null ? null : Currency.find(code);
        currencySymbol = currency == null ? currencySymbol : currency.getSymbol();
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DecimalFormatSymbols that && getClass() == that.getClass() && locale.equals(that.locale)
                && summary().equals(that.summary());
    }

    private String summary() {
        return marks + digit + exponent + "|" + infinity + "|" + notANumber + "|" + getCurrencySymbol() + "|"
                + currencyCode;
    }

    @Override
    public int hashCode() {
        return marks.hashCode();
    }
}
