package java.text;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes and reads numbers such as {@code 12K} and {@code 3 million}. */
public final class CompactNumberFormat extends NumberFormat {
    /** For the numbers that no compact pattern is for. */
    private final DecimalFormat plain;
    private final String[] patterns;
    private final PluralRules plurals;
    /** By the power of ten, and then by the plural category. */
    private final List<Map<String, Form>> forms = new ArrayList<>();
    private RoundingMode rounding = RoundingMode.HALF_EVEN;
    private int groupSize;
    private boolean parseBigDecimal;

    public CompactNumberFormat(String pattern, DecimalFormatSymbols symbols, String[] patterns) {
        this(pattern, symbols, patterns, "");
    }

    public CompactNumberFormat(String pattern, DecimalFormatSymbols symbols, String[] patterns, String pluralRules) {
        plain = new DecimalFormat(pattern, symbols);
        this.patterns = patterns.clone();
        plurals = new PluralRules(pluralRules);
        minInteger = plain.minInteger;
        maxInteger = Math.min(plain.maxInteger, 309);
        minFraction = plain.minFraction;
        maxFraction = minFraction;
        groupSize = plain.groupSize;
        groupingUsed = false;
        plain.setMaximumFractionDigits(0);
        for (String entry : patterns) {
            Map<String, Form> byCategory = new LinkedHashMap<>();
            boolean hasCategories = entry.startsWith("{") && entry.endsWith("}");
            for (String item : hasCategories ? entry.substring(1, entry.length() - 1).split(" (?=[a-z]+:)")
                    : new String[] {"other:" + entry}) {
                byCategory.put(item.substring(0, item.indexOf(':')),
                        new Form(item.substring(item.indexOf(':') + 1), forms.size(), symbols));
            }
            byCategory.putIfAbsent("other", new Form("0", 0, symbols));
            forms.add(byCategory);
        }
    }

    /** One compact pattern. */
    private static final class Form {
        final DecimalFormat affixes;
        /** The power of ten that the affixes stand for, or 0 if the number is to be written in full. */
        final int scale;

        Form(String pattern, int power, DecimalFormatSymbols symbols) {
            affixes = new DecimalFormat(quotePunctuation(pattern), symbols);
            if (affixes.minInteger > power + 1) {
                throw new IllegalArgumentException("Invalid pattern [" + pattern
                        + "]: min integer digits specified exceeds the limit for the index " + power);
            }
            boolean isBare = affixes.getPositivePrefix().isEmpty() && affixes.getPositiveSuffix().isEmpty();
            scale = isBare || affixes.minInteger == 0 ? 0 : power + 1 - affixes.minInteger;
        }

        /** In a compact pattern, only zeros are digits. */
        private static String quotePunctuation(String pattern) {
            StringBuilder result = new StringBuilder();
            boolean quoted = false;
            for (char c : pattern.toCharArray()) {
                quoted ^= c == '\'';
                if (quoted || ".,#%".indexOf(c) < 0) {
                    result.append(c);
                } else if (result.toString().endsWith("'")) {
                    result.insert(result.length() - 1, c);
                } else {
                    result.append('\'').append(c).append('\'');
                }
            }
            return result.toString();
        }
    }

    private Form form(int power, String category) {
        Map<String, Form> byCategory = forms.get(Math.min(power, forms.size() - 1));
        return byCategory.getOrDefault(category, byCategory.get("other"));
    }

