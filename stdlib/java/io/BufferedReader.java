package java.io;

import java.util.Objects;
import java.util.stream.Stream;
import mvm.Ranges;
import mvm.Text;

/** Reads lines, and single characters cheaply. */
public class BufferedReader extends Reader {
    private static final int DEFAULT_SIZE = 8192;
    private static final int UNMARKED = -1;
    private static final int EXPIRED = -2;

    /** Null once closed. */
    private Reader source;
    private char[] buffer;
    private int position;
    private int limit;
    /** The last line ended with a CR, so an LF that follows belongs to it. */
    boolean afterReturn;
    private int mark = UNMARKED;
    private int markLimit;
    private boolean markedAfterReturn;

    public BufferedReader(Reader source) {
        this(source, DEFAULT_SIZE);
    }

    public BufferedReader(Reader source, int size) {
        super(source);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.source = source;
        buffer = new char[size];
    }

    private void checkOpen() throws IOException {
        if (source == null) {
            throw new IOException("Stream closed");
        }
    }

    /** Reads more into a buffer that is used up, keeping what a mark holds on to. */
    private boolean refill() throws IOException {
        checkOpen();
        if (mark >= 0 && limit - mark >= markLimit) {
            mark = EXPIRED;
        }
        int kept = mark < 0 ? 0 : limit - mark;
        if (mark >= 0) {
            char[] target = kept < buffer.length ? buffer : new char[(int) Math.min(markLimit, 2L * kept)];
            System.arraycopy(buffer, mark, target, 0, kept);
            buffer = target;
            mark = 0;
        }
        position = kept;
        limit = kept;
        int count;
        do {
            count = source.read(buffer, kept, buffer.length - kept);
        } while (count == 0);
        limit += Math.max(0, count);
        return count > 0;
    }

    /** Whether there is a next character, which is then at {@code position}. */
    private boolean fill() throws IOException {
        while (position < limit || refill()) {
            if (!afterReturn) {
                return true;
            }
            position += buffer[position] == '\n' ? 1 : 0;
            afterReturn = false;
        }
        return false;
    }

    @Override
    public int read() throws IOException {
        return position < limit && !afterReturn || fill() ? buffer[position++] : -1;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        checkOpen();
        Ranges.checkSlice(offset, length, chars.length);
        int total = 0;
        while (total < length && (total == 0 || position < limit || source.isReadyAtOnce()) && fill()) {
            int count = Math.min(length - total, limit - position);
            System.arraycopy(buffer, position, chars, offset + total, count);
            position += count;
            total += count;
        }
        return total == 0 && length > 0 ? -1 : total;
    }

    public String readLine() throws IOException {
        if (!fill()) {
            return null;
        }
        String line = takeLinePart();
        if (position == limit) {
            StringBuilder whole = new StringBuilder(line);
            while (position == limit && refill()) {
                whole.append(takeLinePart());
            }
            line = whole.toString();
        }
        afterReturn = position < limit && buffer[position++] == '\r';
        return line;
    }

    private String takeLinePart() {
        int start = position;
        position = findLineEnd(buffer, limit, start);
        return Text.of(buffer, start, position - start);
    }

    public Stream<String> lines() {
        return Stream.generate(this::readLineUnchecked).takeWhile(Objects::nonNull);
    }

    private String readLineUnchecked() {
        try {
            return readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        checkOpen();
        long total = 0;
        while (total < count && fill()) {
            int skipped = (int) Math.min(count - total, limit - position);
            position += skipped;
            total += skipped;
        }
        return total;
    }

    @Override
    public boolean ready() throws IOException {
        checkOpen();
        if (afterReturn && (position < limit || source.ready() && refill())) {
            position += buffer[position] == '\n' ? 1 : 0;
            afterReturn = false;
        }
        return position < limit || source.ready();
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) throws IOException {
        if (limit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        checkOpen();
        mark = position;
        markLimit = limit;
        markedAfterReturn = afterReturn;
    }

    @Override
    public void reset() throws IOException {
        checkOpen();
        if (mark < 0) {
            throw new IOException(mark == UNMARKED ? "Stream not marked" : "Mark invalid");
        }
        position = mark;
        afterReturn = markedAfterReturn;
    }

    @Override
    public void close() throws IOException {
        Reader closing = source;
        source = null;
        position = limit;
        if (closing != null) {
            closing.close();
        }
    }

    @Native("chars.find_line_end")
    private static native int findLineEnd(char[] chars, int count, int from);
}
