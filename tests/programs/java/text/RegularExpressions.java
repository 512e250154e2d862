import java.util.*;
import java.util.regex.*;

// Java's pattern syntax, and the operations of Pattern, Matcher and String that use it.
public class RegularExpressions {
    static void findAll(String regex, int flags, String text) {
        Matcher matcher = Pattern.compile(regex, flags).matcher(text);
        List<String> found = new ArrayList<>();
        while (matcher.find()) {
            found.add(matcher.start() + "-" + matcher.end() + ":" + matcher.start(matcher.groupCount()));
        }
        System.out.println(found);
    }

    interface Probe {
        Object get() throws Exception;
    }

    static void show(Probe probe) {
        try {
            System.out.println(probe.get());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    public static void main(String[] args) throws Exception {
        print("a,b,,c,,".split(","), "a,b,,".split(",", -1), ",a".split(","), "a,b,c".split(",", 2), "".split(","));
        print("abc".split(""), " a  b ".split("\\s+"), "a1b22c".split("\\d"), ",,".split(","), "a|b".split("|"));
        print("a.b".split("."), "fooBarBaz".split("(?=\\p{Upper})"), "aabccc".split("(?<=(.))(?!\\1)"),
                "é😀ü".split("😀"));
        print("1+2*3".split("(?<=[-+*])|(?=[-+*])"), "abcdefg".split("(?<=\\G.{3})"), "a \r\nb\nc".split("\\s*\\R"));
        print("abc".replaceAll("", "-"), "baaac".replaceAll("a*", "X"), "a b".replaceAll("(\\w) (\\w)", "$2\\$$1$0"));
        print("x1y2".replaceFirst("\\d", "#"), "Hi, é!".replaceAll("\\W", ""), "Hi, é!".replaceAll("[^\\p{L}]", ""));
        print("1234567".replaceAll("\\B(?=(\\d{3})+$)", ","), "aab".replaceAll("(?<c>.)\\k<c>", "${c}2"));
        findAll("^\\w+$", Pattern.MULTILINE, "one\r\ntwo\n\nthree\n");
        findAll("\\w$|\\Aa", 0, "a b\n");
        findAll("(a)|(b)", 0, "é😀ab");
        findAll("a.c", 0, "a\nc a\rc abc");
        findAll("(?s)a.c", 0, "a\nc");
        findAll("é|k", Pattern.CASE_INSENSITIVE, "ÉéK");
        findAll("(?iu)é", 0, "Éé");
        findAll("[a-z&&[^aeiou]]+|[]x-]|[\\w-.]", 0, "street]-9.");
        findAll("a++b|(?>c+)c|d{2,}?|e{2}", 0, "aab ccc dddd eee");
        findAll("\\Q*.\\E+|\\x41\\u0042\\0103\\t", 0, "*.. ABC\t");
        findAll("a b # comment\n c", Pattern.COMMENTS, "abc");
        findAll("\\p{Punct}+|\\p{IsGreek}+|\\p{javaUpperCase}|\\P{ASCII}", 0, "+$ αβ Q é");
        findAll("(?<=ab?)c|\\bz", 0, "ac abc z az");
        findAll("a|b", Pattern.LITERAL, "a|b");
        print("ab".matches("a|ab"), "ab\n".matches("ab$"), "".matches("x*"), "1".repeat(13).matches("1?|(11+?)\\1+"));
        print("ab".repeat(600000).matches("^[ab]*$"), "ab\n".replaceAll("$", "!"), "a😀".split("").length);
        Matcher matcher = Pattern.compile("(?<key>\\w+)=(\\d+)").matcher("a=1, bb=22");
        show(() -> matcher.group());
        print(matcher.lookingAt(), matcher.group("key"), matcher.find(), matcher.start(2), matcher.find(),
                matcher.find(6));
        show(() -> matcher.group(3));
        show(() -> matcher.region(5, 9).matches() + " " + matcher.group());
        show(() -> matcher.replaceAll(result -> result.group(2) + result.group(1)));
        show(() -> matcher.reset().results().map(MatchResult::group).toList());
        show(() -> matcher.replaceAll("$"));
        show(() -> matcher.replaceAll("$5"));
        for (String faulty : List.of("(a", "a)", "*a", "[a", "a{", "a{2,1}", "[b-a]", "\\y", "\\p{Nope}", "(?z)",
                "\\")) {
            show(() -> Pattern.compile(faulty));
        }
    }
}
