import java.nio.charset.*;
import java.util.*;

// The methods of String, at their edges.
public class StringMethods {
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
        String s = "Hello, wörld";
        print(s.indexOf('o'), s.indexOf('o', 5), s.indexOf("l", -3), s.indexOf("", 99), s.indexOf("ld!"),
                s.indexOf(-1));
        print(s.lastIndexOf('l'), s.lastIndexOf("l", 3), s.lastIndexOf(""), s.lastIndexOf("H", -1),
                "".lastIndexOf("a"));
        print(s.startsWith("llo", 2), s.startsWith("", 13), s.endsWith("ld"), s.endsWith("x" + s), s.contains(""));
        print(s.toUpperCase(), "straße".toUpperCase(), "ΟΔΟΣ".toLowerCase(), "abc".toLowerCase() == "abc");
        print("a".compareTo("B"), "a".compareToIgnoreCase("B"), "ab".compareTo("abcd"), "ÄB".equalsIgnoreCase("äb"));
        print(s.hashCode(), "".hashCode(), "the quick brown fox jumps".hashCode(), "Aa".hashCode() == "BB".hashCode());
        print("aaa".replace("aa", "b"), "abc".replace("", "-"), "".replace("", "x"), "a.b".replace('.', '/'));
        print(" \t a b \n".trim(), "\u2003a\u2003".strip(), " a ".stripLeading(), " a ".stripTrailing(),
                " \n".isBlank());
        print("ab".repeat(3), "x".repeat(0), String.join("-", "a", null, "c"), String.join("", List.of("x", "y")));
        print("a\nb\r\nc\r\rd\n".lines().toArray(), "a\n b".indent(2), "  a\n b".indent(-1),
                "  a\n   b\n  ".stripIndent());
        print("a\\tb\\101\\\\".translateEscapes(), "%d-%s".formatted(1, "x"), "abc".transform(String::length));
        print(s.regionMatches(true, 7, "WÖR", 0, 3), s.regionMatches(7, "wö", 0, 3),
                s.contentEquals(new StringBuilder(s)));
        String pair = "a\uD83D\uDE00b";
        print(pair.length(), pair.codePointAt(1), pair.codePointBefore(3), pair.codePointCount(0, 4),
                pair.indexOf(0x1F600));
        print(pair.codePoints().toArray(), pair.chars().sum(), pair.offsetByCodePoints(0, 2), pair.substring(0, 2));
        print(pair.getBytes(), s.getBytes(StandardCharsets.ISO_8859_1), s.getBytes("ASCII"), "é".getBytes("UTF-16"));
        print(new String(new byte[] {104, -61, -87, -1}),
                new String(new byte[] {-1, -2, 65, 0}, StandardCharsets.UTF_16));
        print(new String(new char[] {'a', 'b', 'c'}, 1, 2), new String(new int[] {65, 0x1F600}, 0, 2), new String());
        String copy = new String("abc");
        print(copy == "abc", copy.intern() == "abc", copy.substring(0) == copy, copy + "" == copy);
        show(() -> s.substring(13));
        show(() -> s.substring(-1, 2));
        show(() -> "abc".charAt(-1));
        show(() -> new String(new char[2], 1, 2));
        show(() -> s.getBytes("EBCDIC-9"));
        show(() -> "abc".compareTo("abd") + " " + String.CASE_INSENSITIVE_ORDER.compare("a", "B"));
    }
}
