package java.text;

import java.util.Locale;
import mvm.Separators;

/** The signs that a {@link DecimalFormat} writes besides digits. */
public class DecimalFormatSymbols {
    private char decimalSeparator;
    private char groupingSeparator;
    private char minusSign = '-';
    private char percent = '%';
    private String currencySymbol;
    private String exponentSeparator = "E";
    private String infinity = "∞";
    private String notANumber = "NaN";

    public DecimalFormatSymbols() {
        this(Locale.getDefault());
    }

    public DecimalFormatSymbols(Locale locale) {
        decimalSeparator = Separators.decimal(locale);
        groupingSeparator = Separators.grouping(locale);
        currencySymbol = switch (locale.getCountry()) {
            case "US", "CA", "AU", "NZ", "MX" -> "$";
            case "DE", "FR", "IT", "ES", "NL", "PT", "IE", "AT", "FI" -> "€";
            case "GB" -> "£";
            case "JP" -> "￥";
            case "CN" -> "¥";
            case "KR" -> "₩";
            case "IN" -> "₹";
            default -> "¤";
        };
    }

    public static DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public char getDecimalSeparator() {
        return decimalSeparator;
    }

    public void setDecimalSeparator(char value) {
        decimalSeparator = value;
    }

    public char getGroupingSeparator() {
        return groupingSeparator;
    }

    public void setGroupingSeparator(char value) {
        groupingSeparator = value;
    }

    public char getMinusSign() {
        return minusSign;
    }

    public void setMinusSign(char value) {
        minusSign = value;
    }

    public char getPercent() {
        return percent;
    }

    public void setPercent(char value) {
        percent = value;
    }

    public String getCurrencySymbol() {
        return currencySymbol;
    }

    public void setCurrencySymbol(String value) {
        currencySymbol = value;
    }

    public String getExponentSeparator() {
        return exponentSeparator;
    }

    public void setExponentSeparator(String value) {
        exponentSeparator = value;
    }

    public String getInfinity() {
        return infinity;
    }

    public void setInfinity(String value) {
        infinity = value;
    }

    public String getNaN() {
        return notANumber;
    }

    public void setNaN(String value) {
        notANumber = value;
    }
}
