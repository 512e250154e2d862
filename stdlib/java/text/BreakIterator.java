package java.text;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import mvm.Machine;

/** Finds the boundaries of characters, words, lines or sentences. */
public abstract class BreakIterator implements Cloneable {
    public static final int DONE = -1;

    protected BreakIterator() {}

    public static BreakIterator getCharacterInstance() {
        return new Segments(Segments.CHARACTER);
    }

    public static BreakIterator getCharacterInstance(Locale locale) {
        requireNonNull(locale);
        return getCharacterInstance();
    }

    public static BreakIterator getWordInstance() {
        return new Segments(Segments.WORD);
    }

    public static BreakIterator getWordInstance(Locale locale) {
        requireNonNull(locale);
        return getWordInstance();
    }

    public static BreakIterator getLineInstance() {
        return new Segments(Segments.LINE);
    }

    public static BreakIterator getLineInstance(Locale locale) {
        requireNonNull(locale);
        return getLineInstance();
    }

    public static BreakIterator getSentenceInstance() {
        return new Segments(Segments.SENTENCE);
    }

    public static BreakIterator getSentenceInstance(Locale locale) {
        requireNonNull(locale);
        return getSentenceInstance();
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public abstract int first();

    public abstract int last();

    public abstract int next();

    public abstract int previous();

    public abstract int current();

    public abstract int next(int count);

    public abstract int following(int offset);

    public abstract CharacterIterator getText();

    public abstract void setText(CharacterIterator text);

    public void setText(String text) {
        setText(new StringCharacterIterator(text));
    }

    public int preceding(int offset) {
        int boundary = following(offset);
        while (boundary >= offset && boundary != DONE) {
            boundary = previous();
        }
        return boundary;
    }

    public boolean isBoundary(int offset) {
        int boundary = offset == 0 ? 0 : following(offset - 1);
        if (boundary == DONE) {
            throw new IllegalArgumentException();
        }
        return boundary == offset;
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }
}
