package java.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The boundaries between the matches of a pattern, by simple rules for European languages, Chinese and Japanese. */
final class Segments extends BreakIterator {
    static final String CHARACTER = "\\X";
    private static final String EAST_ASIAN = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー";
    private static final String LETTERS = "[\\p{L}\\p{M}&&[^" + EAST_ASIAN + "]]+";
    static final String WORD = "(?:[#$£¥€](?=\\p{N}))?(?:" + LETTERS + "(?:['’._-]" + LETTERS + ")*"
            + "|\\p{N}+(?:[.,']\\p{N}+)*)+(?:(?<=\\p{N})[%‰¢])?"
            + "|\\p{IsHan}+|[\\p{IsKatakana}ー]+|[\\p{IsHiragana}ー]+|[ \\t]+(?:\\r?\\n)?|\\X";
    static final String LINE = "(?=(?s:.))(?:[「『（(]*[" + EAST_ASIAN + "][ー、。，！？」』）).,]*"
            + "|[^\\s\\-" + EAST_ASIAN + "]*)-*[ \\t]*\\R?";
    static final String SENTENCE = "(?s).+?(?:[!?。！？]+[\"')」』）]*\\s*|\\.+[\"')]*\\s+(?![\\s\\p{Ll}])|\\z)";

    private final Pattern segment;
    private CharacterIterator text = new StringCharacterIterator("");
    private int[] boundaries = {0};
    private int index;

    Segments(String segment) {
        this.segment = Pattern.compile(segment);
    }

    @Override
    public CharacterIterator getText() {
        return text;
    }

    @Override
    public void setText(CharacterIterator text) {
        int[] found = new int[text.getEndIndex() - text.getBeginIndex() + 1];
        int count = 0;
        found[count++] = text.getBeginIndex();
        for (Matcher matcher = segment.matcher(StringCharacterIterator.textOf(text)); matcher.find();) {
            found[count++] = found[0] + matcher.end();
        }
        this.text = text;
        boundaries = Arrays.copyOf(found, count);
        first();
    }

    private int moveTo(int wanted) {
        index = Math.max(0, Math.min(wanted, boundaries.length - 1));
        text.setIndex(current());
        return index == wanted ? current() : DONE;
    }

    private int search(int offset) {
        if (offset < text.getBeginIndex() || offset > text.getEndIndex()) {
            throw new IllegalArgumentException("offset out of bounds");
        }
        return Arrays.binarySearch(boundaries, offset);
    }

    @Override
    public int current() {
        return boundaries[index];
    }

    @Override
    public int first() {
        return moveTo(0);
    }

    @Override
    public int last() {
        return moveTo(boundaries.length - 1);
    }

    @Override
    public int next() {
        return next(1);
    }

    @Override
    public int next(int count) {
        return moveTo(index + count);
    }

    @Override
    public int previous() {
        return next(-1);
    }

    @Override
    public int following(int offset) {
        int found = search(offset);
        return moveTo(found >= 0 ? found + 1 : ~found);
    }

    @Override
    public int preceding(int offset) {
        int found = search(offset);
        return moveTo((found >= 0 ? found : ~found) - 1);
    }

    @Override
    public boolean isBoundary(int offset) {
        return search(offset) == 0 || following(offset - 1) == offset;
    }

    @Override
    public Object clone() {
        Segments copy = (Segments) super.clone();
        copy.text = (CharacterIterator) text.clone();
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Segments that && segment.pattern().equals(that.segment.pattern())
                && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return segment.pattern().hashCode();
    }
}
