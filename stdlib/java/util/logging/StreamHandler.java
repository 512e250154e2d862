package java.util.logging;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Objects;

/** Writes records to a stream. */
public class StreamHandler extends Handler {
    private OutputStream out;
    private Writer writer;
    private boolean hasHead;

    StreamHandler(Level level, boolean prefersXml) {
        super(level, prefersXml);
    }

    public StreamHandler() {
        this(Level.INFO, false);
    }

    public StreamHandler(OutputStream out, Formatter formatter) {
        this();
        setFormatter(formatter);
        setOutputStream(out);
    }

    protected void setOutputStream(OutputStream out) {
        Objects.requireNonNull(out);
        finish();
        this.out = out;
        hasHead = false;
        startWriter();
    }

    private void startWriter() {
        writer = getEncoding() == null ? new OutputStreamWriter(out)
                : new OutputStreamWriter(out, Charset.forName(getEncoding()));
    }

    @Override
    public void setEncoding(String encoding) throws UnsupportedEncodingException {
        super.setEncoding(encoding);
        if (writer != null) {
            flush();
            startWriter();
        }
    }

    @Override
    public boolean isLoggable(LogRecord record) {
        return writer != null && super.isLoggable(record);
    }

    private void write(String text) throws IOException {
        if (!hasHead) {
            writer.write(getFormatter().getHead(this));
        }
        hasHead = true;
        writer.write(text);
    }

    @Override
    public void publish(LogRecord record) {
        if (!isLoggable(record)) {
            return;
        }
        int failure = ErrorManager.FORMAT_FAILURE;
        try {
            String text = getFormatter().format(record);
            failure = ErrorManager.WRITE_FAILURE;
            write(text);
        } catch (IOException | RuntimeException e) {
            reportError(null, e, failure);
        }
    }

    @Override
    public void flush() {
        try {
            if (writer != null) {
                writer.flush();
            }
        } catch (IOException | RuntimeException e) {
            reportError(null, e, ErrorManager.FLUSH_FAILURE);
        }
    }

    private void finish() {
        if (writer == null) {
            return;
        }
        try (Writer closing = writer) {
            write(getFormatter().getTail(this));
        } catch (IOException | RuntimeException e) {
            reportError(null, e, ErrorManager.CLOSE_FAILURE);
        }
        writer = null;
    }

    @Override
    public void close() {
        finish();
    }
}
