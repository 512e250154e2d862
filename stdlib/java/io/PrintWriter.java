package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import mvm.charset.StreamEncoder;

/** Prints values as text to a writer. It records a failure instead of throwing it. */
public class PrintWriter extends Writer {
    protected Writer out;
    private final boolean autoFlush;
    /** The stream underneath, if it is one that hides its failures too. */
    private PrintStream printer;
    private boolean failed;

    public PrintWriter(Writer out) {
        this(out, false);
    }

    public PrintWriter(Writer out, boolean autoFlush) {
        super(out);
        this.out = out;
        this.autoFlush = autoFlush;
    }

    private PrintWriter(StreamEncoder encoder, OutputStream out, boolean autoFlush) {
        this(new OutputStreamWriter(encoder, out), autoFlush);
        printer = out instanceof PrintStream ? (PrintStream) out : null;
    }

    public PrintWriter(OutputStream out) {
        this(out, false);
    }

    public PrintWriter(OutputStream out, boolean autoFlush) {
        this(new StreamEncoder(), out, autoFlush);
    }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(charset.newStreamEncoder(), out, autoFlush);
    }

    public PrintWriter(String file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintWriter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    // These look the charset up first, so that a bad one leaves the file as it is.
    public PrintWriter(String file, Charset charset) throws IOException {
        this(new File(file), charset);
    }

    public PrintWriter(String file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(file), charset);
    }

    public PrintWriter(File file, Charset charset) throws IOException {
        this(charset.newStreamEncoder(), new FileOutputStream(file), false);
    }

    public PrintWriter(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Charset.forEncodingName(charset).newStreamEncoder(), new FileOutputStream(file), false);
    }

    private Writer target() throws IOException {
        if (out == null) {
            throw new IOException("Stream closed");
        }
        return out;
    }

    @Override
    public void write(int c) {
        try {
            target().write(c);
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        try {
            target().write(chars, offset, length);
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void write(char[] chars) {
        write(chars, 0, chars.length);
    }

    @Override
    public void write(String text, int offset, int length) {
        try {
            target().write(text, offset, length);
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void write(String text) {
        write(text, 0, text.length());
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
        try {
            if (out != null) {
                out.close();
                out = null;
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        if (out instanceof PrintWriter inner) {
            return inner.checkError();
        }
        return printer != null ? printer.checkError() : failed;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }

    private void writeLine(String text) {
        print(text);
        println();
    }

    private PrintWriter endRecord() {
        if (autoFlush) {
            flush();
        }
        return this;
    }

    public void print(boolean value) {
        write(String.valueOf(value));
    }

    public void println(boolean value) {
        writeLine(String.valueOf(value));
    }

    public void print(char value) {
        write(String.valueOf(value));
    }

    public void println(char value) {
        writeLine(String.valueOf(value));
    }

    public void print(int value) {
        write(String.valueOf(value));
    }

    public void println(int value) {
        writeLine(String.valueOf(value));
    }

    public void print(long value) {
        write(String.valueOf(value));
    }

    public void println(long value) {
        writeLine(String.valueOf(value));
    }

    public void print(float value) {
        write(String.valueOf(value));
    }

    public void println(float value) {
        writeLine(String.valueOf(value));
    }

    public void print(double value) {
        write(String.valueOf(value));
    }

    public void println(double value) {
        writeLine(String.valueOf(value));
    }

    public void print(char[] value) {
        write(String.valueOf(value));
    }

    public void println(char[] value) {
        writeLine(String.valueOf(value));
    }

    public void print(String value) {
        write(value == null ? "null" : value);
    }

    public void println(String value) {
        writeLine(value == null ? "null" : value);
    }

    public void print(Object value) {
        write(String.valueOf(value));
    }

    public void println(Object value) {
        String text = String.valueOf(value);
        writeLine(text == null ? "null" : text);
    }

    public void println() {
        try {
            target().write('\n');
        } catch (IOException e) {
            failed = true;
        }
        endRecord();
    }

    public PrintWriter printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintWriter printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintWriter format(String format, Object... arguments) {
        new Formatter((Appendable) this).format(format, arguments);
        return endRecord();
    }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        new Formatter(this, locale).format(format, arguments);
        return endRecord();
    }

    @Override
    public PrintWriter append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }

    @Override
    public PrintWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public PrintWriter append(char c) {
        write(c);
        return this;
    }
}
