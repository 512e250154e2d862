package java.text;

/** Walks a string. */
public final class StringCharacterIterator implements CharacterIterator {
    private String text;
    private int index;

    public StringCharacterIterator(String text) {
        setText(text);
    }

    public StringCharacterIterator(String text, int index) {
        this(text);
        setIndex(index);
    }

    public void setText(String text) {
        this.text = text;
        index = 0;
    }

    @Override
    public char first() {
        return setIndex(0);
    }

    @Override
    public char last() {
        return setIndex(Math.max(0, text.length() - 1));
    }

    @Override
    public char current() {
        return index < text.length() ? text.charAt(index) : DONE;
    }

    @Override
    public char next() {
        return setIndex(Math.min(index + 1, text.length()));
    }

    @Override
    public char previous() {
        return index == 0 ? DONE : setIndex(index - 1);
    }

    @Override
    public char setIndex(int index) {
        if (index < 0 || index > text.length()) {
            throw new IllegalArgumentException("Invalid index");
        }
        this.index = index;
        return current();
    }

    @Override
    public int getBeginIndex() {
        return 0;
    }

    @Override
    public int getEndIndex() {
        return text.length();
    }

    @Override
    public int getIndex() {
        return index;
    }
}
