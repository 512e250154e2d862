package java.io;

/** Counts the lines that it reads, and turns every line end into an LF. */
public class LineNumberReader extends BufferedReader {
    private int lineNumber;
    private boolean inLine;
    private boolean afterReturn;

    public LineNumberReader(Reader source) {
        super(source);
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public void setLineNumber(int lineNumber) {
        this.lineNumber = lineNumber;
    }

    @Override
    public int read() throws IOException {
        int c = super.read();
        if (c == '\n' && afterReturn) {
            c = super.read();
        }
        afterReturn = c == '\r';
        boolean endsLine = c == '\n' || c == '\r';
        lineNumber += endsLine || c < 0 && inLine ? 1 : 0;
        inLine = c >= 0 && !endsLine;
        return endsLine ? '\n' : c;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        for (int count = 0; count < length; count++) {
            int c = read();
            if (c < 0) {
                return count == 0 ? -1 : count;
            }
            chars[offset + count] = (char) c;
        }
        return length;
    }

    @Override
    public String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int c = read();
        for (; c >= 0 && c != '\n'; c = read()) {
            line.append((char) c);
        }
        return c < 0 && line.isEmpty() ? null : line.toString();
    }
}
