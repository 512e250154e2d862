import java.io.IOException;
import java.util.*;

public class Control {
    enum Suit { CLUBS, HEARTS, SPADES }

    static StringBuilder log = new StringBuilder();

    record Door(String name, boolean jams) implements AutoCloseable {
        public void close() {
            log.append("close ").append(name).append(';');
            if (jams) throw new IllegalStateException(name);
        }
    }

    static String words(String word) {
        switch (word) {
            case "Aa": case "BB": log.append("collide;");
            default: log.append("fall;");
            case "": return "end";
            case "x" + "y":
                int shared;
                shared = 1;
                break;
            case "z":
                shared = 2;
                return "z" + shared;
        }
        return "broke";
    }

    static Object kinds(int n) {
        var number = switch (n) { case 0 -> 1; case 1, 2 -> 'a'; default -> { if (n > 5) yield 2.5; yield 3L; } };
        List<String> list = switch (n) { case 0 -> new ArrayList<>(); default -> List.of("l"); };
        int last = switch (n) {
            case 0: try { yield 1 / n; } catch (ArithmeticException e) { yield -1; } finally { log.append("f;"); }
            default: for (int i = 0; ; i++) if (i == n) yield i;
        };
        return number + "" + list + (10 + switch (last) { case 1 -> 5; default -> last; });
    }

    static int overriding() {
        int x = 1;
        for (;;) {
            try {
                try { return x; } finally { x++; if (x < 4) continue; }
            } finally {
                log.append(x);
            }
        }
    }

    static int swallowing() {
        try { throw new IOException(); } finally { return 4; }
    }

    static void rethrow(boolean fails) throws IOException {
        try {
            if (fails) throw new IOException("io");
        } catch (Exception e) {
            throw e;
        }
    }

    static String patterns(Object value) {
        if (value instanceof Integer n && n > 1 || value == null) return "big or null";
        if (!(value instanceof CharSequence text) || text.length() == 0) return "other";
        while (!(value instanceof String s)) value = value.toString();
        Comparable<Object> later = value instanceof String t ? o -> t.length() : o -> 0;
        return s + text.charAt(0) + later.compareTo(null);
    }

    static int assigned(int n) {
        int a, b, c;
        final int d;
        if (n > 0 && (a = n) > 1) b = a; else b = 0;
        while (true) { c = b; if (c >= 0) break; }
        switch (n) { case 1: d = 1; break; case 2: throw new Error(); default: d = 3; }
        int e;
        try { e = 1 / n; } catch (ArithmeticException x) { e = 0; }
        int f;
        do { f = e; } while (false);
        int g;
        if (n > 0) g = 1; else g = 2;
        java.util.function.IntSupplier sum = () -> g + d;
        return c + f + sum.getAsInt();
    }

    public static void main(String[] args) throws Exception {
        for (String word : new String[] {"Aa", "BB", "", "xy", "z", "?"}) System.out.print(words(word) + " ");
        for (int n : new int[] {0, 1, 4, 9}) System.out.print(kinds(n) + " ");
        System.out.println(overriding() + " " + swallowing() + " " + assigned(0) + assigned(3));
        rows:
        for (int i = 0, j = 9; i < j; i++, j--) {
            int k = 0;
            do {
                switch (k) { case 0: continue; case 2: if (i == 1) continue rows; break; case 3: if (i == 2) break rows; }
                block: { if (k == 1) break block; log.append(i).append(k).append(','); }
            } while (++k < 4);
        }
        for (Suit suit : Suit.values()) {
            switch (suit) { case CLUBS -> log.append("c"); case HEARTS -> { continue; } default -> log.append("d"); }
            System.out.println(switch (suit) { case CLUBS, SPADES -> suit.name().charAt(0); case HEARTS -> 0; });
        }
        Door spare = new Door("spare", false);
        try (Door a = new Door("a", true); Door none = null; spare; var b = new Door("b", true)) {
            throw new IOException("body");
        } catch (IOException | IllegalStateException e) {
            System.out.println(e.getMessage() + Arrays.toString(e.getSuppressed()));
        }
        try (Door a = new Door("last", true)) {
            rethrow(false);
        } catch (IllegalStateException e) {
            System.out.println(e + " " + e.getSuppressed().length);
        }
        for (Object value : Arrays.asList(2, 1, null, "", "str", new StringBuilder("sb"))) System.out.print(patterns(value) + ",");
        for (long wide : List.of(1, 2)) for (Object boxed : new char[] {'c'}) log.append(wide).append(boxed);
        Character key = 'k';
        switch (key) { case 'k': synchronized (log) { log.append("key"); } }
        assert args.length > 0 : log.append("never");
        System.out.println(log);
    }
}
