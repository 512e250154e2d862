package java.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import mvm.Ranges;
import mvm.io.Streams;

/** Reads several streams, one after another, and closes each at its end. */
public class SequenceInputStream extends InputStream {
    private final Enumeration<? extends InputStream> streams;
    /** Null after the last. */
    private InputStream current;

    public SequenceInputStream(Enumeration<? extends InputStream> streams) {
        this.streams = streams;
        advance();
    }

    public SequenceInputStream(InputStream first, InputStream second) {
        this(Collections.enumeration(Arrays.asList(first, second)));
    }

    private void advance() {
        current = streams.hasMoreElements() ? Objects.requireNonNull(streams.nextElement()) : null;
    }

    @Override
    public int read() throws IOException {
        for (; current != null; advance()) {
            int value = current.read();
            if (value >= 0) {
                return value;
            }
            current.close();
        }
        return -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        for (; current != null; advance()) {
            Ranges.checkSlice(offset, length, bytes.length);
            int count = length == 0 ? 0 : current.read(bytes, offset, length);
            if (count > 0 || length == 0) {
                return count;
            }
            current.close();
        }
        return -1;
    }

    @Override
    public int available() throws IOException {
        return current == null ? 0 : current.available();
    }

    @Override
    public void close() throws IOException {
        for (; current != null; advance()) {
            try {
                current.close();
            } catch (IOException e) {
                advance();
                throw Streams.closeAfter(e, this);
            }
        }
    }
}
