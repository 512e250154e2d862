package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Chooses a text by the range that a number is in. */
public class ChoiceFormat extends NumberFormat {
    private double[] limits;
    private String[] texts;

    public ChoiceFormat(String pattern) {
        applyPattern(pattern);
    }

    public ChoiceFormat(double[] limits, String[] texts) {
        setChoices(limits, texts);
    }

    public void setChoices(double[] limits, String[] texts) {
        if (limits.length != texts.length) {
            throw new IllegalArgumentException("Array and limit arrays must be of the same length.");
        }
        this.limits = limits.clone();
        this.texts = texts.clone();
    }

    public void applyPattern(String pattern) {
        double[] found = new double[pattern.length()];
        List<String> choices = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        boolean quoted = false;
        boolean inText = false;
        double limit = 0;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (pattern.startsWith("''", i)) {
                piece.append(pattern.charAt(i++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || "<#≤|".indexOf(c) < 0) {
                piece.append(c);
            } else {
                if (c == '|') {
                    found[choices.size()] = limit;
                    choices.add(inText ? piece.toString() : "");
                } else {
                    limit = limit(inText ? "" : piece.toString(), c == '<');
                    if (!choices.isEmpty() && limit <= found[choices.size() - 1]) {
                        throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order");
                    }
                }
                inText = c != '|';
                piece.setLength(0);
            }
        }
        if (inText) {
            found[choices.size()] = limit;
            choices.add(piece.toString());
        }
        limits = Arrays.copyOf(found, choices.size());
        texts = choices.toArray(new String[0]);
    }

    private static double limit(String text, boolean exclusive) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("Each interval must contain a number before a format");
        }
        double value = Double.parseDouble(text.equals("∞") || text.equals("-∞") ? text.replace("∞", "Infinity") : text);
        return exclusive && !Double.isInfinite(value) ? nextDouble(value) : value;
    }

    public String toPattern() {
        StringJoiner pattern = new StringJoiner("|");
        for (int i = 0; i < limits.length; i++) {
            double below = previousDouble(limits[i]);
            boolean inclusive = Math.abs(Math.IEEEremainder(limits[i], 1)) < Math.abs(Math.IEEEremainder(below, 1));
            String limit = inclusive ? limits[i] + "#" : Double.isInfinite(limits[i]) ? (limits[i] < 0 ? "-∞<" : "∞<")
                    : below + "<";
            String quote = texts[i].chars().anyMatch(c -> "<#≤|".indexOf(c) >= 0) ? "'" : "";
            pattern.add(limit + quote + texts[i].replace("'", "''") + quote);
        }
        return pattern.toString();
    }

    public double[] getLimits() {
        return limits.clone();
    }

    public Object[] getFormats() {
        return texts.clone();
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
        return format((double) value, out, position);
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
        int passed = 0;
        while (passed < limits.length && value >= limits[passed]) {
            passed++;
        }
        return out.append(texts[Math.max(passed - 1, 0)]);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        int start = position.getIndex();
        double best = Double.NaN;
        for (int i = 0; i < texts.length; i++) if (text.startsWith(texts[i], start)
                && start + texts[i].length() > position.getIndex()) {
            position.setIndex(start + texts[i].length());
            best = limits[i];
        }
        if (position.getIndex() == start) {
            position.setErrorIndex(start);
        }
        return best;
    }

    public static final double nextDouble(double value) {
        return Math.nextUp(value);
    }

    public static final double previousDouble(double value) {
        return Math.nextDown(value);
    }

    public static double nextDouble(double value, boolean upwards) {
        return upwards ? nextDouble(value) : previousDouble(value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChoiceFormat that && getClass() == that.getClass() && Arrays.equals(limits, that.limits)
                && Arrays.equals(texts, that.texts);
    }

    @Override
    public int hashCode() {
        return limits.length ^ (texts.length == 0 ? 0 : texts[texts.length - 1].hashCode());
    }
}
