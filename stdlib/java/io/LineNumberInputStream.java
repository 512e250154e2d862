package java.io;

/** Counts the lines that it reads, and turns every line end into an LF. */
@Deprecated
public class LineNumberInputStream extends FilterInputStream {
    private static final int NONE = -1;

    /** The byte that was read to see whether an LF follows a CR. */
    private int ahead = NONE;
    private int lineNumber;
    private int markedAhead = NONE;
    private int markedLineNumber;

    public LineNumberInputStream(InputStream in) {
        super(in);
    }

    @Override
    public int read() throws IOException {
        int value = ahead == NONE ? in.read() : ahead;
        ahead = NONE;
        if (value == '\r') {
            int next = in.read();
            ahead = next == '\n' ? NONE : next;
        } else if (value != '\n') {
            return value;
        }
        lineNumber++;
        return '\n';
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return singly().read(bytes, offset, length);
    }

    @Override
    public long skip(long count) throws IOException {
        return skipByReading(count);
    }

    /** This stream with the methods that go through {@code read()}, which a filter replaces. */
    private InputStream singly() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return LineNumberInputStream.this.read();
            }
        };
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public void setLineNumber(int lineNumber) {
        this.lineNumber = lineNumber;
    }

    /** Any two bytes might be one line end. */
    @Override
    public int available() throws IOException {
        return in.available() / 2 + (ahead == NONE ? 0 : 1);
    }

    @Override
    public void mark(int limit) {
        markedAhead = ahead;
        markedLineNumber = lineNumber;
        in.mark(limit);
    }

    @Override
    public void reset() throws IOException {
        ahead = markedAhead;
        lineNumber = markedLineNumber;
        in.reset();
    }
}
