package java.io;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import mvm.Ranges;
import mvm.charset.CharsetStreamEncoder;
import mvm.charset.StreamEncoder;
import mvm.io.Streams;

/** Encodes characters into a stream of bytes, a buffer at a time. */
public class OutputStreamWriter extends Writer {
    /** Null once closed. */
    private OutputStream out;
    private final StreamEncoder encoder;

    OutputStreamWriter(StreamEncoder encoder, OutputStream out) {
        super(out);
        this.out = out;
        this.encoder = encoder;
    }

    public OutputStreamWriter(OutputStream out) {
        this(new StreamEncoder(), out);
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        this(charset.newStreamEncoder(), out);
    }

    public OutputStreamWriter(OutputStream out, String charset) throws UnsupportedEncodingException {
        this(Charset.forEncodingName(charset).newStreamEncoder(), out);
    }

    public OutputStreamWriter(OutputStream out, CharsetEncoder encoder) {
        this(new CharsetStreamEncoder(encoder), out);
    }

    public String getEncoding() {
        return out == null ? null : encoder.charset().historicalName();
    }

    @Override
    public void write(int c) throws IOException {
        encoder.write((char) c, Streams.whileOpen(out));
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        Streams.whileOpen(out);
        Ranges.checkSlice(offset, length, chars.length);
        encoder.write(chars, offset, offset + length, out);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        if (length < 0) {
            throw new IndexOutOfBoundsException();
        }
        if (offset < 0 || offset > text.length() - length) {
            throw new StringIndexOutOfBoundsException("begin " + offset + ", end " + (offset + length) + ", length "
                    + text.length());
        }
        encoder.write(text, offset, offset + length, Streams.whileOpen(out));
    }

    @Override
    public void flush() throws IOException {
        encoder.drain(false, Streams.whileOpen(out));
        out.flush();
    }

    @Override
    public void close() throws IOException {
        OutputStream closing = out;
        if (closing == null) {
            return;
        }
        out = null;
        try {
            encoder.drain(true, closing);
            closing.flush();
        } catch (IOException e) {
            throw Streams.closeAfter(e, closing);
        }
        closing.close();
    }
}
