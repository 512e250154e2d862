package java.text;

import mvm.Machine;

/** Walks a range of a string. */
public final class StringCharacterIterator implements CharacterIterator {
    private String text;
    private int begin;
    private int end;
    private int index;

    public StringCharacterIterator(String text) {
        this(text, 0);
    }

    public StringCharacterIterator(String text, int index) {
        this(text, 0, text.length(), index);
    }

    public StringCharacterIterator(String text, int begin, int end, int index) {
        if (end > text.length() || begin < 0 || begin > end) {
            throw new IllegalArgumentException("Invalid substring range");
        }
        if (index < begin || index > end) {
            throw new IllegalArgumentException("Invalid position");
        }
        this.text = text;
        this.begin = begin;
        this.end = end;
        this.index = index;
    }

    public void setText(String text) {
        end = text.length();
        this.text = text;
        begin = index = 0;
    }

    @Override
    public char first() {
        return setIndex(begin);
    }

    @Override
    public char last() {
        return setIndex(Math.max(begin, end - 1));
    }

    @Override
    public char current() {
        return index < end ? text.charAt(index) : DONE;
    }

    @Override
    public char next() {
        return setIndex(Math.min(index + 1, end));
    }

    @Override
    public char previous() {
        return index == begin ? DONE : setIndex(index - 1);
    }

    @Override
    public char setIndex(int index) {
        if (index < begin || index > end) {
            throw new IllegalArgumentException("Invalid index");
        }
        this.index = index;
        return current();
    }

    @Override
    public int getBeginIndex() {
        return begin;
    }

    @Override
    public int getEndIndex() {
        return end;
    }

    @Override
    public int getIndex() {
        return index;
    }

    /** All that an iterator covers. It is left where it was. */
    static String textOf(CharacterIterator source) {
        int index = source.getIndex();
        StringBuilder text = new StringBuilder();
        for (int i = source.getBeginIndex(); i < source.getEndIndex(); i++) {
            text.append(source.setIndex(i));
        }
        source.setIndex(index);
        return text.toString();
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StringCharacterIterator that && text.equals(that.text) && begin == that.begin
                && end == that.end && index == that.index;
    }

    @Override
    public int hashCode() {
        return text.hashCode() ^ index ^ begin ^ end;
    }
}
