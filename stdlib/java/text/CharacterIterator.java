package java.text;

/** Walks a text in both directions. Past either end it gives {@link #DONE}. */
public interface CharacterIterator {
    char DONE = '\uffff';

    char first();

    char last();

    char current();

    char next();

    char previous();

    char setIndex(int index);

    int getBeginIndex();

    int getEndIndex();

    int getIndex();
}
