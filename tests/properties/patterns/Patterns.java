import java.util.Random;
import java.util.regex.*;

/** Prints what seeded patterns do on seeded texts. The arguments are the first seed and the one after the last. */
public class Patterns {
    static final String[] LITERALS = {
        "a", "a", "a", "b", "b", "c", "A", "1", "_", " ", ",", "\\.", "\\n", "\\r", "\u00e9", "\u0130", "k", "\u017f",
        "\ud83d\ude00", "\\x61", "\\u0062", "\\0141", "\\cJ", "\\x{1F600}", "\\N{DIGIT ONE}", "\\Qa.\\E", "ab", "]",
        "}",
    };
    static final String[] CLASSES = {
        ".", ".", "\\d", "\\w", "\\w", "\\s", "\\D", "\\W", "\\S", "\\h", "\\v", "\\V", "\\pL", "\\p{Lu}", "\\P{Ll}",
        "\\p{Alpha}", "\\p{Lower}", "\\p{Punct}", "\\p{IsLatin}", "\\p{InBasicLatin}", "\\p{javaLowerCase}", "\\p{Cs}",
        "\\p{IsAlphabetic}", "\\p{gc=Mn}", "\\R", "\\X",
    };
    static final String[] ITEMS = {
        "a", "b", "a-c", "A-Z", "0-9", "\\w", "\\s", "\\D", "\\p{L}", "\u00e0-\u00ff", "k", "\\n", "\\-", ".", "\\]",
        "\ud83d\ude00", "[ab]", "[^a]",
    };
    static final String[] ASSERTIONS = {"^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z", "\\G"};
    static final String[] OPENINGS = {"(", "(", "(", "(?:", "(?:", "(?>", "(?=", "(?!", "(?i:", "(?s-i:"};
    static final String[] FLAGS = {"(?i)", "(?m)", "(?s)", "(?d)", "(?iu)", "(?U)", "(?x)", "(?-i)"};
    static final String[] BOUNDED = {"?", "{2}", "{0,2}", "{1,3}", "{0}"};
    static final String[] UNBOUNDED = {"*", "*", "+", "+", "{2,}"};
    static final String[] GREEDS = {"", "", "", "", "?", "+"};
    static final String[] FAULTS = {
        "(", ")", "[", "{", "*", "\\y", "{2,1}", "{1", "(?<", "(?<1>", "(?z)", "\\k<x>", "\\k", "\\p{Foo}", "\\p{",
        "\\x", "\\u12", "\\09", "[b-a]", "[a-\\d]", "(?<=(a|b)*)", "\\x{110000}", "\\N{NO}", "\\p{x=y}", "(?<g>)(?<g>)",
        "\\",
    };
    static final String[] TEXTS = {
        "a", "a", "a", "a", "b", "b", "b", "c", "A", "B", "1", "_", " ", ",", ".", "\n", "\r\n", "\r", "\u00e9",
        "\u00c9", "\u0301", "\u212a", "S", "i", "\ud83d\ude00", "\u0085",
    };
    static final int[] COMPILE_FLAGS = {0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 8, 9, 16, 18, 32, 66, 256, 258};

    final Random random;
    int groups;
    boolean isBehind;

    Patterns(long seed) {
        random = new Random(seed * 0x9e3779b97f4a7c15L);
    }

