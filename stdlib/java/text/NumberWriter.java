package java.text;

/** Lays out one number for a {@link DecimalFormat}, and reports where its parts went. */
final class NumberWriter {
    // No double has more digits than these.
    private static final int DOUBLE_INTEGER_DIGITS = 309;
    private static final int DOUBLE_FRACTION_DIGITS = 340;

    private final DecimalFormat format;
    private final StringBuffer out;
    private final FieldPosition position;
    private final char zero;

    NumberWriter(DecimalFormat format, StringBuffer out, FieldPosition position) {
        this.format = format;
        this.out = out;
        this.position = position;
        zero = format.symbols.getZeroDigit();
        position.reset();
    }

    private void mark(NumberFormat.Field field, int start) {
        position.written(field, field == NumberFormat.Field.INTEGER ? 0 : field == NumberFormat.Field.FRACTION ? 1
                : -1, field, start, out.length());
    }

    private void put(NumberFormat.Field field, String text) {
        out.append(text);
        mark(field, out.length() - text.length());
    }

    private void putDigits(Digits number, int from, int to) {
        for (int i = from; i < to; i++) {
            out.append((char) (zero + number.digitAt(i)));
        }
    }

    private StringBuffer put(Affix affix) {
        return affix.write(format.symbols, out, position);
    }

    StringBuffer write(double value) {
        if (value - value == 0) {
            return writePrimitive(new Digits(Double.toString(value), value));
        }
        if (value != value) {
            put(NumberFormat.Field.INTEGER, format.symbols.getNaN());
            return out;
        }
        put(value < 0 ? format.negativePrefix : format.positivePrefix);
        put(NumberFormat.Field.INTEGER, format.symbols.getInfinity());
        return put(value < 0 ? format.negativeSuffix : format.positiveSuffix);
    }

    StringBuffer writePrimitive(Digits number) {
        return write(number, DOUBLE_INTEGER_DIGITS, DOUBLE_FRACTION_DIGITS);
    }

    StringBuffer write(Digits number, int integerLimit, int fractionLimit) {
        int minInteger = Math.min(format.minInteger, integerLimit);
        int minFraction = Math.min(format.minFraction, fractionLimit);
        put(number.negative ? format.negativePrefix : format.positivePrefix);
        if (format.exponentDigits > 0) {
            scientific(number, minInteger, Math.min(format.maxInteger, integerLimit), minFraction);
        } else {
            plain(number, minInteger, minFraction);
        }
        return put(number.negative ? format.negativeSuffix : format.positiveSuffix);
    }

    private void plain(Digits number, int minInteger, int minFraction) {
        number.roundToDecimals(format.maxFraction, format.rounding);
        int whole = Math.min(Math.max(number.point, minInteger), format.maxInteger);
        int decimals = Math.max(minFraction, number.digits.length() - number.point);
        int start = out.length();
        for (int left = whole - 1; left >= 0; left--) {
            out.append((char) (zero + number.digitAt(number.point - left - 1)));
            if (left > 0 && format.groupingUsed && format.groupSize > 0 && left % format.groupSize == 0) {
                put(NumberFormat.Field.GROUPING_SEPARATOR, String.valueOf(format.groupMark()));
            }
        }
        if (whole == 0 && decimals == 0) {
            out.append(zero);
        }
        mark(NumberFormat.Field.INTEGER, start);
        fraction(number, number.point, number.point + decimals);
    }

    private void fraction(Digits number, int from, int to) {
        if (to > from || format.pointAlwaysShown) {
            put(NumberFormat.Field.DECIMAL_SEPARATOR, String.valueOf(format.decimalMark()));
        }
        int start = out.length();
        putDigits(number, from, to);
        mark(NumberFormat.Field.FRACTION, start);
    }

    private void scientific(Digits number, int minInteger, int maxInteger, int minFraction) {
        int significant = (int) Math.min(Integer.MAX_VALUE, (long) maxInteger + format.maxFraction);
        if (significant > 0) {
            number.round(significant, format.rounding);
        }
        boolean isZero = number.digits.isEmpty();
        boolean engineering = maxInteger > 1 && maxInteger > minInteger;
        int whole = !engineering ? minInteger : isZero ? 1 : Math.floorMod(number.point - 1, maxInteger) + 1;
        int start = out.length();
        putDigits(number, 0, whole);
        mark(NumberFormat.Field.INTEGER, start);
        fraction(number, whole, Math.max(number.digits.length(), minInteger + minFraction));
        put(NumberFormat.Field.EXPONENT_SYMBOL, format.symbols.getExponentSeparator());
        int exponent = isZero ? 0 : number.point - whole;
        if (exponent < 0) {
            put(NumberFormat.Field.EXPONENT_SIGN, format.symbols.minusText);
        }
        Digits power = new Digits(String.valueOf(exponent), Double.NaN);
        start = out.length();
        putDigits(power, Math.min(0, power.point - format.exponentDigits), power.point);
        mark(NumberFormat.Field.EXPONENT, start);
    }
}
