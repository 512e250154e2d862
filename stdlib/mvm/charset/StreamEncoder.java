package mvm.charset;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import mvm.Text;

/** Encodes text for a stream through a buffer. This class itself writes UTF-8, with {@code ?} for half a pair. */
public class StreamEncoder {
    private static final int BUFFER_SIZE = 8192;
    private static final int CHUNK_SIZE = 1024;

    final byte[] bytes = new byte[BUFFER_SIZE];
    int count;
    private char[] chunk;
    /** Its first element is the first half of a surrogate pair that ended the last write, or else 0. */
    private final char[] pair = new char[2];

    Charset charset() {
        return Charset.defaultCharset();
    }

    public final void write(String text, int from, int to, OutputStream out) throws IOException {
        if (chunk == null) {
            chunk = new char[CHUNK_SIZE];
        }
        while (from < to) {
            int length = Math.min(to - from, CHUNK_SIZE);
            Text.copy(text, from, from + length, chunk, 0);
            write(chunk, 0, length, out);
            from += length;
        }
    }

    public final void write(char[] chars, int from, int to, OutputStream out) throws IOException {
        if (from < to && pair[0] != 0) {
            pair[1] = chars[from];
            try {
                from += encode(pair, 0, 2, false, out) - 1;
            } finally {
                pair[0] = 0;
            }
        }
        int reached = encode(chars, from, to, false, out);
        if (reached < to) {
            pair[0] = chars[reached];
        }
    }

    public final void drain(OutputStream out) throws IOException {
        int length = count;
        count = 0;
        if (length > 0) {
            out.write(bytes, 0, length);
        }
    }

    public final void finish(OutputStream out) throws IOException {
        encode(pair, 0, pair[0] == 0 ? 0 : 1, true, out);
        pair[0] = 0;
        drain(out);
    }

    /** Gives the index reached, which is short of the end only by half a pair. */
    int encode(char[] chars, int from, int to, boolean isLast, OutputStream out) throws IOException {
        while (from < to) {
            long reached = Codec.encode(Codec.UTF_8, chars, from, to, bytes, count, BUFFER_SIZE);
            from = (int) (reached >> 32);
            count = (int) reached;
            if (from == to) {
                break;
            }
            int obstacle = Codec.encodingObstacle(Codec.UTF_8, chars, from, to);
            if (obstacle == Codec.NO_INPUT && !isLast) {
                break;
            }
            if (obstacle == Codec.NO_ROOM || count == BUFFER_SIZE) {
                drain(out);
            } else {
                bytes[count++] = '?';
                from++;
            }
        }
        return from;
    }
}
