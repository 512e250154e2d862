package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;

/** Prints values as text to a writer. It records a failure instead of throwing it. */
public class PrintWriter extends Writer {
    protected Writer out;
    private final boolean autoFlush;
    private boolean failed;

    public PrintWriter(Writer out) {
        this(out, false);
    }

    public PrintWriter(Writer out, boolean autoFlush) {
        this.out = out;
        this.autoFlush = autoFlush;
    }

    public PrintWriter(OutputStream out) {
        this(out, false);
    }

    public PrintWriter(OutputStream out, boolean autoFlush) {
        this(new OutputStreamWriter(out), autoFlush);
    }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(new OutputStreamWriter(out, charset), autoFlush);
    }

    public PrintWriter(String file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintWriter(String file, Charset charset) throws IOException {
        this(new FileOutputStream(file), false, charset);
    }

    public PrintWriter(String file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(new FileOutputStream(file), false, Charset.forEncodingName(charset));
    }

    public PrintWriter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintWriter(File file, Charset charset) throws IOException {
        this(new FileOutputStream(file), false, charset);
    }

    public PrintWriter(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(new FileOutputStream(file), false, Charset.forEncodingName(charset));
    }

    @Override
    public void write(int c) {
        try {
            out.write(c);
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        try {
            out.write(chars, offset, length);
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
            out.write(text, offset, length);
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
            out.flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            failed = true;
        }
    }

    private void writeLine(String text) {
        write(text);
        write('\n');
        endRecord();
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
        print(String.valueOf(value));
    }

    public void println(Object value) {
        println(String.valueOf(value));
    }

    public void println() {
        writeLine("");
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
        return append(String.valueOf(text).substring(start, end));
    }

    @Override
    public PrintWriter append(char c) {
        print(c);
        return this;
    }

    public boolean checkError() {
        flush();
        return failed;
    }
}
