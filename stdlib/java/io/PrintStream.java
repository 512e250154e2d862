package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import mvm.charset.StreamEncoder;

/** Prints values as text to a stream of bytes. It records a failure instead of throwing it. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean autoFlush;
    private StreamEncoder encoder;
    boolean failed;
    private boolean closing;

    private PrintStream(StreamEncoder encoder, OutputStream out, boolean autoFlush) {
        super(out);
        if (out == null) {
            throw new NullPointerException("Null output stream");
        }
        this.autoFlush = autoFlush;
        this.encoder = encoder;
    }

    /** For the standard streams, which override every method that uses {@code out}. */
    protected PrintStream() {
        super(null);
        autoFlush = false;
    }

    public PrintStream(OutputStream out) {
        this(out, false);
    }

    public PrintStream(OutputStream out, boolean autoFlush) {
        this(new StreamEncoder(), out, autoFlush);
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(charset.newStreamEncoder(), out, autoFlush);
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charset) throws UnsupportedEncodingException {
        this(out, autoFlush, Charset.forEncodingName(charset));
    }

    public PrintStream(String file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintStream(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    // These look the charset up first, so that a bad one leaves the file as it is.
    public PrintStream(String file, Charset charset) throws IOException {
        this(charset.newStreamEncoder(), new FileOutputStream(file), false);
    }

    public PrintStream(File file, Charset charset) throws IOException {
        this(charset.newStreamEncoder(), new FileOutputStream(file), false);
    }

    public PrintStream(String file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Charset.forEncodingName(charset).newStreamEncoder(), new FileOutputStream(file), false);
    }

    public PrintStream(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Charset.forEncodingName(charset).newStreamEncoder(), new FileOutputStream(file), false);
    }

    private OutputStream target() throws IOException {
        if (out == null) {
            throw new IOException("Stream closed");
        }
        return out;
    }

    /** The bytes pass through {@code write}, where a subclass sees them. */
    void writeText(String text) {
        try {
            target();
            encoder.write(text, 0, text.length(), this);
            encoder.drain(false, this);
        } catch (IOException e) {
            failed = true;
        }
    }

    void writeLine(String text) {
        print(text);
        writeText("\n");
    }

    @Override
    public void write(int value) {
        try {
            target().write(value);
            if (autoFlush && value == '\n') {
                out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            target().write(bytes, offset, length);
            if (autoFlush) {
                out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void flush() {
        try {
            target().flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void close() {
        if (closing) {
            return;
        }
        closing = true;
        try {
            encoder.drain(true, this);
            flush();
            out.close();
        } catch (IOException e) {
            failed = true;
        }
        out = null;
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        return out instanceof PrintStream inner ? inner.checkError() : failed;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }

    public void print(boolean value) {
        writeText(String.valueOf(value));
    }

    public void println(boolean value) {
        writeLine(String.valueOf(value));
    }

    public void print(char value) {
        writeText(String.valueOf(value));
    }

    public void println(char value) {
        writeLine(String.valueOf(value));
    }

    public void print(int value) {
        writeText(String.valueOf(value));
    }

    public void println(int value) {
        writeLine(String.valueOf(value));
    }

    public void print(long value) {
        writeText(String.valueOf(value));
    }

    public void println(long value) {
        writeLine(String.valueOf(value));
    }

    public void print(float value) {
        writeText(String.valueOf(value));
    }

    public void println(float value) {
        writeLine(String.valueOf(value));
    }

    public void print(double value) {
        writeText(String.valueOf(value));
    }

    public void println(double value) {
        writeLine(String.valueOf(value));
    }

    public void print(char[] value) {
        writeText(String.valueOf(value));
    }

    public void println(char[] value) {
        writeLine(String.valueOf(value));
    }

    public void print(String value) {
        writeText(value == null ? "null" : value);
    }

    public void println(String value) {
        writeLine(value == null ? "null" : value);
    }

    public void print(Object value) {
        writeText(String.valueOf(value));
    }

    public void println(Object value) {
        String text = String.valueOf(value);
        writeLine(text == null ? "null" : text);
    }

    public void println() {
        writeLine("");
    }

    public PrintStream printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        new Formatter((Appendable) this).format(format, arguments);
        return this;
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        new Formatter(this, locale).format(format, arguments);
        return this;
    }

    @Override
    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    @Override
    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public PrintStream append(char c) {
        print(c);
        return this;
    }
}
