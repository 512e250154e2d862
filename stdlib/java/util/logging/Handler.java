package java.util.logging;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;
import mvm.charset.Charsets;

/** A destination for records. */
public abstract class Handler {
    private Level level = Level.ALL;
    private Filter filter;
    private Formatter formatter;
    private String encoding;
    private ErrorManager errorManager = new ErrorManager();

    protected Handler() {}

    /** Takes the settings that the configuration has for its class. */
    Handler(Level level, boolean prefersXml) {
        LogManager manager = LogManager.getLogManager();
        this.level = manager.level(setting("level"), level);
        String format = manager.text(setting("formatter"), "");
        boolean isXml = format.equals("java.util.logging.XMLFormatter")
                || prefersXml && !format.equals("java.util.logging.SimpleFormatter");
        formatter = isXml ? new XMLFormatter() : new SimpleFormatter();
        String charset = manager.text(setting("encoding"), "");
        encoding = Charsets.named(charset) == null ? null : charset;
    }

    final String setting(String name) {
        return getClass().getName() + "." + name;
    }

    public abstract void publish(LogRecord record);

    public abstract void flush();

    public abstract void close();

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = Objects.requireNonNull(level);
    }

    public Filter getFilter() {
        return filter;
    }

    public void setFilter(Filter filter) {
        this.filter = filter;
    }

    public Formatter getFormatter() {
        return formatter;
    }

    public void setFormatter(Formatter formatter) {
        this.formatter = Objects.requireNonNull(formatter);
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(String encoding) throws UnsupportedEncodingException {
        if (encoding != null) {
            Charset.forEncodingName(encoding);
        }
        this.encoding = encoding;
    }

    public ErrorManager getErrorManager() {
        return errorManager;
    }

    public void setErrorManager(ErrorManager manager) {
        errorManager = Objects.requireNonNull(manager);
    }

    protected void reportError(String message, Exception cause, int code) {
        try {
            errorManager.error(message, cause, code);
        } catch (RuntimeException e) {
            System.err.println("Handler.reportError caught:");
            e.printStackTrace();
        }
    }

    public boolean isLoggable(LogRecord record) {
        int least = getLevel().intValue();
        if (record == null || record.getLevel().intValue() < least || least == Level.OFF.intValue()) {
            return false;
        }
        return getFilter() == null || getFilter().isLoggable(record);
    }
}
