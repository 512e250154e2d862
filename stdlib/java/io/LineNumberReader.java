package java.io;

/** Counts the lines that it reads. Reading a single character turns every line end into an LF. */
public class LineNumberReader extends BufferedReader {
    private int lineNumber;
    private int markedLineNumber;
    /** Whether the end of the input would end a line. */
    private boolean inLine;
    /** A CR has been counted, and a block may still deliver its LF. */
    private boolean returnCounted;
    private boolean markedReturnCounted;

    public LineNumberReader(Reader source) {
        super(source);
    }

    public LineNumberReader(Reader source, int size) {
        super(source, size);
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public void setLineNumber(int lineNumber) {
        this.lineNumber = lineNumber;
    }

    private void count(int c) {
        boolean endsLine = c == '\r' || c == '\n' && !returnCounted;
        lineNumber += endsLine || c < 0 && inLine ? 1 : 0;
        inLine = c >= 0 && c != '\r' && c != '\n';
        returnCounted = c == '\r';
    }

    @Override
    public int read() throws IOException {
        int c = super.read();
        if (c == '\n' && returnCounted) {
            returnCounted = false;
            c = super.read();
        }
        count(c);
        return c == '\r' ? '\n' : c;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        int count = super.read(chars, offset, length);
        if (count < 0) {
            count(-1);
        }
        for (int i = 0; i < count; i++) {
            count(chars[offset + i]);
        }
        return count;
    }

    @Override
    public String readLine() throws IOException {
        afterReturn |= returnCounted;
        returnCounted = false;
        String line = super.readLine();
        lineNumber += line != null || inLine ? 1 : 0;
        inLine = false;
        return line;
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip() value is negative");
        }
        char[] one = new char[1];
        long total = 0;
        while (total < count && read(one, 0, 1) > 0) {
            total++;
        }
        inLine &= total == 0;
        return total;
    }

    @Override
    public void mark(int limit) throws IOException {
        super.mark(returnCounted && limit >= 0 && limit < Integer.MAX_VALUE ? limit + 1 : limit);
        markedLineNumber = lineNumber;
        markedReturnCounted = returnCounted;
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        lineNumber = markedLineNumber;
        returnCounted = markedReturnCounted;
    }
}
