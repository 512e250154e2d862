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
    /** Where a character goes when only one unit is asked for, as it may have two. */
    private final char[] pair = new char[2];
    private boolean hasSecondOfPair;

    InputStreamReader(StreamDecoder decoder, InputStream source) {
        super(source);
        this.source = source;
        this.decoder = decoder;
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

    @Override
    public int read() throws IOException {
        return readUnit();
    }

    private int readUnit() throws IOException {
        if (hasSecondOfPair) {
            hasSecondOfPair = false;
            return pair[1];
        }
        int count = decoder.read(source(), pair, 0, 2);
        hasSecondOfPair = count == 2;
        return count < 0 ? -1 : pair[0];
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        source();
        Ranges.checkSlice(offset, length, chars.length);
        int total = 0;
        while (total < length && (total == 0 || isReadyAtOnce())) {
            int count;
            if (hasSecondOfPair || length - total == 1) {
                int unit = readUnit();
                count = unit < 0 ? -1 : 1;
                chars[offset + total] = unit < 0 ? chars[offset + total] : (char) unit;
            } else {
                count = decoder.read(source, chars, offset + total, length - total);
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
        return hasSecondOfPair || decoder.isReady(source(), false);
    }

    @Override
    public boolean ready() throws IOException {
        return hasSecondOfPair || decoder.isReady(source(), true);
    }

    @Override
    public void close() throws IOException {
        InputStream closing = source;
        source = null;
        hasSecondOfPair = false;
        if (closing != null) {
            closing.close();
        }
    }
}
