package java.util.regex;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A regular expression. Its compiled form lives in a cache behind the natives, so making one again is cheap. */
public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 1;
    public static final int CASE_INSENSITIVE = 2;
    public static final int COMMENTS = 4;
    public static final int MULTILINE = 8;
    public static final int LITERAL = 16;
    public static final int DOTALL = 32;
    public static final int UNICODE_CASE = 64;
    public static final int CANON_EQ = 128;
    public static final int UNICODE_CHARACTER_CLASS = 256;
    private static final int ALL_FLAGS = 511;

    final String source;
    final int flags;
    /** Finds the compiled form without hashing the source. */
    final long ticket;
    /** Negative until it is needed. */
    private int groupCount = -1;

    private Pattern(String source, int flags) {
        this.source = source;
        this.flags = flags;
        ticket = compileToTicket(source, flags);
        if (ticket < 0) {
            String fault = check(source, flags);
            int space = fault.indexOf(' ');
            int index = (int) IntegerSyntax.parse(fault.substring(0, space), 10, Integer.MIN_VALUE);
            throw new PatternSyntaxException(fault.substring(space + 1), source, index);
        }
    }

    public static Pattern compile(String regex) {
        return new Pattern(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        if ((flags & ~ALL_FLAGS) != 0) {
            throw new IllegalArgumentException("Unknown flag 0x".concat(Integer.toHexString(flags)));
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
        return Stream.of(text).flatMap(whole -> Arrays.stream(split(whole)));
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

    /** As in the JDK, these include what the pattern itself turns on or off outside its groups. */
    public int flags() {
        return finalFlags(source, flags);
    }

    @Override
    public String toString() {
        return source;
    }

    int groupCount() {
        return groupCount >= 0 ? groupCount : (groupCount = groupCount(source, flags));
    }

    /** Negative if there is no such group. */
    int groupNamed(String name) {
        return groupIndex(source, flags, name);
    }

    /** Negative for a malformed pattern. */
    @Native("regex.compile")
    private static native long compileToTicket(String source, int flags);

    /** The index of the pattern's fault, a space and a description. */
    @Native("regex.check")
    private static native String check(String source, int flags);

    @Native("regex.flags")
    private static native int finalFlags(String source, int flags);

    @Native("regex.group_count")
    private static native int groupCount(String source, int flags);

    @Native("regex.group_index")
    private static native int groupIndex(String source, int flags, String name);

    @Native("regex.split")
    private static native String[] split(String source, int flags, String text, int limit);
}
