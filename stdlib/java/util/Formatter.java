package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;

/** Interprets {@code printf} format strings. */
public final class Formatter implements Closeable, Flushable {
    private static final int CACHE_SIZE = 32;
    /** Parsed formats, by the low bits of their hashes. A program repeats the same few. */
    private static final FormatSpecifier[] CACHE = new FormatSpecifier[CACHE_SIZE];

    private final Appendable out;
    private final Locale locale;
    private IOException failure;

    public Formatter() {
        this(null, Locale.getDefault());
    }

    public Formatter(Appendable out) {
        this(out, Locale.getDefault());
    }

    public Formatter(Locale locale) {
        this(null, locale);
    }

    public Formatter(Appendable out, Locale locale) {
        this.out = out == null ? new StringBuilder() : out;
        this.locale = locale;
    }

    public Formatter(PrintStream out) {
        this((Appendable) out);
    }

    public Formatter(OutputStream out) {
        this(new PrintWriter(out));
    }

    public Formatter(String file) throws FileNotFoundException {
        this(new PrintWriter(file));
    }

    public Formatter(File file) throws FileNotFoundException {
        this(new PrintWriter(file));
    }

    public Formatter format(String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public Formatter format(Locale locale, String format, Object... arguments) {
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
                    out.append(specifier.apply(arguments, locale));
                }
            }
        } catch (IOException e) {
            failure = e;
        }
        return this;
    }

    public Appendable out() {
        return out;
    }

    public Locale locale() {
        return locale;
    }

    public IOException ioException() {
        return failure;
    }

    @Override
    public void flush() {
        try {
            if (out instanceof Flushable) {
                ((Flushable) out).flush();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public void close() {
        try {
            if (out instanceof Closeable) {
                ((Closeable) out).close();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
