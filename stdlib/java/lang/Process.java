package java.lang;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that this one has started. */
public abstract class Process {
    private static final long MAX_PAUSE_MILLIS = 20;

    private BufferedReader inputReader;
    private BufferedReader errorReader;
    private BufferedWriter outputWriter;
    /** Those of the three above, in their order. */
    private final Charset[] charsets = new Charset[3];

    public Process() {}

    public abstract InputStream getInputStream();

    public abstract InputStream getErrorStream();

    public abstract OutputStream getOutputStream();

    public abstract int waitFor() throws InterruptedException;

    public abstract int exitValue();

    public abstract void destroy();

    /** Whether this is the first use of the stream, which fixes its charset. */
    private boolean claim(int stream, Charset charset) {
        Charset earlier = charsets[stream];
        if (!Objects.requireNonNull(charset, "charset").equals(earlier) && earlier != null) {
            throw new IllegalStateException("The stream was opened with charset: " + earlier);
        }
        charsets[stream] = charset;
        return earlier == null;
    }

    public final BufferedReader inputReader() {
        return inputReader(Charset.defaultCharset());
    }

    public final BufferedReader inputReader(Charset charset) {
        if (claim(0, charset)) {
            inputReader = new BufferedReader(new InputStreamReader(getInputStream(), charset));
        }
        return inputReader;
    }

    public final BufferedReader errorReader() {
        return errorReader(Charset.defaultCharset());
    }

    public final BufferedReader errorReader(Charset charset) {
        if (claim(1, charset)) {
            errorReader = new BufferedReader(new InputStreamReader(getErrorStream(), charset));
        }
        return errorReader;
    }

    public final BufferedWriter outputWriter() {
        return outputWriter(Charset.defaultCharset());
    }

    public final BufferedWriter outputWriter(Charset charset) {
        if (claim(2, charset)) {
            outputWriter = new BufferedWriter(new OutputStreamWriter(getOutputStream(), charset));
        }
        return outputWriter;
    }

    public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
        long patience = unit.toNanos(timeout);
        long start = System.nanoTime();
        for (long pause = 1; isAlive(); pause = Math.min(pause + 1, MAX_PAUSE_MILLIS)) {
            if (System.nanoTime() - start >= patience) {
                return false;
            }
            Thread.sleep(pause);
        }
        return true;
    }

    public boolean isAlive() {
        try {
            exitValue();
            return false;
        } catch (IllegalThreadStateException e) {
            return true;
        }
    }

    public Process destroyForcibly() {
        destroy();
        return this;
    }

    private UnsupportedOperationException unsupported(String method) {
        return new UnsupportedOperationException(getClass() + "." + method + "() not supported");
    }

    public boolean supportsNormalTermination() {
        throw unsupported("supportsNormalTermination");
    }

    public ProcessHandle toHandle() {
        throw unsupported("toHandle");
    }

    public long pid() {
        return toHandle().pid();
    }

    public ProcessHandle.Info info() {
        return toHandle().info();
    }

    public Stream<ProcessHandle> children() {
        return toHandle().children();
    }

    public Stream<ProcessHandle> descendants() {
        return toHandle().descendants();
    }
}
