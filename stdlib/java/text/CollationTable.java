package java.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import mvm.text.LocaleData;

/** The orders that rules such as {@code < a, A < b & ae ; æ} give to characters and to groups of them. */
final class CollationTable {
    /** By strength. An order has its primary part in the upper half, and then a byte for each of the others. */
    private static final String RELATIONS = "<;,=";
    private static final int[] STEPS = {0x10000, 0x100, 1};
    /** Comes before the code of a character that the rules do not name. */
    private static final int UNNAMED = 0x7fff0000;
    private static final Map<String, CollationTable> BY_TAILORING = new HashMap<>();

    final String rules;
    /** Whether accents count from the end of a text, as in French. */
    boolean backwardAccents;
    /** The length of the longest group. */
    int longest = 1;
    final Map<String, int[]> orders = new HashMap<>();
    private final List<Rule> sequence = new ArrayList<>();
    /** Where the next rule goes in the sequence. */
    private int place;
    /** What the last reset had after the part of it that the rules name. */
    private String excess = "";

    private record Rule(String text, int strength, String expansion) {}

    static CollationTable of(Locale locale) {
        String tailoring = LocaleData.text(locale, "collation/tailoring");
        String common = new String(HexFormat.of().parseHex(LocaleData.find("", "collation/common")),
                StandardCharsets.UTF_8);
        try {
            if (!BY_TAILORING.containsKey(tailoring)) {
                BY_TAILORING.put(tailoring, new CollationTable(common + tailoring));
            }
        } catch (ParseException e) {
            throw new InternalError(e);
        }
        return BY_TAILORING.get(tailoring);
    }

    CollationTable(String rules) throws ParseException {
        if (rules.isEmpty()) {
            throw new ParseException("Build rules empty.", 0);
        }
        this.rules = rules;
        read(Normalizer.normalize(rules, Normalizer.Form.NFD));
        int order = 0;
        for (Rule rule : sequence) {
            order = rule.strength == Collator.IDENTICAL ? order : order + STEPS[rule.strength] & -STEPS[rule.strength];
            orders.put(rule.text, new int[] {order});
            longest = Math.max(longest, rule.text.length());
        }
        for (Rule rule : sequence) {
            if (!rule.expansion.isEmpty()) {
                orders.put(rule.text, IntStream.concat(IntStream.of(orders.get(rule.text)),
                        rule.expansion.codePoints().map(c -> ordersOf(Character.toString(c))[0])).toArray());
            }
        }
    }

    private void read(String text) throws ParseException {
        char relation = 0;
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (quoted) {
                quoted = c != '\'';
                word.append(quoted ? String.valueOf(c) : "");
            } else if (c == '\'' && at + 1 < text.length()) {
                // The first character between quotes may itself be a quote.
                word.append(text.charAt(++at));
                quoted = true;
            } else if (c == '&' || RELATIONS.indexOf(c) >= 0) {
                add(relation, word.toString(), at);
                relation = c;
                word.setLength(0);
            } else if (c == '@' || c == '!') {
                backwardAccents |= c == '@';
            } else if (c == '/') {
                word.append('\uffff');
            } else if (c != ' ' && (c < '\t' || c > '\r')) {
                if (relation == 0) {
                    throw new ParseException("missing char (=,;<&) : "
                            + text.substring(at, Math.min(at + 10, text.length())), at);
                }
                if (c > ' ' && c < 127 && !Character.isLetterOrDigit(c)) {
                    throw new ParseException("Unquoted punctuation character : " + Integer.toHexString(c), at);
                }
                word.append(c);
            }
        }
        add(relation, word.toString(), text.length());
    }

    private int find(String text) {
        int index = sequence.size() - 1;
        while (index >= 0 && !sequence.get(index).text.equals(text)) {
            index--;
        }
        return index;
    }

    /** U+FFFF stands between a text and its expansion. */
    private void add(char relation, String word, int at) throws ParseException {
        if (relation == 0) {
            return;
        }
        if (word.isEmpty()) {
            throw new ParseException("missing chars (=,;<&): ", at);
        }
        if (relation == '&') {
            reset(word);
            return;
        }
        int slash = word.indexOf('\uffff');
        String text = slash < 0 ? word : word.substring(0, slash);
        int earlier = orders.put(text, new int[0]) == null ? -1 : find(text);
        if (earlier >= 0 && earlier == place - 1 && excess.isEmpty()) {
            return;
        }
        if (earlier >= 0) {
            sequence.remove(earlier);
            place -= earlier < place ? 1 : 0;
        }
        sequence.add(place++,
                new Rule(text, RELATIONS.indexOf(relation), excess + (slash < 0 ? "" : word.substring(slash + 1))));
    }

    private void reset(String word) throws ParseException {
        int length = word.length();
        while (length > 0 && !orders.containsKey(word.substring(0, length))) {
            length--;
        }
        if (length == 0) {
            throw new ParseException("couldn't find last entry: " + word, 0);
        }
        place = find(word.substring(0, length)) + 1;
        excess = word.substring(length);
    }

    /** Of a group that the rules name, or of any one character. */
    int[] ordersOf(String unit) {
        int[] known = orders.get(unit);
        if (known != null) {
            return known;
        }
        String parts = Normalizer.normalize(unit, Normalizer.Form.NFD);
        if (orders.containsKey(parts)) {
            return orders.get(parts);
        }
        if (parts.chars().allMatch(c -> orders.containsKey(Character.toString(c)))) {
            return parts.chars().map(c -> orders.get(Character.toString(c))[0]).toArray();
        }
        return IntStream.concat(IntStream.of(UNNAMED), unit.chars().map(c -> c << 16)).toArray();
    }

    /** The end of the longest group that starts at an index, or else of the character there. */
    int unitEnd(String text, int start) {
        for (int end = Math.min(text.length(), start + longest); end > start + 1; end--) {
            if (orders.containsKey(text.substring(start, end))) {
                return end;
            }
        }
        return start + Character.charCount(text.codePointAt(start));
    }
}
