package parts;

public class Caller {
    public static Source make() {
        return new Odds();
    }

    public static int firstOf(Source source) {
        return source.values();
    }
}
