package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import mvm.Text;

/** Prints values as text to a stream of bytes. It records a failure instead of throwing it. */
public class PrintStream extends OutputStream implements Appendable {
    private final OutputStream sink;
    private final boolean autoFlush;
    private final int encoding;
    private boolean failed;

    private PrintStream(OutputStream sink, boolean autoFlush, int encoding) {
        this.sink = sink;
        this.autoFlush = autoFlush;
        this.encoding = encoding;
    }

    /** For the console, which overrides every method that uses the sink. */
    protected PrintStream() {
        this(null, false, Text.UTF_8);
    }

    public PrintStream(OutputStream sink) {
        this(sink, false);
    }

    public PrintStream(OutputStream sink, boolean autoFlush) {
        this(sink, autoFlush, Text.UTF_8);
    }

    public PrintStream(OutputStream sink, boolean autoFlush, Charset charset) {
        this(sink, autoFlush, charset.encoding());
    }

    public PrintStream(OutputStream sink, boolean autoFlush, String charset) throws UnsupportedEncodingException {
        this(sink, autoFlush, Charset.forEncodingName(charset));
    }

    public PrintStream(String file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintStream(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintStream(String file, Charset charset) throws IOException {
        this(new FileOutputStream(file), false, charset);
    }

    public PrintStream(File file, Charset charset) throws IOException {
        this(new FileOutputStream(file), false, charset);
    }

    public PrintStream(String file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(new FileOutputStream(file), false, charset);
    }

    public PrintStream(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(new FileOutputStream(file), false, charset);
    }

    void writeText(String text) {
        writeBytes(Text.encode(text, encoding));
    }

    void writeLine(String text) {
        print(text);
        writeText("\n");
    }

    @Override
    public void write(int value) {
        try {
            sink.write(value);
            if (autoFlush && value == '\n') {
                sink.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            sink.write(bytes, offset, length);
            if (autoFlush) {
                sink.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void flush() {
        try {
            sink.flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void close() {
        try {
            sink.close();
        } catch (IOException e) {
            failed = true;
        }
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
        print(String.valueOf(value));
    }

    public void println(Object value) {
        println(String.valueOf(value));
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
        writeText(String.valueOf(text));
        return this;
    }

    @Override
    public PrintStream append(CharSequence text, int start, int end) {
        return append(String.valueOf(text).substring(start, end));
    }

    @Override
    public PrintStream append(char c) {
        print(c);
        return this;
    }

    public boolean checkError() {
        flush();
        return failed;
    }
}
