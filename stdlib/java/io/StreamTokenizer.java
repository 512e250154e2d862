package java.io;

import java.nio.charset.StandardCharsets;

/** Splits a stream into words, numbers, quoted strings and single characters. */
public class StreamTokenizer {
    public static final int TT_EOF = -1;
    public static final int TT_EOL = '\n';
    public static final int TT_NUMBER = -2;
    public static final int TT_WORD = -3;

    private static final int NOTHING = -4;
    // The roles of a character, of which it can have several.
    private static final int BLANK = 1;
    private static final int NUMERIC = 2;
    private static final int LETTER = 4;
    private static final int QUOTE = 8;
    private static final int COMMENT = 16;

    public int ttype = NOTHING;
    public String sval;
    public double nval;

    private final Reader source;
    private final byte[] roles = new byte[256];
    private int ahead = NOTHING;
    private int line = 1;
    private boolean pushedBack;
    private boolean reportsLineEnds;
    private boolean skipsLineComments;
    private boolean skipsBlockComments;
    private boolean lowersCase;

    public StreamTokenizer(InputStream source) {
        this(new InputStreamReader(source, StandardCharsets.ISO_8859_1));
    }

    public StreamTokenizer(Reader source) {
        if (source == null) {
            throw new NullPointerException();
        }
        this.source = source;
        wordChars('a', 'z');
        wordChars('A', 'Z');
        wordChars(0xa0, 0xff);
        whitespaceChars(0, ' ');
        commentChar('/');
        quoteChar('"');
        quoteChar('\'');
        parseNumbers();
    }

    private void assign(int low, int high, int role, boolean keepOthers) {
        for (int c = Math.max(0, low); c <= high && c < roles.length; c++) {
            roles[c] = (byte) (keepOthers ? roles[c] | role : role);
        }
    }

    public void resetSyntax() {
        ordinaryChars(0, roles.length);
    }

    public void wordChars(int low, int high) {
        assign(low, high, LETTER, true);
    }

    public void whitespaceChars(int low, int high) {
        assign(low, high, BLANK, false);
    }

    public void ordinaryChars(int low, int high) {
        assign(low, high, 0, false);
    }

    public void ordinaryChar(int c) {
        ordinaryChars(c, c);
    }

    public void commentChar(int c) {
        assign(c, c, COMMENT, false);
    }

    public void quoteChar(int c) {
        assign(c, c, QUOTE, false);
    }

    public void parseNumbers() {
        assign('0', '9', NUMERIC, true);
        assign('-', '.', NUMERIC, true);
    }

    public void eolIsSignificant(boolean on) {
        reportsLineEnds = on;
    }

    public void slashSlashComments(boolean on) {
        skipsLineComments = on;
    }

    public void slashStarComments(boolean on) {
        skipsBlockComments = on;
    }

    public void lowerCaseMode(boolean on) {
        lowersCase = on;
    }

    public void pushBack() {
        pushedBack = ttype != NOTHING;
    }

    public int lineno() {
        return line;
    }

    private int peek() throws IOException {
        return ahead == NOTHING ? ahead = source.read() : ahead;
    }

    private int take() throws IOException {
        int c = peek();
        ahead = NOTHING;
        return c;
    }

    private boolean skip(int wanted) throws IOException {
        return peek() == wanted && take() == wanted;
    }

    private boolean has(int c, int role) {
        return c >= 0 && ((c < roles.length ? roles[c] : LETTER) & role) != 0;
    }

    private boolean atLineEnd() throws IOException {
        return peek() < 0 || peek() == '\n' || peek() == '\r';
    }

    /** Counts a line if the character just taken ends one. */
    private boolean endsLine(int c) throws IOException {
        if (c == '\r') {
            skip('\n');
        }
        line += c == '\r' || c == '\n' ? 1 : 0;
        return c == '\r' || c == '\n';
    }

    public int nextToken() throws IOException {
        if (!pushedBack) {
            sval = null;
            do {
                ttype = scan(take());
            } while (ttype == NOTHING);
        }
        pushedBack = false;
        return ttype;
    }

    private int scan(int c) throws IOException {
        if (has(c, BLANK)) {
            return endsLine(c) && reportsLineEnds ? TT_EOL : NOTHING;
        }
        if (has(c, NUMERIC)) {
            return number(c);
        }
        if (has(c, LETTER)) {
            return word(c);
        }
        if (has(c, QUOTE)) {
            return quoted(c);
        }
        if (c == '/' && skipsBlockComments && skip('*')) {
            for (c = take(); c >= 0 && !(c == '*' && skip('/')); c = take()) {
                endsLine(c);
            }
            return NOTHING;
        }
        if (has(c, COMMENT) || c == '/' && skipsLineComments && skip('/')) {
            while (!atLineEnd()) {
                take();
            }
            return NOTHING;
        }
        return c;
    }

    private boolean continuesNumber(boolean inFraction) throws IOException {
        return peek() >= '0' && peek() <= '9' || peek() == '.' && !inFraction;
    }

    private int number(int first) throws IOException {
        if (first == '-' && !continuesNumber(false)) {
            return first;
        }
        double digits = 0;
        // What the digits are divided by, or 0 before the point.
        double scale = 0;
        for (int c = first == '-' ? take() : first; c != NOTHING; c = continuesNumber(scale > 0) ? take() : NOTHING) {
            digits = c == '.' ? digits : 10 * digits + (c - '0');
            scale = c == '.' ? 1 : 10 * scale;
        }
        nval = (first == '-' ? -digits : digits) / Math.max(1, scale);
        return TT_NUMBER;
    }

    private int word(int first) throws IOException {
        StringBuilder text = new StringBuilder().append((char) first);
        while (has(peek(), LETTER | NUMERIC)) {
            text.append((char) take());
        }
        sval = lowersCase ? text.toString().toLowerCase() : text.toString();
        return TT_WORD;
    }

    private int quoted(int quote) throws IOException {
        StringBuilder text = new StringBuilder();
        while (!skip(quote) && !atLineEnd()) {
            text.append((char) (skip('\\') ? escaped(take()) : take()));
        }
        sval = text.toString();
        return quote;
    }

    private int escaped(int c) throws IOException {
        if (c < '0' || c > '7') {
            int named = "abfnrtv".indexOf(c);
            return named < 0 ? c : "\7\b\f\n\r\t\13".charAt(named);
        }
        int value = c - '0';
        for (int more = c <= '3' ? 2 : 1; more > 0 && peek() >= '0' && peek() <= '7'; more--) {
            value = 8 * value + take() - '0';
        }
        return value;
    }

    @Override
    public String toString() {
        String token = switch (ttype) {
            case TT_EOF -> "EOF";
            case TT_EOL -> "EOL";
            case TT_NUMBER -> "n=" + nval;
            case NOTHING -> "NOTHING";
            default -> sval != null ? sval : "'" + (char) ttype + "'";
        };
        return "Token[" + token + "], line " + line;
    }
}
