package java.util.regex;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A regular expression. Its compiled form lives in a cache behind the natives, so making one again is cheap. */
public final class Pattern {
    public static final int UNIX_LINES = 1;
    public static final int CASE_INSENSITIVE = 2;
    public static final int COMMENTS = 4;
    public static final int MULTILINE = 8;
    public static final int LITERAL = 16;
    public static final int DOTALL = 32;
    public static final int UNICODE_CASE = 64;
    public static final int UNICODE_CHARACTER_CLASS = 256;

    final String source;
    final int flags;

    private Pattern(String source, int flags) {
        this.source = source;
        this.flags = flags;
    }

    public static Pattern compile(String regex) {
        return compile(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        String fault = check(regex, flags);
        if (fault != null) {
            int space = fault.indexOf(' ');
            throw new PatternSyntaxException(fault.substring(space + 1), regex, Integer.parseInt(fault, 0, space, 10));
        }
        return new Pattern(regex, flags);
    }

    public static boolean matches(String regex, CharSequence text) {
        return compile(regex).matcher(text).matches();
    }

    public static String quote(String text) {
        return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    public Matcher matcher(CharSequence text) {
        return new Matcher(this, text);
    }

    public String[] split(CharSequence text) {
        return split(text, 0);
    }

    public String[] split(CharSequence text, int limit) {
        return split(source, flags, text.toString(), limit);
    }

    public Stream<String> splitAsStream(CharSequence text) {
        return Arrays.stream(split(text));
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }

    public String pattern() {
        return source;
    }

    public int flags() {
        return flags;
    }

    @Override
    public String toString() {
        return source;
    }

    /** Null, or else the index of the pattern's fault, a space and a description. */
    @Native("regex.check")
    private static native String check(String source, int flags);

    @Native("regex.split")
    private static native String[] split(String source, int flags, String text, int limit);
}
