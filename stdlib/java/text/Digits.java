package java.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A decimal number as its significant digits and the place of its point among them. */
final class Digits {
    final boolean negative;
    /** Without zeros at either end, and so empty for zero. */
    String digits;
    int point;
    /** NaN, or the double of which these are the shortest digits. */
    private final double binary;

    /** Takes what {@code toString} of any number gives. */
    Digits(String text, double binary) {
        this.binary = binary;
        negative = text.startsWith("-");
        int exponent = text.indexOf('E');
        String plain = text.substring(negative ? 1 : 0, exponent < 0 ? text.length() : exponent);
        int dot = plain.indexOf('.');
        String all = dot < 0 ? plain : plain.substring(0, dot).concat(plain.substring(dot + 1));
        int first = 0;
        while (all.startsWith("0", first)) {
            first++;
        }
        point = (dot < 0 ? plain.length() : dot) - first + (exponent < 0 ? 0
                : Integer.parseInt(text.substring(exponent + 1)));
        keep(all.substring(first));
    }

    private void keep(String kept) {
        int end = kept.length();
        while (kept.startsWith("0", end - 1)) {
            end--;
        }
        digits = kept.substring(0, end);
        point = end == 0 ? 0 : point;
    }

    /** Counted from the first significant one. */
    int digitAt(int index) {
        return index >= 0 && index < digits.length() ? digits.charAt(index) - '0' : 0;
    }

    /** As in the JDK, what starts more than one place after the last decimal is zero in every mode. */
    void roundToDecimals(int decimals, RoundingMode mode) {
        long count = (long) point + decimals;
        if (count < 0) {
            keep("");
        } else if (count < digits.length()) {
            round((int) count, mode);
        }
    }

    void round(int count, RoundingMode mode) {
        if (count >= digits.length()) {
            return;
        }
        if (!roundsUp(count, mode)) {
            keep(digits.substring(0, count));
            return;
        }
        int last = count - 1;
        while (digitAt(last) == 9) {
            last--;
        }
        point += last < 0 ? 1 : 0;
        digits = last < 0 ? "1" : digits.substring(0, last) + (digitAt(last) + 1);
    }

    private boolean roundsUp(int count, RoundingMode mode) {
        return switch (mode) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> !negative;
            case FLOOR -> negative;
            case HALF_UP -> compareRestToHalf(count) >= 0;
            case HALF_DOWN -> compareRestToHalf(count) > 0;
            case HALF_EVEN -> 2 * compareRestToHalf(count) + digitAt(count - 1) % 2 > 0;
            default -> throw new ArithmeticException(
                    "Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
        };
    }

    /** Where the digits say exactly half, the exact value of a double decides. */
    private int compareRestToHalf(int count) {
        if (digitAt(count) != 5 || count + 1 < digits.length()) {
            return digitAt(count) < 5 ? -1 : 1;
        }
        return binary != binary ? 0 : new BigDecimal(Math.abs(binary)).compareTo(BigDecimal.valueOf(Math.abs(binary)));
    }
}
