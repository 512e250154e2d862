package mvm.charset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/** Decodes a stream through a buffer. This class itself reads UTF-8, with U+FFFD for what is malformed. */
public class StreamDecoder {
    private static final int BUFFER_SIZE = 8192;

    final byte[] bytes = new byte[BUFFER_SIZE];
    // The bytes that are still to be decoded.
    int start;
    int end;
    /** Those bytes are only the start of a character. */
    private boolean isStarved;
    /** How many units may be decoded before they are asked for. */
    int lookAhead = 512;

    Charset charset() {
        return Charset.defaultCharset();
    }

    /** Reads at least one character into room for at least two, or gives -1 at the end. */
    public final int read(InputStream source, char[] chars, int offset, int length) throws IOException {
        int count = decode(chars, offset, offset + length, false);
        while (count == 0) {
            System.arraycopy(bytes, start, bytes, 0, end - start);
            end -= start;
            start = 0;
            announce(source);
            int more = source.read(bytes, end, BUFFER_SIZE - end);
            if (more == 0) {
                throw new IOException("Underlying input stream returned zero bytes");
            }
            end += Math.max(0, more);
            count = decode(chars, offset, offset + length, more < 0);
            if (count == 0 && more < 0) {
                return -1;
            }
        }
        isStarved = count < length - 1;
        return count;
    }

    void announce(InputStream source) {
        source.isReadAsText = true;
    }

    public final boolean isReady(InputStream source, boolean mayWait) {
        announce(source);
        try {
            if (mayWait) {
                return start < end || source.available() > 0;
            }
            return start < end && !isStarved || source.availableAtOnce() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Gives the number of characters. */
    int decode(char[] chars, int from, int to, boolean isLast) throws IOException {
        int at = from;
        while (start < end && at < to) {
            long reached = Codec.decode(Codec.UTF_8, bytes, start, end, chars, at, to);
            start = (int) (reached >> 32);
            at = (int) reached;
            int obstacle = Codec.decodingObstacle(Codec.UTF_8, bytes, start, end);
            if (start == end || at == to || obstacle == Codec.NO_ROOM || obstacle == Codec.NO_INPUT && !isLast) {
                break;
            }
            start = obstacle == Codec.NO_INPUT ? end : start + obstacle / 2;
            chars[at++] = '\ufffd';
        }
        return at - from;
    }
}
