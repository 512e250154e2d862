package java.time.format;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import mvm.text.LocaleData;

/** The characters of the numbers in a date or time. */
public final class DecimalStyle {
    public static final DecimalStyle STANDARD = new DecimalStyle('0', '+', '-', '.');

    private final char zero;
    private final char plus;
    private final char minus;
    private final char point;

    private DecimalStyle(char zero, char plus, char minus, char point) {
        this.zero = zero;
        this.plus = plus;
        this.minus = minus;
        this.point = point;
    }

    public static Set<Locale> getAvailableLocales() {
        return new HashSet<>(Arrays.asList(Locale.getAvailableLocales()));
    }

    public static DecimalStyle ofDefaultLocale() {
        return of(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static DecimalStyle of(Locale locale) {
        String marks = LocaleData.marks(requireNonNull(locale, "locale"));
        DecimalStyle style = new DecimalStyle(marks.charAt(LocaleData.ZERO), '+', marks.charAt(LocaleData.MINUS),
                marks.charAt(LocaleData.DECIMAL));
        return style.equals(STANDARD) ? STANDARD : style;
    }

    public char getZeroDigit() {
        return zero;
    }

    public DecimalStyle withZeroDigit(char zero) {
        return new DecimalStyle(zero, plus, minus, point);
    }

    public char getPositiveSign() {
        return plus;
    }

    public DecimalStyle withPositiveSign(char plus) {
        return new DecimalStyle(zero, plus, minus, point);
    }

    public char getNegativeSign() {
        return minus;
    }

    public DecimalStyle withNegativeSign(char minus) {
        return new DecimalStyle(zero, plus, minus, point);
    }

    public char getDecimalSeparator() {
        return point;
    }

    public DecimalStyle withDecimalSeparator(char point) {
        return new DecimalStyle(zero, plus, minus, point);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DecimalStyle that && zero == that.zero && plus == that.plus && minus == that.minus
                && point == that.point;
    }

    @Override
    public int hashCode() {
        return zero + plus + minus + point;
    }

    @Override
    public String toString() {
        return "DecimalStyle[" + zero + plus + minus + point + "]";
    }
}
