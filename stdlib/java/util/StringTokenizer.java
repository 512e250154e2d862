package java.util;

/** Splits a text at any of a set of characters. */
public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final boolean givesDelimiters;
    private String delimiters;
    /** A bit for each delimiter below 64, where the usual ones are. */
    private long lowDelimiters;
    private int position;

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f");
    }

    public StringTokenizer(String text, String delimiters) {
        this(text, delimiters, false);
    }

    public StringTokenizer(String text, String delimiters, boolean givesDelimiters) {
        this.text = text.toString();
        this.givesDelimiters = givesDelimiters;
        setDelimiters(delimiters);
    }

    private void setDelimiters(String delimiters) {
        this.delimiters = delimiters;
        lowDelimiters = 0;
        for (int i = 0; delimiters != null && i < delimiters.length(); i++) {
            lowDelimiters |= delimiters.charAt(i) < 64 ? 1L << delimiters.charAt(i) : 0;
        }
    }

    private boolean isDelimiter(int at) {
        char c = text.charAt(at);
        if (c < 64) {
            return (lowDelimiters >>> c & 1) != 0;
        }
        return widthAt(at) == 1 ? delimiters.indexOf(c) >= 0 : delimiters.contains(text.substring(at, at + 2));
    }

    /** Two for a surrogate pair. */
    private int widthAt(int at) {
        return text.charAt(at) >> 10 == 0x36 && at + 1 < text.length() && text.charAt(at + 1) >> 10 == 0x37 ? 2 : 1;
    }

    private int tokenStart(int at) {
        Objects.requireNonNull(delimiters);
        while (!givesDelimiters && at < text.length() && isDelimiter(at)) {
            at += widthAt(at);
        }
        return at;
    }

    private int tokenEnd(int start) {
        int at = start;
        while (at < text.length() && !isDelimiter(at)) {
            at += widthAt(at);
        }
        return at == start ? at + widthAt(at) : at;
    }

    public boolean hasMoreTokens() {
        return tokenStart(position) < text.length();
    }

    public String nextToken() {
        int start = tokenStart(position);
        if (start >= text.length()) {
            position = start;
            throw new NoSuchElementException();
        }
        position = tokenEnd(start);
        return text.substring(start, position);
    }

    public String nextToken(String delimiters) {
        setDelimiters(delimiters);
        return nextToken();
    }

    public int countTokens() {
        int count = 0;
        for (int at = tokenStart(position); at < text.length(); at = tokenStart(tokenEnd(at))) {
            count++;
        }
        return count;
    }

    @Override
    public boolean hasMoreElements() {
        return hasMoreTokens();
    }

    @Override
    public Object nextElement() {
        return nextToken();
    }
}
