import java.util.regex.*;

// Patterns and texts that a naive matcher could not finish, or that would overflow its stack.
public class Scale {
    public static void main(String[] args) {
        System.out.println("a".repeat(60).matches("(a+)+b") + " " + "a".repeat(60).matches("(?:a|aa)*c"));
        System.out.println("ab".repeat(100_000).matches("(?:a|b|cd)*"));
        System.out.println(Pattern.compile("\\w+@").matcher("a".repeat(300_000)).find());
        StringBuilder text = new StringBuilder("ab ".repeat(5000));
        Matcher word = Pattern.compile("\\w+ ").matcher(text);
        int count = 0;
        for (int at = 0; word.region(at, text.length()).lookingAt(); at = word.end()) {
            count++;
        }
        System.out.println(count);
        System.out.println("a".matches("(".repeat(200) + "a" + ")".repeat(200)));
        try {
            Pattern.compile("(".repeat(100_000));
        } catch (PatternSyntaxException e) {
            System.out.println("refused");
        }
        for (String spelling : new String[] {"\u00e9", "e\u0301", "e"}) {
            System.out.println(Pattern.compile("\u00e9", Pattern.CANON_EQ).matcher(spelling).matches() + " "
                    + Pattern.compile("[\u00e0-\u00ff]", Pattern.CANON_EQ).matcher(spelling).matches());
        }
        System.out.println(String.join("|", "e\u0301a\r\n".split("\\b{g}")).length());
    }
}
