package java.io;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import mvm.Ranges;
import mvm.charset.CharsetStreamDecoder;
import mvm.charset.StreamDecoder;

/** Decodes a stream of bytes. */
public class InputStreamReader extends Reader {
    /** Null once closed. */
    private InputStream source;
    private final StreamDecoder decoder;
    // What was decoded for a read of one unit. That cannot go straight to the caller, as a character may have two.
    private final char[] ahead;
    private int position;
    private int limit;

    InputStreamReader(StreamDecoder decoder, InputStream source) {
        super(source);
        this.source = source;
        this.decoder = decoder;
        ahead = new char[decoder.lookAhead];
    }

    public InputStreamReader(InputStream source) {
        this(new StreamDecoder(), source);
    }

    public InputStreamReader(InputStream source, Charset charset) {
        this(charset.newStreamDecoder(), source);
    }

    public InputStreamReader(InputStream source, String charset) throws UnsupportedEncodingException {
        this(Charset.forEncodingName(charset).newStreamDecoder(), source);
    }

    public InputStreamReader(InputStream source, CharsetDecoder decoder) {
        this(new CharsetStreamDecoder(decoder), source);
    }

    public String getEncoding() {
        return source == null ? null : decoder.charset().historicalName();
    }

    private InputStream source() throws IOException {
        if (source == null) {
            throw new IOException("Stream closed");
        }
        return source;
    }

    private boolean decodeAhead() throws IOException {
        limit = Math.max(0, decoder.read(source(), ahead, 0, ahead.length));
        position = 0;
        return limit > 0;
    }

    @Override
    public int read() throws IOException {
        return position < limit || decodeAhead() ? ahead[position++] : -1;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        source();
        Ranges.checkSlice(offset, length, chars.length);
        int total = 0;
        while (total < length && (total == 0 || position < limit || decoder.isReady(source, false))) {
            int count = -1;
            if (position == limit && length - total > 1) {
                count = decoder.read(source, chars, offset + total, length - total);
            } else if (position < limit || decodeAhead()) {
                count = Math.min(length - total, limit - position);
                System.arraycopy(ahead, position, chars, offset + total, count);
                position += count;
            }
            if (count < 0) {
                return total == 0 ? -1 : total;
            }
            total += count;
        }
        return total;
    }

    @Override
    boolean isReadyAtOnce() throws IOException {
        return position < limit || decoder.isReady(source(), false);
    }

    @Override
    public boolean ready() throws IOException {
        return position < limit || decoder.isReady(source(), true);
    }

    @Override
    public void close() throws IOException {
        InputStream closing = source;
        source = null;
        position = limit;
        if (closing != null) {
            closing.close();
        }
    }
}
