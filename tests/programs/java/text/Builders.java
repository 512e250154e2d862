import java.util.*;

// StringBuilder, StringBuffer, StringJoiner and StringTokenizer.
public class Builders {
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
        StringBuilder b = new StringBuilder();
        b.append(1).append(-2L).append('c').append(1.5).append(2.5f).append(true).append((Object) null);
        b.append(new char[] {'x', 'y'}).append("abcdef", 1, 3).append(Long.MIN_VALUE).appendCodePoint(0x1F600);
        print(b, b.length(), b.indexOf("true"), b.lastIndexOf("2"), b.indexOf("2", 99), new StringBuilder(b).reverse());
        b.setLength(4);
        print(b.insert(0, 3.5).insert(2, "--").toString(), b.delete(1, 3).toString(),
                b.replace(2, 99, "end").toString());
        print(b.deleteCharAt(0).toString(), b.substring(1), b.charAt(1), b.append(b).toString(), b.isEmpty());
        print(new StringBuilder().capacity(), new StringBuilder("abc").capacity());
        print(new StringBuilder().append("x".repeat(17)).capacity(), new StringBuilder(0).append(0).append(10));
        show(() -> new StringBuilder("abc").charAt(3));
        show(() -> new StringBuilder("abc").deleteCharAt(-1));
        show(() -> new StringBuilder("abc").insert(4, "x"));
        show(() -> new StringBuilder("abc").delete(4, 5));
        show(() -> new StringBuilder("abc").substring(2, 1));
        show(() -> new StringBuffer("abc").append(1).reverse().insert(1, 'x').compareTo(new StringBuffer("1xcba")));
        StringJoiner joiner = new StringJoiner(", ", "[", "]").setEmptyValue("none");
        print(joiner.toString(), joiner.add("a").add(null).merge(new StringJoiner("+").add("b").add("c")),
                joiner.length());
        StringTokenizer tokens = new StringTokenizer(" 1+22 *x", "+* ", true);
        print(tokens.countTokens(), Collections.list(tokens), Collections.list(new StringTokenizer(" a\tb \n")));
        show(() -> tokens.nextToken());
    }
}
