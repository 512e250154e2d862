package java.util.regex;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import mvm.stream.ObjectPipeline;

/** Searches one text for a pattern. Strings and builders are read in place; another text is copied at each reset. */
public final class Matcher implements MatchResult {
    // The elements of the state that the natives read. After them they write each group's start and end.
    private static final int REGION_START = 0;
    private static final int REGION_END = 1;
    private static final int SEARCH_START = 2;
    private static final int PREVIOUS_END = 3;
    private static final int MODE = 4;
    private static final int GROUPS = 5;

    // The bits of a mode.
    private static final int ANYWHERE = 0;
    private static final int AT_START = 1;
    private static final int AT_BOTH_ENDS = 2;
    private static final int TRANSPARENT_BOUNDS = 4;
    private static final int ANCHORING_BOUNDS = 8;

    // The bits of an outcome.
    private static final int MATCHED = 1;
    private static final int HIT_END = 2;
    private static final int REQUIRES_END = 4;

    private Pattern pattern;
    private CharSequence input;
    /** Exactly one of these two holds the text. */
    private String string;
    private StringBuilder builder;
    private int[] state;
    private int bounds = ANCHORING_BOUNDS;
    private int outcome;
    /** The last match. Without one, {@code first} is negative, and {@code last} is where to go on. */
    private int first;
    private int last;
    private boolean hasSearched;
    private int appended;
    private int modCount;

    Matcher(Pattern pattern, CharSequence input) {
        this.pattern = pattern;
        state = new int[GROUPS + 2 + 2 * pattern.groupCount()];
        reset(input);
    }

    public static String quoteReplacement(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    public Pattern pattern() {
        return pattern;
    }

    public Matcher usePattern(Pattern pattern) {
        if (pattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        this.pattern = pattern;
        state = Arrays.copyOf(state, GROUPS + 2 + 2 * pattern.groupCount());
        clearGroups();
        modCount++;
        return this;
    }

    private void clearGroups() {
        for (int i = GROUPS; i < state.length; i++) {
            state[i] = -1;
        }
    }

    public Matcher reset(CharSequence input) {
        this.input = input;
        return reset();
    }

    public Matcher reset() {
        return restart(0, input.length());
    }

    public Matcher region(int start, int end) {
        int length = input.length();
        if (start < 0 || start > length) {
            throw new IndexOutOfBoundsException("start");
        }
        if (end < start || end > length) {
            throw new IndexOutOfBoundsException(end >= 0 && end < start ? "start > end" : "end");
        }
        return restart(start, end);
    }

    private Matcher restart(int start, int end) {
        if (input != string) {
            builder = input instanceof StringBuffer buffer ? buffer.text
                    : input instanceof StringBuilder ? (StringBuilder) input : null;
            string = builder == null ? input.toString() : null;
        }
        state[REGION_START] = start;
        state[REGION_END] = end;
        first = -1;
        last = 0;
        hasSearched = false;
        appended = 0;
        modCount++;
        return this;
    }

    public int regionStart() {
        return state[REGION_START];
    }

    public int regionEnd() {
        return state[REGION_END];
    }

    public boolean hasTransparentBounds() {
        return (bounds & TRANSPARENT_BOUNDS) != 0;
    }

    public Matcher useTransparentBounds(boolean wanted) {
        bounds = bounds & ANCHORING_BOUNDS | (wanted ? TRANSPARENT_BOUNDS : 0);
        return this;
    }

    public boolean hasAnchoringBounds() {
        return (bounds & ANCHORING_BOUNDS) != 0;
    }

    public Matcher useAnchoringBounds(boolean wanted) {
        bounds = bounds & TRANSPARENT_BOUNDS | (wanted ? ANCHORING_BOUNDS : 0);
        return this;
    }

    public boolean hitEnd() {
        return (outcome & HIT_END) != 0;
    }

    public boolean requireEnd() {
        return (outcome & REQUIRES_END) != 0;
    }

    public boolean matches() {
        return search(regionStart(), AT_BOTH_ENDS);
    }

    public boolean lookingAt() {
        return search(regionStart(), AT_START);
    }

    public boolean find() {
        int next = last == first ? last + 1 : last;
        if (next > regionEnd()) {
            clearGroups();
            return false;
        }
        return search(next < regionStart() ? regionStart() : next, ANYWHERE);
    }

    public boolean find(int from) {
        if (from < 0 || from > input.length()) {
            throw new IndexOutOfBoundsException("Illegal start index");
        }
        return reset().search(from, ANYWHERE);
    }

    private boolean search(int from, int anchoring) {
        int[] state = this.state;
        state[SEARCH_START] = from;
        state[PREVIOUS_END] = hasSearched ? last : from;
        state[MODE] = anchoring | bounds;
        outcome = builder == null
                ? match(pattern.source, pattern.flags, pattern.ticket, string, state)
                : match(pattern.source, pattern.flags, pattern.ticket, builder.chars, builder.length(), state);
        hasSearched = true;
        modCount++;
        if ((outcome & MATCHED) == 0) {
            first = -1;
            return false;
        }
        first = state[GROUPS];
        last = state[GROUPS + 1];
        return true;
    }

    private void checkMatched(String complaint) {
        if (first < 0) {
            throw new IllegalStateException(complaint);
        }
    }

    private int bound(int group, int side, String complaint) {
        checkMatched(complaint);
        if (group < 0 || group > groupCount()) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return state[GROUPS + 2 * group + side];
    }

    private int groupNamed(String name) {
        int group = pattern.groupNamed(name);
        checkMatched("No match found");
        if (group < 0) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return group;
    }

    @Override
    public int groupCount() {
        return (state.length - GROUPS >> 1) - 1;
    }

    @Override
    public int start() {
        checkMatched("No match available");
        return first;
    }

    @Override
    public int start(int group) {
        return bound(group, 0, "No match available");
    }

    public int start(String name) {
        return start(groupNamed(name));
    }

    @Override
    public int end() {
        checkMatched("No match available");
        return last;
    }

    @Override
    public int end(int group) {
        return bound(group, 1, "No match available");
    }

    public int end(String name) {
        return end(groupNamed(name));
    }

    @Override
    public String group() {
        return group(0);
    }

    @Override
    public String group(int group) {
        int start = bound(group, 0, "No match found");
        return start < 0 ? null : slice(start, state[GROUPS + 2 * group + 1]);
    }

    public String group(String name) {
        return group(groupNamed(name));
    }

    private String slice(int start, int end) {
        return builder == null ? string.substring(start, end) : builder.substring(start, end);
    }

    private String text() {
        return builder == null ? string : builder.toString();
    }

    public MatchResult toMatchResult() {
        return snapshot(text());
    }

    private MatchResult snapshot(String text) {
        Matcher copy = new Matcher(pattern, text);
        System.arraycopy(state, 0, copy.state, 0, state.length);
        copy.first = first;
        copy.last = last;
        return new Snapshot(copy);
    }

    public Stream<MatchResult> results() {
        return ObjectPipeline.over(() -> new Results(), null);
    }

    public String replaceAll(String replacement) {
        reset();
        if (replacement == null || replacement.indexOf('$') >= 0 || replacement.indexOf('\\') >= 0) {
            return replace(match -> replacement, Integer.MAX_VALUE);
        }
        outcome = HIT_END;
        last = regionEnd();
        return replace(pattern.source, pattern.flags, text(), replacement);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(Objects.requireNonNull(replacer), Integer.MAX_VALUE);
    }

    public String replaceFirst(String replacement) {
        Objects.requireNonNull(replacement, "replacement");
        return replace(match -> replacement, 1);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(Objects.requireNonNull(replacer), 1);
    }

    private String replace(Function<MatchResult, String> replacer, int limit) {
        if (!reset().find()) {
            return text();
        }
        StringBuilder result = new StringBuilder();
        do {
            int expectedModCount = modCount;
            String replacement = replacer.apply(this);
            checkUnchanged(expectedModCount);
            appendReplacement(result, replacement);
        } while (--limit > 0 && find());
        return appendTail(result).toString();
    }

    private void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) {
            throw new ConcurrentModificationException();
        }
    }

