package java.text;

/** Rules such as {@code one:i = 1 and v = 0;few:n % 10 = 2..4}, which choose the form of a word for a number. */
final class PluralRules {
    private static final String RELATION =
            "[nivwfte]\\s*(%\\s*\\d+\\s*)?!?=\\s*\\d+(\\.\\.\\d+)?(\\s*,\\s*\\d+(\\.\\.\\d+)?)*";
    private static final String RULE = "\\s*(zero|one|two|few|many)\\s*:\\s*" + RELATION + "(\\s+(and|or)\\s+"
            + RELATION + ")*\\s*";

    final String text;

    PluralRules(String text) {
        this.text = text;
        if (text.length() > 2048) {
            throw new IllegalArgumentException("plural rules is too long (> 2,048)");
        }
        for (String rule : rules()) {
            if (!rule.matches(RULE)) {
                throw new IllegalArgumentException("Invalid plural rule: " + rule);
            }
        }
    }

    private String[] rules() {
        return text.isEmpty() ? new String[0] : text.split(";");
    }

    String category(long whole) {
        for (String rule : rules()) {
            int colon = rule.indexOf(':');
            for (String alternative : rule.substring(colon + 1).split("or")) {
                boolean all = true;
                for (String relation : alternative.split("and")) {
                    all &= holds(relation.replace(" ", ""), whole);
                }
                if (all) {
                    return rule.substring(0, colon).trim();
                }
            }
        }
        return "other";
    }

    /** The operands other than n and i are about a fraction, which the number does not have. */
    private static boolean holds(String relation, long whole) {
        int equals = relation.indexOf('=');
        boolean negated = relation.charAt(equals - 1) == '!';
        long value = relation.startsWith("n") || relation.startsWith("i") ? whole : 0;
        if (relation.charAt(1) == '%') {
            value %= Long.parseLong(relation.substring(2, negated ? equals - 1 : equals));
        }
        for (String range : relation.substring(equals + 1).split(",")) {
            String[] ends = range.split("\\.\\.");
            if (value >= Long.parseLong(ends[0]) && value <= Long.parseLong(ends[ends.length - 1])) {
                return !negated;
            }
        }
        return negated;
    }
}
