package java.util;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import mvm.text.Conventions;

/** Interprets {@code printf} format strings. */
public final class Formatter implements Closeable, Flushable {
    private static final int CACHE_SIZE = 32;
    /** Parsed formats, by the low bits of their hashes. A program repeats the same few. */
    private static final FormatSpecifier[] CACHE = new FormatSpecifier[CACHE_SIZE];

    /** Null once it is closed. */
    private Appendable out;
    /** Null if the locale is. */
    private final Conventions conventions;
    private IOException failure;
    public enum BigDecimalLayoutForm { SCIENTIFIC, DECIMAL_FLOAT }

    private Formatter(Conventions conventions, Appendable out) {
        this.conventions = conventions;
        this.out = out == null ? new StringBuilder() : out;
    }

    public Formatter() {
        this(Conventions.current, null);
    }

    public Formatter(Appendable out) {
        this(Conventions.current, out);
    }

    public Formatter(Locale locale) {
        this(conventionsOf(locale), null);
    }

    public Formatter(Appendable out, Locale locale) {
        this(conventionsOf(locale), out);
    }

    public Formatter(PrintStream out) {
        this(Conventions.current, requireNonNull(out));
    }

    public Formatter(OutputStream out) {
        this(Conventions.current, new BufferedWriter(new OutputStreamWriter(out)));
    }

    public Formatter(OutputStream out, String charset) throws UnsupportedEncodingException {
        this(Conventions.current, new BufferedWriter(new OutputStreamWriter(out, charset)));
    }

    public Formatter(OutputStream out, String charset, Locale locale) throws UnsupportedEncodingException {
        this(out, Charset.forEncodingName(charset), locale);
    }

    public Formatter(OutputStream out, Charset charset, Locale locale) {
        this(conventionsOf(locale), new BufferedWriter(new OutputStreamWriter(out, charset)));
    }

    public Formatter(String file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public Formatter(String file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(file), charset);
    }

    public Formatter(String file, String charset, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(file), charset, locale);
    }

    public Formatter(String file, Charset charset, Locale locale) throws IOException {
        this(new File(file), charset, locale);
    }

    public Formatter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public Formatter(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Conventions.current, open(file, Charset.forEncodingName(charset)));
    }

    public Formatter(File file, String charset, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(conventionsOf(locale), open(file, Charset.forEncodingName(charset)));
    }

    public Formatter(File file, Charset charset, Locale locale) throws IOException {
        this(conventionsOf(locale), open(file, requireNonNull(charset)));
    }

    private static Appendable open(File file, Charset charset) throws FileNotFoundException {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(file), charset));
    }

    private static Conventions conventionsOf(Locale locale) {
        return locale == null ? null : locale.conventions();
    }

    public Formatter format(String format, Object... arguments) {
        return write(conventions, format, arguments);
    }

    public Formatter format(Locale locale, String format, Object... arguments) {
        return write(conventionsOf(locale), format, arguments);
    }

    private Formatter write(Conventions conventions, String format, Object[] arguments) {
        Appendable out = out();
        int slot = format.hashCode() & CACHE_SIZE - 1;
        FormatSpecifier first = CACHE[slot];
        if (first == null || !first.format.equals(format)) {
            first = CACHE[slot] = FormatSpecifier.parseAll(format);
        }
        try {
            for (FormatSpecifier specifier = first; specifier != null; specifier = specifier.next) {
                if (specifier.textBefore.length() > 0) {
                    out.append(specifier.textBefore);
                }
                if (specifier.next != null) {
                    out.append(specifier.apply(arguments, conventions, this));
                }
            }
        } catch (IOException e) {
            failure = e;
        }
        return this;
    }

    /** A formatter with the same destination, for a {@link Formattable}. */
    Formatter with(Conventions wanted) {
        return wanted == conventions ? this : new Formatter(wanted, out);
    }

    public Appendable out() {
        if (out == null) {
            throw new FormatterClosedException();
        }
        return out;
    }

    public Locale locale() {
        out();
        return conventions == null ? null : conventions == Conventions.US ? Locale.US : conventions.locale;
    }

    public IOException ioException() {
        return failure;
    }

    @Override
    public void flush() {
        try {
            if (out() instanceof Flushable target) {
                target.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public void close() {
        try {
            if (out instanceof Closeable target) {
                target.close();
            }
        } catch (IOException e) {
            failure = e;
        } finally {
            out = null;
        }
    }

    @Override
    public String toString() {
        return out().toString();
    }
}