    public Matcher appendReplacement(StringBuilder result, String replacement) {
        checkMatched("No match available");
        String expanded = Replacement.expand(replacement, this);
        result.append(builder == null ? string : builder, appended, first).append(expanded);
        appended = last;
        modCount++;
        return this;
    }

    public Matcher appendReplacement(StringBuffer result, String replacement) {
        checkMatched("No match available");
        return appendReplacement(result.text, replacement);
    }

    public StringBuilder appendTail(StringBuilder result) {
        return result.append(builder == null ? string : builder, appended, input.length());
    }

    public StringBuffer appendTail(StringBuffer result) {
        appendTail(result.text);
        return result;
    }

    @Override
    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + regionStart() + "," + regionEnd()
                + " lastmatch=" + (first >= 0 && start(0) >= 0 ? group() : "") + "]";
    }

    @Native("regex.match_string")
    private static native int match(String source, int flags, long ticket, String text, int[] state);

    @Native("regex.match_chars")
    private static native int match(String source, int flags, long ticket, char[] text, int length, int[] state);

    @Native("regex.replace")
    private static native String replace(String source, int flags, String text, String replacement);

    private final class Results implements Iterator<MatchResult> {
        private final String text = text();
        private int expectedModCount = modCount;
        private boolean isWaiting;

        @Override
        public boolean hasNext() {
            checkUnchanged(expectedModCount);
            isWaiting = isWaiting || find();
            expectedModCount = modCount;
            return isWaiting;
        }

        @Override
        public MatchResult next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            isWaiting = false;
            return snapshot(text);
        }
    }
}
