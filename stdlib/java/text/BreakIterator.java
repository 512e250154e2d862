package java.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the boundaries of characters, words, lines and sentences, by simple rules that suit European languages. */
public final class BreakIterator {
    public static final int DONE = -1;

    private static final String CHARACTER = "\\X";
    private static final String WORD =
            "(?:[\\p{L}\\p{M}]+(?:['’._-][\\p{L}\\p{M}]+)*|\\p{N}+(?:[.,']\\p{N}+)*)+|[ \\t]+(?:\\r?\\n)?|\\X";
    private static final String LINE = "(?=(?s:.))[^\\s-]*-*[ \\t]*\\R?";
    private static final String SENTENCE = "(?s).+?(?:[!?]+[\"')]*\\s*|\\.+[\"')]*\\s+(?![\\s\\p{Ll}])|\\z)";

    private final Pattern segment;
    private int[] boundaries = {0};
    private int index;

    private BreakIterator(String segment) {
        this.segment = Pattern.compile(segment);
    }

    public static BreakIterator getCharacterInstance() {
        return new BreakIterator(CHARACTER);
    }

    public static BreakIterator getCharacterInstance(Locale locale) {
        return getCharacterInstance();
    }

    public static BreakIterator getWordInstance() {
        return new BreakIterator(WORD);
    }

    public static BreakIterator getWordInstance(Locale locale) {
        return getWordInstance();
    }

    public static BreakIterator getLineInstance() {
        return new BreakIterator(LINE);
    }

    public static BreakIterator getLineInstance(Locale locale) {
        return getLineInstance();
    }

    public static BreakIterator getSentenceInstance() {
        return new BreakIterator(SENTENCE);
    }

    public static BreakIterator getSentenceInstance(Locale locale) {
        return getSentenceInstance();
    }

    public void setText(String text) {
        int[] found = new int[text.length() + 1];
        int count = 1;
        for (Matcher matcher = segment.matcher(text); matcher.find();) {
            found[count++] = matcher.end();
        }
        boundaries = Arrays.copyOf(found, count);
        index = 0;
    }

    private int moveTo(int wanted) {
        index = Math.max(0, Math.min(wanted, boundaries.length - 1));
        return index == wanted ? current() : DONE;
    }

    public int current() {
        return boundaries[index];
    }

    public int first() {
        return moveTo(0);
    }

    public int last() {
        return moveTo(boundaries.length - 1);
    }

    public int next() {
        return next(1);
    }

    public int next(int count) {
        return moveTo(index + count);
    }

    public int previous() {
        return next(-1);
    }

    public int following(int offset) {
        int found = Arrays.binarySearch(boundaries, offset);
        return moveTo(found >= 0 ? found + 1 : ~found);
    }

    public int preceding(int offset) {
        int found = Arrays.binarySearch(boundaries, offset);
        return moveTo((found >= 0 ? found : ~found) - 1);
    }

    public boolean isBoundary(int offset) {
        return following(offset - 1) == offset;
    }
}
