package godiva;

/** Runs the automaton of a {@code scan} statement, whose tables the compiler builds and stores as strings. */
final class Scan {
    /** What {@link #next} gives besides the number of a rule. */
    private static final int END = -2, NO_RULE = -1;
    /** Marks an outcome that is to be looked up again if a line ends here. */
    private static final int DEPENDS_ON_LINE_END = 0x8000;

    final String subject;
    /** The bounds of the last match. */
    int start;
    int end;

    /** The column for each ASCII character, then for each run of other characters: its start's halves, its column. */
    private final String columns;
    /**
     * A row for each state: the outcome of stopping there, which is 0 or one more than a rule; the outcome at the end
     * of a line; then the next state by column. State 0 matches nothing, and state 1 is the first.
     */
    private final String rows;
    private final int rowShift;
    /** The first state at the start of a line. */
    private final int lineStartState;

    Scan(String subject, String columns, String rows, int rowShift, int lineStartState) {
        this.subject = subject;
        this.columns = columns;
        this.rows = rows;
        this.rowShift = rowShift;
        this.lineStartState = lineStartState;
    }

    /** Finds the next match. Unless {@code hasElse}, it passes over the characters that start none. */
    int next(boolean hasElse) {
        int outcome;
        do {
            outcome = step();
        } while (outcome == NO_RULE && !hasElse);
        return outcome;
    }

    /** Finds the longest match at the end of the last, or else skips one character. */
    private int step() {
        String subject = this.subject;
        String rows = this.rows;
        int length = subject.length();
        int at = end;
        if (at == length) {
            return END;
        }
        int row = (lineStartState != 1 && Texts.isLineStart(subject, at) ? lineStartState : 1) << rowShift;
        int outcome = 0;
        int matchEnd = at;
        start = at;
        do {
            int character = subject.charAt(at++);
            int column;
            if (character < 128) {
                column = columns.charAt(character);
            } else {
                column = columnOf(Texts.codePointAt(subject, at - 1));
                at = Texts.after(subject, at - 1);
            }
            row = rows.charAt(row + column) << rowShift;
            if (row == 0) {
                break;
            }
            int here = rows.charAt(row);
            if (here >= DEPENDS_ON_LINE_END) {
                here = Texts.isLineEnd(subject, at) ? rows.charAt(row + 1) : here - DEPENDS_ON_LINE_END;
            }
            if (here != 0) {
                outcome = here;
                matchEnd = at;
            }
        } while (at < length);
        if (outcome == 0) {
            end = subject.charAt(start) < 128 ? start + 1 : Texts.after(subject, start);
            return NO_RULE;
        }
        end = matchEnd;
        return outcome - 1;
    }

    String text() {
        return subject.substring(start, end);
    }

    private int columnOf(int codePoint) {
        int low = 0;
        int high = (columns.length() - 128) / 3;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            int run = 128 + 3 * middle;
            if ((columns.charAt(run) << 16 | columns.charAt(run + 1)) <= codePoint) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return columns.charAt(128 + 3 * low + 2);
    }
}
