package java.io;

import java.util.Objects;
import java.util.stream.Stream;
import mvm.Ranges;
import mvm.Text;

/** Reads lines, and single characters cheaply. */
public class BufferedReader extends Reader {
    private static final int DEFAULT_SIZE = 8192;
    private static final int UNMARKED = -1;

    private final Reader source;
    private char[] buffer;
    private int position;
    private int limit;
    /** The last line ended with a CR, so an LF that follows belongs to it. */
    private boolean afterReturn;
    private int mark = UNMARKED;
    private int markLimit;
    private boolean markedAfterReturn;

    public BufferedReader(Reader source) {
        this(source, DEFAULT_SIZE);
    }

    public BufferedReader(Reader source, int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.source = source;
        buffer = new char[size];
    }

    /** Reads more into the buffer, keeping its unread part and what a mark holds on to. */
    private boolean readMore() throws IOException {
        if (buffer == null) {
            throw new IOException("Stream closed");
        }
        if (position - mark > markLimit) {
            mark = UNMARKED;
        }
        int start = mark == UNMARKED ? position : mark;
        char[] target = limit - start == buffer.length ? new char[2 * buffer.length] : buffer;
        if (start > 0 || target != buffer) {
            System.arraycopy(buffer, start, target, 0, limit - start);
        }
        buffer = target;
        mark = mark == UNMARKED ? UNMARKED : 0;
        position -= start;
        limit -= start;
        int count = source.read(buffer, limit, buffer.length - limit);
        limit += Math.max(0, count);
        return count >= 0;
    }

    /** Whether there is a next character, which is then at {@code position}. */
    private boolean fill() throws IOException {
        while (position < limit || readMore()) {
            if (position < limit) {
                if (!afterReturn) {
                    return true;
                }
                position += buffer[position] == '\n' ? 1 : 0;
                afterReturn = false;
            }
        }
        return false;
    }

    @Override
    public int read() throws IOException {
        return position < limit && !afterReturn || fill() ? buffer[position++] : -1;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, chars.length);
        int total = 0;
        while (total < length && (total == 0 || source.ready()) && fill()) {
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
        int length = 0;
        do {
            length = findLineEnd(buffer, limit, position + length) - position;
        } while (position + length == limit && readMore());
        String line = Text.of(buffer, position, length);
        position += length;
        afterReturn = position < limit && buffer[position++] == '\r';
        return line;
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
    public boolean ready() throws IOException {
        if (afterReturn && (position < limit || source.ready() && readMore())) {
            position += position < limit && buffer[position] == '\n' ? 1 : 0;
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
        mark = position;
        markLimit = limit;
        markedAfterReturn = afterReturn;
    }

    @Override
    public void reset() throws IOException {
        if (mark == UNMARKED) {
            throw new IOException(markLimit == 0 ? "Stream not marked" : "Mark invalid");
        }
        position = mark;
        afterReturn = markedAfterReturn;
    }

    @Override
    public void close() throws IOException {
        buffer = null;
        position = limit = 0;
        source.close();
    }

    @Native("chars.find_line_end")
    private static native int findLineEnd(char[] chars, int count, int from);
}
