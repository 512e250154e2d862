package mvm.time.format;

import java.time.format.DecimalStyle;
import java.time.format.SignStyle;
import java.time.temporal.TemporalField;

/** A field as a decimal fraction of its range. */
final class FractionPart extends NumberPart {
    private final boolean withPoint;

    FractionPart(TemporalField field, int minWidth, int maxWidth, boolean withPoint) {
        super(field, minWidth, maxWidth, SignStyle.NOT_NEGATIVE);
        this.withPoint = withPoint;
    }

    @Override
    boolean obeysWidths(Reading in) {
        return in.strict;
    }

    private long span() {
        return field.range().getMaximum() - field.range().getMinimum() + 1;
    }

    @Override
    boolean write(Writing out) {
        if (out.lacks(field)) {
            return false;
        }
        long rest = field.range().checkValidValue(out.value.getLong(field), field) - field.range().getMinimum();
        long span = span();
        char[] digits = new char[9];
        int needed = 0;
        for (int i = 0; i < digits.length; i++, rest = rest * 10 % span) {
            digits[i] = (char) ('0' + rest * 10 / span);
            needed = digits[i] == '0' ? needed : i + 1;
        }
        int length = Math.min(Math.max(needed, minWidth), maxWidth);
        if (withPoint && length > 0) {
            out.text.append(out.formatter.getDecimalStyle().getDecimalSeparator());
        }
        out.appendDigits(String.valueOf(digits, 0, length));
        return true;
    }

    @Override
    boolean read(Reading in) {
        DecimalStyle style = in.formatter.getDecimalStyle();
        int least = obeysWidths(in) ? minWidth : 0;
        if (in.at == in.text.length() || withPoint && in.charAt(in.at) != style.getDecimalSeparator()) {
            return least == 0;
        }
        in.at += withPoint ? 1 : 0;
        int start = in.at;
        int count = in.countDigits(obeysWidths(in) ? maxWidth : 9, style.getZeroDigit());
        if (count < least) {
            return false;
        }
        // From the last digit up, which keeps the product within a long.
        long value = 0;
        for (int i = count - 1; i >= 0; i--) {
            value = (value + (in.charAt(start + i) - style.getZeroDigit()) * span()) / 10;
        }
        in.at += count;
        return in.store(field, value + field.range().getMinimum(), start);
    }

    @Override
    public String toString() {
        return "Fraction(" + field + "," + minWidth + "," + maxWidth + (withPoint ? ",DecimalPoint)" : ")");
    }
}