    String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    String some(String[] choices, int min, int max) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(min, max + 1); left > 0; left--) {
            text.append(pick(choices));
        }
        return text.toString();
    }

    String alternatives(int depth) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(12) == 0 ? 0 : random.nextInt(1, 4); left > 0; left--) {
            text.append(random.nextInt(25) == 0 ? pick(FLAGS) : "").append(atom(depth));
            if (random.nextInt(5) < 2) {
                // The JDK's lengths overflow in a look-behind with an unbounded part.
                text.append(pick(isBehind || random.nextInt(3) == 0 ? BOUNDED : UNBOUNDED)).append(pick(GREEDS));
            }
        }
        return random.nextInt(4) == 0 ? text + "|" + alternatives(depth) : text.toString();
    }

    String atom(int depth) {
        return switch (random.nextInt(depth > 0 ? 16 : 10)) {
            case 0, 1, 2, 3, 4 -> pick(LITERALS);
            case 5, 6 -> isBehind ? pick(CLASSES).replace("\\X", ".") : pick(CLASSES);
            case 7 -> (random.nextInt(3) == 0 ? "[^" : "[") + some(ITEMS, 1, 3)
                    + (random.nextInt(5) == 0 ? "&&[" + some(ITEMS, 1, 2) + "]]" : "]");
            case 8 -> pick(ASSERTIONS);
            case 9 -> groups > 0 ? "\\" + random.nextInt(1, groups + 1) : "a";
            case 10 -> lookBehind(depth);
            default -> {
                String opening = pick(OPENINGS);
                groups += opening.equals("(") ? 1 : 0;
                yield opening + alternatives(depth - 1) + ")";
            }
        };
    }

    String lookBehind(int depth) {
        boolean wasBehind = isBehind;
        isBehind = true;
        String text = (random.nextBoolean() ? "(?<=" : "(?<!") + alternatives(depth - 1) + ")";
        isBehind = wasBehind;
        return text;
    }

    static String outcome(Matcher matcher, boolean isFound) {
        StringBuilder text = new StringBuilder(isFound ? " " : " none");
        for (int group = 0; isFound && group <= matcher.groupCount(); group++) {
            text.append('(').append(matcher.start(group)).append(',').append(matcher.end(group)).append(')');
        }
        return text + (matcher.hitEnd() ? "H" : "") + (isFound && matcher.requireEnd() ? "R" : "");
    }

    String search(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(random.nextInt(8) == 0 ? new StringBuilder(text) : text);
        int start = 0;
        int end = text.length();
        StringBuilder line = new StringBuilder();
        if (random.nextInt(3) == 0 && text.codePointCount(0, end) == end) {
            start = random.nextInt(end + 1);
            end = random.nextInt(start, end + 1);
            matcher.useTransparentBounds(random.nextBoolean()).useAnchoringBounds(random.nextBoolean());
            line.append(" region " + start + "," + end + " " + matcher.hasTransparentBounds() + " "
                    + matcher.hasAnchoringBounds());
        }
        line.append(outcome(matcher, matcher.region(start, end).matches()));
        line.append(outcome(matcher, matcher.region(start, end).lookingAt())).append(" find");
        matcher.region(start, end);
        for (boolean isFound = true; isFound; ) {
            isFound = matcher.find();
            line.append(outcome(matcher, isFound));
        }
        return line + " " + String.join("/", pattern.split(text)) + " " + pattern.matcher(text).replaceAll("#");
    }

    void run(long seed) {
        String source = alternatives(random.nextInt(4)) + (random.nextInt(20) == 0 ? pick(FAULTS) : "");
        int flags = COMPILE_FLAGS[random.nextInt(COMPILE_FLAGS.length)];
        String heading = seed + " /" + source + "/" + flags;
        try {
            Pattern pattern = Pattern.compile(source, flags);
            for (int i = 0; i < 5; i++) {
                String text = some(TEXTS, 0, 8);
                print(heading + " " + pattern.flags() + " '" + text + "'" + search(pattern, text));
            }
        } catch (PatternSyntaxException e) {
            // The JDK counts in a pattern whose quotations it has rewritten.
            print(heading + " " + e.getDescription() + (source.contains("\\Q") ? "" : " at " + e.getIndex()));
        } catch (IndexOutOfBoundsException e) {
            print(heading + " fails");
        }
    }

    static void print(String line) {
        StringBuilder text = new StringBuilder();
        line.chars().forEach(c -> text.append(c >= ' ' && c <= '~' ? (char) c : "<" + Integer.toHexString(c) + ">"));
        System.out.println(text);
    }

    public static void main(String[] arguments) {
        for (long seed = Long.parseLong(arguments[0]); seed < Long.parseLong(arguments[1]); seed++) {
            new Patterns(seed).run(seed);
        }
    }
}
