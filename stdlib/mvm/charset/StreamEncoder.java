package mvm.charset;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import mvm.Text;

/** Encodes text for a stream through buffers. This class itself writes UTF-8, with {@code ?} for half a pair. */
public class StreamEncoder {
    private static final int BUFFER_SIZE = 8192;
    private static final int CHUNK_SIZE = 1024;
    /** Up to this length a loop is quicker than a native call. */
    private static final int SHORT = 16;

    final byte[] bytes = new byte[BUFFER_SIZE];
    int count;
    /** Text waits here until there is enough to be worth a call of the natives. */
    private final char[] chunk = new char[CHUNK_SIZE];
    private int waiting;
    /** An encoder that can fail must not wait, so that the write at fault is the one that fails. */
    int worthEncoding = CHUNK_SIZE;

    Charset charset() {
        return Charset.defaultCharset();
    }

    public final void write(char c, OutputStream out) throws IOException {
        chunk[waiting++] = c;
        if (waiting >= worthEncoding) {
            convert(false, out);
        }
    }

    public final void write(String text, int from, int to, OutputStream out) throws IOException {
        for (int length; from < to; from += length) {
            length = Math.min(to - from, CHUNK_SIZE - waiting);
            Text.copy(text, from, from + length, chunk, waiting);
            waiting += length;
            if (waiting >= worthEncoding) {
                convert(false, out);
            }
        }
    }

    public final void write(char[] chars, int from, int to, OutputStream out) throws IOException {
        for (int length; from < to; from += length) {
            length = Math.min(to - from, CHUNK_SIZE - waiting);
            System.arraycopy(chars, from, chunk, waiting, length);
            waiting += length;
            if (waiting >= worthEncoding) {
                convert(false, out);
            }
        }
    }

    /** Writes all that there is. Unless it {@code isLast}, the first half of a pair stays for the second. */
    public final void drain(boolean isLast, OutputStream out) throws IOException {
        convert(isLast, out);
        emit(out);
    }

    private void convert(boolean isLast, OutputStream out) throws IOException {
        int end = waiting;
        waiting = 0;
        for (int at = encode(chunk, end, isLast, out); at < end; at++) {
            chunk[waiting++] = chunk[at];
        }
    }

    final void emit(OutputStream out) throws IOException {
        int length = count;
        count = 0;
        if (length > 0) {
            out.write(bytes, 0, length);
        }
    }

    /** Gives the index reached, which is short of the end only by half a pair. */
    int encode(char[] chars, int end, boolean isLast, OutputStream out) throws IOException {
        int at = 0;
        while (end <= SHORT && at < end && chars[at] < 0x80 && count < BUFFER_SIZE) {
            bytes[count++] = (byte) chars[at++];
        }
        while (at < end) {
            long reached = Codec.encode(Codec.UTF_8, chars, at, end, bytes, count, BUFFER_SIZE);
            at = (int) (reached >> 32);
            count = (int) reached;
            int obstacle = at == end ? Codec.NO_INPUT : Codec.encodingObstacle(Codec.UTF_8, chars, at, end);
            if (at == end || obstacle == Codec.NO_INPUT && !isLast) {
                break;
            }
            if (obstacle == Codec.NO_ROOM || count == BUFFER_SIZE) {
                emit(out);
            } else {
                bytes[count++] = '?';
                at++;
            }
        }
        return at;
    }
}
