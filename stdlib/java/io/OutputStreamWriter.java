package java.io;

import java.nio.charset.Charset;
import mvm.Text;

/** Encodes characters into a stream of bytes, a buffer at a time. */
public class OutputStreamWriter extends Writer {
    private static final int BUFFER_SIZE = 8192;

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();
    private int encoding;
    private boolean closed;

    public OutputStreamWriter(OutputStream out) {
        if (out == null) {
            throw new NullPointerException();
        }
        this.out = out;
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        this(out);
        encoding = charset.encoding();
    }

    public OutputStreamWriter(OutputStream out, String charset) throws UnsupportedEncodingException {
        this(out, Charset.forEncodingName(charset));
    }

    private StringBuilder buffer() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        if (pending.length() >= BUFFER_SIZE) {
            drain();
        }
        return pending;
    }

    /** Keeps back the first half of a surrogate pair, unless nothing can follow it. */
    private void drain() throws IOException {
        int end = pending.length();
        if (end > 0 && !closed && (pending.charAt(end - 1) & 0xfc00) == Character.MIN_HIGH_SURROGATE) {
            end--;
        }
        if (end > 0) {
            byte[] bytes = Text.encode(pending.substring(0, end), encoding);
            pending.delete(0, end);
            encoding = encoding == Text.UTF_16_MARKED ? Text.UTF_16_BIG_ENDIAN : encoding;
            out.write(bytes, 0, bytes.length);
        }
    }

    @Override
    public void write(int c) throws IOException {
        buffer().append((char) c);
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        buffer().append(chars, offset, length);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        buffer().append(text.substring(offset, offset + length));
    }

    @Override
    public void flush() throws IOException {
        buffer();
        drain();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (OutputStream closing = out) {
                drain();
                out.flush();
            }
        }
    }
}
