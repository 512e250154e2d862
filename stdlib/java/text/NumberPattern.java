package java.text;

/** Reads one half of a pattern such as {@code #,##0.00;(#)}. */
final class NumberPattern {
    private final String pattern;
    private final Signs signs;
    /** Where the next half starts. */
    int at;
    final Affix prefix;
    final Affix suffix;
    int multiplier = 1;
    boolean hasCurrency;
    int exponentDigits;
    // The digits come as hashes, then zeros, then hashes again.
    private int leadingHashes;
    private int zeros;
    private int trailingHashes;
    /** How many digits come before the point, or -1. */
    private int point = -1;
    /** How many digits follow the last separator of groups, or -1. */
    int groupSize = -1;

    NumberPattern(String pattern, int start, Signs signs) {
        this.pattern = pattern;
        this.signs = signs;
        at = start;
        prefix = new Affix(readAffix());
        if (sign() == ';') {
            throw fault("Unquoted special character '" + pattern.charAt(at) + "' in pattern");
        }
        String after = "";
        while (at < pattern.length() && sign() != ';') {
            readDigits(start > 0);
            after += readAffix();
        }
        if (start > 0 && at < pattern.length()) {
            throw fault("Unquoted special character '" + pattern.charAt(at) + "' in pattern");
        }
        suffix = new Affix(after);
        at++;
        checkDigits();
    }

    private IllegalArgumentException fault(String kind) {
        return new IllegalArgumentException(kind + " \"" + pattern + "\"");
    }

    /** What the next character means, as a pattern that is not localised would have it; 0 if nothing. */
    private char sign() {
        return at < pattern.length() ? signs.meaning(pattern.charAt(at)) : 0;
    }

    private String readAffix() {
        StringBuilder template = new StringBuilder();
        boolean quoted = false;
        for (; at < pattern.length() && (quoted || "#0,.;".indexOf(sign()) < 0); at++) {
            char c = pattern.charAt(at);
            if (pattern.startsWith("''", at)) {
                template.append("''");
                at++;
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || sign() == 0) {
                template.append(c);
            } else {
                template.append('\'').append(readSymbol());
            }
        }
        if (quoted) {
            throw fault("Malformed pattern");
        }
        return template.toString();
    }

    private char readSymbol() {
        char sign = sign();
        hasCurrency |= sign == '¤';
        if (pattern.startsWith("¤¤", at)) {
            at++;
            return Affix.CURRENCY_CODE;
        }
        if (sign == '%' || sign == '‰') {
            if (multiplier != 1) {
                throw fault("Too many percent/per mille characters in pattern");
            }
            multiplier = sign == '%' ? 100 : 1000;
        }
        return sign;
    }

    /** The digits of the negative half say nothing. */
    private void readDigits(boolean ignored) {
        for (; sign() != 0 && "#0,.".indexOf(sign()) >= 0; at++) {
            if (!ignored) {
                count(sign());
            }
        }
        if (!pattern.startsWith(signs.exponent, at)) {
            return;
        }
        if (exponentDigits > 0) {
            throw fault("Multiple exponential symbols in pattern");
        }
        for (at += signs.exponent.length(); sign() == '0'; at++) {
            exponentDigits++;
        }
        if (!ignored && (exponentDigits == 0 || leadingHashes + zeros == 0)) {
            throw fault("Malformed exponential pattern");
        }
    }

    private void count(char sign) {
        if (sign == '.' && point >= 0) {
            throw fault("Multiple decimal separators in pattern");
        }
        if (sign == '0' && trailingHashes > 0) {
            throw fault("Unexpected '0' in pattern");
        }
        switch (sign) {
            case '.' -> point = total();
            case ',' -> groupSize = 0;
            case '0' -> zeros++;
            default -> {
                trailingHashes += zeros > 0 ? 1 : 0;
                leadingHashes += zeros > 0 ? 0 : 1;
            }
        }
        groupSize += sign != ',' && groupSize >= 0 && point < 0 ? 1 : 0;
    }

    private int total() {
        return leadingHashes + zeros + trailingHashes;
    }

    private void checkDigits() {
        if (zeros == 0 && leadingHashes > 0 && point >= 0) {
            // Without any zero, the digit next to the point is one.
            trailingHashes = leadingHashes - Math.max(point, 1);
            leadingHashes = Math.max(point, 1) - 1;
            zeros = 1;
        }
        if (groupSize == 0 || (point < 0 ? trailingHashes > 0 : point < leadingHashes
                || point > leadingHashes + zeros)) {
            throw fault("Malformed pattern");
        }
    }

    boolean showsPointAlways() {
        return point == 0 || point == total();
    }

    void applyLimits(NumberFormat format) {
        int whole = point < 0 ? total() : point;
        format.setMinimumIntegerDigits(whole - leadingHashes);
        format.setMaximumIntegerDigits(exponentDigits > 0 ? whole : Integer.MAX_VALUE);
        format.setMaximumFractionDigits(total() - whole);
        format.setMinimumFractionDigits(leadingHashes + zeros - whole);
        format.setGroupingUsed(groupSize > 0);
    }

    /** The characters that mean something in a pattern. */
    static final class Signs {
        private static final String MEANINGS = "#0,.;-%‰¤";
        static final Signs STANDARD = new Signs(MEANINGS, "E", null);

        private final String characters;
        final String exponent;
        /** Null for the standard ones. */
        final DecimalFormatSymbols symbols;

        private Signs(String characters, String exponent, DecimalFormatSymbols symbols) {
            this.characters = characters;
            this.exponent = exponent;
            this.symbols = symbols;
        }

        Signs(DecimalFormatSymbols of) {
            this("" + of.getDigit() + of.getZeroDigit() + of.getGroupingSeparator() + of.getDecimalSeparator()
                    + of.getPatternSeparator() + of.getMinusSign() + of.getPercent() + of.getPerMill() + '¤',
                    of.getExponentSeparator(), of);
        }

        char meaning(char c) {
            return characters.indexOf(c) < 0 ? 0 : MEANINGS.charAt(characters.indexOf(c));
        }

        char localized(char meaning) {
            return characters.charAt(MEANINGS.indexOf(meaning));
        }

        String repeated(char meaning, int count) {
            return String.valueOf(localized(meaning)).repeat(count);
        }

        String quoted(String text) {
            for (int i = 0; i < text.length(); i++) {
                if (meaning(text.charAt(i)) != 0) {
                    return "'" + text + "'";
                }
            }
            return text;
        }
    }
}
