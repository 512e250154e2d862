package java.util.logging;

import java.io.Serializable;
import java.time.Instant;
import java.util.Objects;
import java.util.ResourceBundle;

/** A message, with when and where it arose. */
public class LogRecord implements Serializable {
    private static long nextSequenceNumber;

    private Level level;
    private String message;
    private Object[] parameters;
    private Throwable thrown;
    private String loggerName;
    private ResourceBundle resourceBundle;
    private String resourceBundleName;
    private Instant instant = Instant.now();
    private long sequenceNumber = nextSequenceNumber++;
    private long threadId = Thread.currentThread().getId();
    private String sourceClass;
    private String sourceMethod;
    private boolean knowsSource;
    /** The call that logged it. */
    StackTraceElement caller;

    public LogRecord(Level level, String message) {
        this.level = Objects.requireNonNull(level);
        this.message = message;
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = Objects.requireNonNull(level);
    }

    public String getMessage() {
        return message;
    }

    public void setMessage(String message) {
        this.message = message;
    }

    public Object[] getParameters() {
        return parameters;
    }

    public void setParameters(Object[] parameters) {
        this.parameters = parameters;
    }

    public Throwable getThrown() {
        return thrown;
    }

    public void setThrown(Throwable thrown) {
        this.thrown = thrown;
    }

    public String getLoggerName() {
        return loggerName;
    }

    public void setLoggerName(String name) {
        loggerName = name;
    }

    public ResourceBundle getResourceBundle() {
        return resourceBundle;
    }

    public void setResourceBundle(ResourceBundle bundle) {
        resourceBundle = bundle;
    }

    public String getResourceBundleName() {
        return resourceBundleName;
    }

    public void setResourceBundleName(String name) {
        resourceBundleName = name;
    }

    public Instant getInstant() {
        return instant;
    }

    public void setInstant(Instant instant) {
        instant.toEpochMilli();
        this.instant = instant;
    }

    public long getMillis() {
        return instant.toEpochMilli();
    }

    @Deprecated
    public void setMillis(long millis) {
        instant = Instant.ofEpochMilli(millis);
    }

    public long getSequenceNumber() {
        return sequenceNumber;
    }

    public void setSequenceNumber(long number) {
        sequenceNumber = number;
    }

    @Deprecated
    public int getThreadID() {
        return threadId <= Integer.MAX_VALUE ? (int) threadId : Long.hashCode(threadId) | Integer.MIN_VALUE;
    }

    @Deprecated
    public void setThreadID(int id) {
        threadId = id;
    }

    public long getLongThreadID() {
        return threadId;
    }

    public LogRecord setLongThreadID(long id) {
        threadId = id;
        return this;
    }

    private void inferSource() {
        if (!knowsSource && caller != null) {
            sourceClass = caller.getClassName();
            sourceMethod = caller.getMethodName();
        }
        knowsSource = true;
    }

    public String getSourceClassName() {
        inferSource();
        return sourceClass;
    }

    public void setSourceClassName(String name) {
        sourceClass = name;
        knowsSource = true;
    }

    public String getSourceMethodName() {
        inferSource();
        return sourceMethod;
    }

    public void setSourceMethodName(String name) {
        sourceMethod = name;
        knowsSource = true;
    }
}
