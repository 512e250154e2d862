package mvm.time.format;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DecimalStyle;
import java.time.format.SignStyle;
import java.time.temporal.TemporalField;
import mvm.Machine;
import mvm.Text;

/** A field in digits. Numbers may touch: the first of a run leaves digits for those of fixed width after it. */
class NumberPart extends Part {
    static final int MAX_DIGITS = 19;

    final TemporalField field;
    final int minWidth;
    final int maxWidth;
    final SignStyle sign;
    /** How many digits belong to the numbers that follow. */
    int reserved;
    /** Whether it touches another number, which makes its widths count even in lenient reading. */
    boolean adjacent;

    NumberPart(TemporalField field, int minWidth, int maxWidth, SignStyle sign) {
        this.field = field;
        this.minWidth = minWidth;
        this.maxWidth = maxWidth;
        this.sign = sign;
    }

    /** A copy with other neighbours. */
    NumberPart placed(int reserved, boolean adjacent) {
        NumberPart copy = (NumberPart) Machine.copy(this);
        copy.reserved = reserved;
        copy.adjacent = adjacent;
        return copy;
    }

    boolean hasFixedWidth() {
        return minWidth == maxWidth && sign == SignStyle.NOT_NEGATIVE;
    }

    boolean obeysWidths(Reading in) {
        return in.strict || adjacent || reserved > 0 && hasFixedWidth();
    }

    TemporalField field(DateTimeFormatter formatter) {
        return field;
    }

    long shown(long value, Writing out) {
        return value;
    }

    long meant(long value, int length, Reading in) {
        return value;
    }

    @Override
    boolean write(Writing out) {
        TemporalField field = field(out.formatter);
        if (out.lacks(field)) {
            return false;
        }
        long value = shown(out.value.getLong(field), out);
        String digits = Machine.digits(value, 10).substring(value < 0 ? 1 : 0);
        if (digits.length() > maxWidth || value < 0 && sign == SignStyle.NOT_NEGATIVE) {
            throw new DateTimeException("Field " + field + " cannot be printed as the value " + value
                    + (digits.length() > maxWidth ? " exceeds the maximum print width of " + maxWidth
                    : " cannot be negative according to the SignStyle"));
        }
        DecimalStyle style = out.formatter.getDecimalStyle();
        if (value < 0 && sign != SignStyle.NEVER) {
            out.text.append(style.getNegativeSign());
        } else if (sign == SignStyle.ALWAYS || sign == SignStyle.EXCEEDS_PAD && digits.length() > minWidth) {
            out.text.append(style.getPositiveSign());
        }
        out.appendDigits(Text.padLeft(digits, minWidth, '0'));
        return true;
    }

    private boolean allowsSign(boolean negative, boolean strict) {
        return switch (sign) {
            case ALWAYS, EXCEEDS_PAD -> true;
            case NORMAL -> negative || !strict;
            default -> !strict && minWidth != maxWidth;
        };
    }

    @Override
    boolean read(Reading in) {
        DecimalStyle style = in.formatter.getDecimalStyle();
        int start = in.at;
        boolean negative = in.charAt(start) == style.getNegativeSign();
        boolean signed = negative || in.charAt(start) == style.getPositiveSign();
        if (signed ? !allowsSign(negative, in.strict) : sign == SignStyle.ALWAYS && in.strict) {
            return false;
        }
        in.at += signed ? 1 : 0;
        int first = in.at;
        int least = obeysWidths(in) ? minWidth : 1;
        int count = in.countDigits((obeysWidths(in) ? maxWidth : 9) + reserved, style.getZeroDigit());
        if (count < least) {
            return false;
        }
        long value = 0;
        for (int end = first + Math.max(least, count - reserved); in.at < end; in.at++) {
            // Counted downwards, where there is room for one more.
            long longer = 10 * value - (in.charAt(in.at) - style.getZeroDigit());
            if (value < Long.MIN_VALUE / 10 || longer > 0 || longer == Long.MIN_VALUE && !negative) {
                break;
            }
            value = longer;
        }
        int length = in.at - first;
        if (in.strict && (negative ? value == 0 : sign == SignStyle.EXCEEDS_PAD && signed != length > minWidth)) {
            return in.failAt(start);
        }
        return in.store(field(in.formatter), meant(negative ? value : -value, length, in), first);
    }

    @Override
    public String toString() {
        boolean plain = minWidth == 1 && maxWidth == MAX_DIGITS && sign == SignStyle.NORMAL;
        return "Value(" + field + (plain ? "" : hasFixedWidth() ? "," + minWidth
                : "," + minWidth + "," + maxWidth + "," + sign) + ")";
    }
}
