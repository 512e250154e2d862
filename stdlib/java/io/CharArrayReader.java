package java.io;

/** Reads a copy of an array of characters. */
public class CharArrayReader extends StringReader {
    public CharArrayReader(char[] chars) {
        super(String.valueOf(chars));
    }

    public CharArrayReader(char[] chars, int offset, int length) {
        super(String.valueOf(chars, offset, Math.min(length, chars.length - offset)));
    }
}
