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
        for (int i = 0; i < delimiters.length(); i++) {
            lowDelimiters |= delimiters.charAt(i) < 64 ? 1L << delimiters.charAt(i) : 0;
        }
    }

    private boolean isDelimiter(char c) {
        return c < 64 ? (lowDelimiters >>> c & 1) != 0 : delimiters.indexOf(c) >= 0;
    }

    private int tokenStart(int at) {
        while (!givesDelimiters && at < text.length() && isDelimiter(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private int tokenEnd(int start) {
        int at = start;
        while (at < text.length() && !isDelimiter(text.charAt(at))) {
            at++;
        }
        return at == start ? at + 1 : at;
    }

    public boolean hasMoreTokens() {
        return tokenStart(position) < text.length();
    }

    public String nextToken() {
        int start = tokenStart(position);
        if (start >= text.length()) {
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
