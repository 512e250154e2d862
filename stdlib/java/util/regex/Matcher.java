package java.util.regex;

import java.util.ArrayList;
import java.util.function.Function;
import java.util.stream.Stream;

/** Searches one text for a pattern. */
public final class Matcher implements MatchResult {
    // The elements of a request.
    private static final int REGION_START = 0;
    private static final int REGION_END = 1;
    private static final int FROM = 2;
    private static final int ANCHORING = 3;
    /** Lets the native recognise the text of the region, and must be cleared when that changes. */
    private static final int TICKET = 4;

    private static final int ANYWHERE = 0;
    private static final int AT_START = 1;
    private static final int AT_BOTH_ENDS = 2;
    private static final int PAST_START = 3;

    private final int[] request = new int[TICKET + 1];
    private Pattern pattern;
    private CharSequence input;
    private String text;
    /** The start and end of each group. */
    private int[] bounds;
    private boolean matched;
    private int nextSearch;
    private boolean afterEmptyMatch;
    private int appended;

    Matcher(Pattern pattern, CharSequence input) {
        usePattern(pattern);
        reset(input);
    }

    public static String quoteReplacement(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    public Pattern pattern() {
        return pattern;
    }

    public Matcher usePattern(Pattern pattern) {
        this.pattern = pattern;
        bounds = new int[2 + 2 * groupCount(pattern.source, pattern.flags)];
        matched = false;
        return this;
    }

    public Matcher reset(CharSequence input) {
        this.input = input;
        return reset();
    }

    public Matcher reset() {
        String present = input.toString();
        if (present != text) {
            text = present;
            request[TICKET] = 0;
        }
        return region(0, text.length());
    }

    public Matcher region(int start, int end) {
        if (start < 0 || start > text.length()) {
            throw new IndexOutOfBoundsException("start");
        }
        if (end < start || end > text.length()) {
            throw new IndexOutOfBoundsException(end >= 0 && end < start ? "start > end" : "end");
        }
        if (start != regionStart() || end != regionEnd()) {
            request[REGION_START] = start;
            request[REGION_END] = end;
            request[TICKET] = 0;
        }
        matched = false;
        nextSearch = start;
        afterEmptyMatch = false;
        appended = 0;
        return this;
    }

    public int regionStart() {
        return request[REGION_START];
    }

    public int regionEnd() {
        return request[REGION_END];
    }

    public boolean matches() {
        return search(regionStart(), AT_BOTH_ENDS);
    }

    public boolean lookingAt() {
        return search(regionStart(), AT_START);
    }

    public boolean find() {
        return search(nextSearch, afterEmptyMatch ? PAST_START : ANYWHERE);
    }

    public boolean find(int from) {
        reset();
        if (from < 0 || from > text.length()) {
            throw new IndexOutOfBoundsException("Illegal start index");
        }
        return search(from, ANYWHERE);
    }

    private boolean search(int from, int anchoring) {
        request[FROM] = from;
        request[ANCHORING] = anchoring;
        matched = search(pattern.source, pattern.flags, text, request, bounds);
        if (matched) {
            nextSearch = bounds[1];
            afterEmptyMatch = bounds[0] == bounds[1];
        }
        return matched;
    }

    private int bound(int group, int side, String complaint) {
        if (!matched) {
            throw new IllegalStateException(complaint);
        }
        if (group < 0 || group > groupCount()) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return bounds[2 * group + side];
    }

    private int groupNamed(String name) {
        if (!matched) {
            throw new IllegalStateException("No match found");
        }
        int group = groupIndex(pattern.source, pattern.flags, name);
        if (group < 0) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return group;
    }

    @Override
    public int groupCount() {
        return bounds.length / 2 - 1;
    }

    @Override
    public int start() {
        return start(0);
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
        return end(0);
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
        return start < 0 ? null : text.substring(start, bounds[2 * group + 1]);
    }

    public String group(String name) {
        return group(groupNamed(name));
    }

    public MatchResult toMatchResult() {
        Matcher copy = new Matcher(pattern, text);
        System.arraycopy(bounds, 0, copy.bounds, 0, bounds.length);
        copy.matched = matched;
        return copy;
    }

    public Stream<MatchResult> results() {
        ArrayList<MatchResult> results = new ArrayList<>();
        while (find()) {
            results.add(toMatchResult());
        }
        return results.stream();
    }

    public String replaceAll(String replacement) {
        reset();
        if (replacement.indexOf('$') < 0 && replacement.indexOf('\\') < 0) {
            return replace(pattern.source, pattern.flags, text, replacement);
        }
        StringBuilder result = new StringBuilder();
        while (find()) {
            appendReplacement(result, replacement);
        }
        return appendTail(result).toString();
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        reset();
        StringBuilder result = new StringBuilder();
        while (find()) {
            appendReplacement(result, replacer.apply(this));
        }
        return appendTail(result).toString();
    }

    public String replaceFirst(String replacement) {
        return reset().find() ? replacePresent(replacement) : text;
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return reset().find() ? replacePresent(replacer.apply(this)) : text;
    }

    private String replacePresent(String replacement) {
        StringBuilder result = new StringBuilder();
        return appendReplacement(result, replacement).appendTail(result).toString();
    }

    public Matcher appendReplacement(StringBuilder result, String replacement) {
        result.append(text, appended, start());
        int at = 0;
        while (at < replacement.length()) {
            char c = replacement.charAt(at++);
            if (c == '$') {
                at = appendGroup(result, replacement, at);
            } else if (c != '\\') {
                result.append(c);
            } else if (at < replacement.length()) {
                result.append(replacement.charAt(at++));
            } else {
                throw new IllegalArgumentException("character to be escaped is missing");
            }
        }
        appended = end();
        return this;
    }

    /** Appends the group that is named from {@code at} on, and gives the index after its name. */
    private int appendGroup(StringBuilder result, String replacement, int at) {
        if (at == replacement.length()) {
            throw new IllegalArgumentException("Illegal group reference: group index is missing");
        }
        int group = digitAt(replacement, at);
        if (replacement.charAt(at++) == '{') {
            int close = replacement.indexOf('}', at);
            if (close < 0) {
                throw new IllegalArgumentException("named capturing group is missing trailing '}'");
            }
            String name = replacement.substring(at, close);
            group = groupIndex(pattern.source, pattern.flags, name);
            if (group < 0) {
                throw new IllegalArgumentException("No group with name {" + name + "}");
            }
            at = close + 1;
        } else if (group < 0) {
            throw new IllegalArgumentException("Illegal group reference");
        } else {
            while (digitAt(replacement, at) >= 0 && 10 * group + digitAt(replacement, at) <= groupCount()) {
                group = 10 * group + digitAt(replacement, at++);
            }
        }
        if (start(group) >= 0) {
            result.append(text, start(group), end(group));
        }
        return at;
    }

    private static int digitAt(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9' ? text.charAt(at) - '0' : -1;
    }

    public Matcher appendReplacement(StringBuffer result, String replacement) {
        StringBuilder part = new StringBuilder();
        appendReplacement(part, replacement);
        result.append(part);
        return this;
    }

    public StringBuilder appendTail(StringBuilder result) {
        return result.append(text, appended, text.length());
    }

    public StringBuffer appendTail(StringBuffer result) {
        return result.append(text, appended, text.length());
    }

    @Override
    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + regionStart() + "," + regionEnd()
                + " lastmatch=" + (matched ? group() : "") + "]";
    }

    @Native("regex.search")
    private static native boolean search(String source, int flags, String text, int[] request, int[] bounds);

    @Native("regex.replace")
    private static native String replace(String source, int flags, String text, String replacement);

    @Native("regex.group_count")
    private static native int groupCount(String source, int flags);

    @Native("regex.group_index")
    private static native int groupIndex(String source, int flags, String name);
}