    @Override
    public final StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
        if (value instanceof BigDecimal || value instanceof BigInteger) {
            return write(new BigDecimal(value.toString()).setScale(maxFraction, RoundingMode.HALF_EVEN), out, position);
        }
        return super.format(value, out, position);
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
        return write(BigDecimal.valueOf(value), out, position);
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
        return value == 0 || value - value != 0 ? plain.format(value, out, position)
                : write(BigDecimal.valueOf(value), out, position);
    }

    private static int power(BigDecimal size) {
        return Math.max(0, size.precision() - size.scale() - 1);
    }

    private StringBuffer write(BigDecimal value, StringBuffer out, FieldPosition position) {
        int power = power(value.setScale(maxFraction, RoundingMode.HALF_EVEN));
        int scale = forms.isEmpty() ? 0 : form(power, "other").scale;
        if (scale == 0) {
            return plain.format(value, out, position);
        }
        BigDecimal shown = value.movePointLeft(scale);
        DecimalFormat format =
                configured(form(power, plurals.category(shown.abs().setScale(1, RoundingMode.HALF_EVEN).longValue())));
        int start = out.length();
        format.format(shown, out, position);
        boolean negative = value.signum() < 0;
        position.written(Field.PREFIX, -1, Field.PREFIX, start, start + (negative ? format.getNegativePrefix()
                : format.getPositivePrefix()).length());
        position.written(Field.SUFFIX, -1, Field.SUFFIX, out.length() - (negative ? format.getNegativeSuffix()
                : format.getPositiveSuffix()).length(), out.length());
        return out;
    }

    private DecimalFormat configured(Form form) {
        DecimalFormat format = (DecimalFormat) (form == null ? plain : form.affixes).clone();
        format.minInteger = minInteger;
        format.maxInteger = maxInteger;
        format.minFraction = minFraction;
        format.maxFraction = maxFraction;
        format.groupingUsed = groupingUsed;
        format.groupSize = groupSize;
        format.rounding = rounding;
        format.setParseBigDecimal(true);
        return format;
    }

    @Override
    public AttributedCharacterIterator formatToCharacterIterator(Object value) {
        return FieldRecorder.format(this, value);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        List<Form> candidates = new ArrayList<>();
        candidates.add(null);
        forms.forEach(byCategory -> candidates.addAll(byCategory.values()));
        int start = position.getIndex();
        Number best = null;
        for (Form form : candidates) {
            ParsePosition trial = new ParsePosition(start);
            Number found = form != null && form.scale == 0 ? null : configured(form).parse(text, trial);
            if (found != null && trial.getIndex() > position.getIndex()) {
                best = form != null && found instanceof BigDecimal exact ? exact.movePointRight(form.scale) : found;
                position.setIndex(trial.getIndex());
            }
        }
        if (best == null) {
            position.setErrorIndex(start);
        }
        if (!(best instanceof BigDecimal exact)) {
            return best;
        }
        if (isParseIntegerOnly()) {
            ParsePosition trial = new ParsePosition(start);
            DecimalFormat whole = configured(null);
            whole.setParseIntegerOnly(true);
            if (whole.parse(text, trial) instanceof BigDecimal part
                    && text.startsWith(String.valueOf(whole.decimalMark()), trial.getIndex())) {
                position.setIndex(trial.getIndex());
                exact = part;
            }
        }
        return parseBigDecimal ? exact : NumberReader.isLong(exact) ? (Number) exact.longValue()
                : (Number) exact.doubleValue();
    }

    @Override
    public void setMaximumIntegerDigits(int count) {
        super.setMaximumIntegerDigits(Math.min(count, 309));
    }

    @Override
    public void setMinimumIntegerDigits(int count) {
        super.setMinimumIntegerDigits(Math.min(count, 309));
    }

    @Override
    public void setMaximumFractionDigits(int count) {
        super.setMaximumFractionDigits(Math.min(count, 340));
    }

    @Override
    public void setMinimumFractionDigits(int count) {
        super.setMinimumFractionDigits(Math.min(count, 340));
    }

    @Override
    public RoundingMode getRoundingMode() {
        return rounding;
    }

    @Override
    public void setRoundingMode(RoundingMode mode) {
        rounding = requireNonNull(mode);
    }

    public int getGroupingSize() {
        return groupSize;
    }

    public void setGroupingSize(int size) {
        if (size < 0 || size > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("The value passed is negative or greater than 127");
        }
        groupSize = size;
    }

    public boolean isParseBigDecimal() {
        return parseBigDecimal;
    }

    public void setParseBigDecimal(boolean value) {
        parseBigDecimal = value;
    }

    @Override
    public CompactNumberFormat clone() {
        return (CompactNumberFormat) super.clone();
    }

    @Override
    public boolean equals(Object other) {
        return super.equals(other) && other instanceof CompactNumberFormat that && plain.equals(that.plain)
                && Arrays.equals(patterns, that.patterns) && plurals.text.equals(that.plurals.text)
                && rounding == that.rounding && groupSize == that.groupSize && parseBigDecimal == that.parseBigDecimal;
    }

    @Override
    public int hashCode() {
        return 31 * super.hashCode() + Arrays.hashCode(patterns);
    }
}
