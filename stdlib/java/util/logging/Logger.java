package java.util.logging;

import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Supplier;

/** A named source of messages, in a tree whose handlers and levels it inherits. */
public class Logger {
    public static final String GLOBAL_LOGGER_NAME = "global";
    @Deprecated
    public static final Logger global = getLogger(GLOBAL_LOGGER_NAME);

    private final String name;
    private Logger parent;
    /** Null to use that of the parent. */
    private Level level;
    private Filter filter;
    private ResourceBundle bundle;
    private final List<Handler> handlers = new ArrayList<>();
    private boolean usesParentHandlers = true;

    /** A bundle cannot be found by its name. */
    protected Logger(String name, String resourceBundleName) {
        if (resourceBundleName != null) {
            throw new MissingResourceException("Can't find " + resourceBundleName, resourceBundleName, "");
        }
        this.name = name;
    }

    public static Logger getLogger(String name) {
        LogManager manager = LogManager.getLogManager();
        if (manager.getLogger(name) == null) {
            manager.addLogger(new Logger(name, null));
        }
        return manager.getLogger(name);
    }

    public static final Logger getGlobal() {
        return global;
    }

    public static Logger getAnonymousLogger() {
        Logger logger = new Logger(null, null);
        logger.parent = getLogger("");
        return logger;
    }

    public String getName() {
        return name;
    }

    public ResourceBundle getResourceBundle() {
        return bundle;
    }

    public String getResourceBundleName() {
        return bundle == null ? null : bundle.getBaseBundleName();
    }

    public void setResourceBundle(ResourceBundle newBundle) {
        String baseName = newBundle.getBaseBundleName();
        if (baseName == null || baseName.isEmpty()) {
            throw new IllegalArgumentException("resource bundle must have a name");
        }
        if (bundle != null && !baseName.equals(getResourceBundleName())) {
            throw new IllegalArgumentException("can't replace resource bundle");
        }
        bundle = newBundle;
    }

    private ResourceBundle inheritedBundle() {
        return bundle != null || parent == null ? bundle : parent.inheritedBundle();
    }

    public Logger getParent() {
        return parent;
    }

    public void setParent(Logger parent) {
        this.parent = Objects.requireNonNull(parent);
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = level;
    }

    public Filter getFilter() {
        return filter;
    }

    public void setFilter(Filter filter) {
        this.filter = filter;
    }

    public boolean getUseParentHandlers() {
        return usesParentHandlers;
    }

    public void setUseParentHandlers(boolean uses) {
        usesParentHandlers = uses;
    }

    /** The root's are made at their first use, so that they see the properties and streams of that moment. */
    private List<Handler> handlers() {
        if ("".equals(name)) {
            LogManager.getLogManager().addRootHandlers();
        }
        return handlers;
    }

    public Handler[] getHandlers() {
        return handlers().toArray(new Handler[0]);
    }

    public void addHandler(Handler handler) {
        handlers().add(Objects.requireNonNull(handler));
    }

    public void removeHandler(Handler handler) {
        handlers().remove(handler);
    }

    public boolean isLoggable(Level wanted) {
        Logger owner = this;
        while (owner.level == null && owner.parent != null) {
            owner = owner.parent;
        }
        int least = (owner.level == null ? Level.INFO : owner.level).intValue();
        return wanted.intValue() >= least && least != Level.OFF.intValue();
    }

    public void log(LogRecord record) {
        if (!isLoggable(record.getLevel())) {
            return;
        }
        record.caller = record.caller == null ? caller() : record.caller;
        if (filter != null && !filter.isLoggable(record)) {
            return;
        }
        for (Logger logger = this; logger != null; logger = logger.getUseParentHandlers() ? logger.getParent() : null) {
            for (Handler handler : logger.getHandlers()) {
                handler.publish(record);
            }
        }
    }

    /** Stack traces leave out the library's frames, so this is the program's call. */
    private static StackTraceElement caller() {
        StackTraceElement[] frames = new Throwable().getStackTrace();
        return frames.length == 0 ? null : frames[0];
    }

    private LogRecord newRecord(Level level, String message, Object[] parameters, Throwable thrown) {
        LogRecord record = new LogRecord(level, message);
        record.setLoggerName(name);
        record.setParameters(parameters);
        record.setThrown(thrown);
        return withBundle(record, inheritedBundle());
    }

    private static LogRecord withBundle(LogRecord record, ResourceBundle bundle) {
        record.setResourceBundle(bundle);
        record.setResourceBundleName(bundle == null ? null : bundle.getBaseBundleName());
        return record;
    }

    private static LogRecord withSource(LogRecord record, String type, String method) {
        record.setSourceClassName(type);
        record.setSourceMethodName(method);
        return record;
    }

    private void emit(Level level, String message, Object[] parameters, Throwable thrown) {
        if (isLoggable(level)) {
            log(newRecord(level, message, parameters, thrown));
        }
    }

    private void emitFrom(Level level, String type, String method, String message, Object[] parameters,
            Throwable thrown) {
        if (isLoggable(level)) {
            log(withSource(newRecord(level, message, parameters, thrown), type, method));
        }
    }

    public void log(Level level, String message) {
        emit(level, message, null, null);
    }

    public void log(Level level, String message, Object parameter) {
        emit(level, message, new Object[] {parameter}, null);
    }

    public void log(Level level, String message, Object[] parameters) {
        emit(level, message, parameters, null);
    }

    public void log(Level level, String message, Throwable thrown) {
        emit(level, message, null, thrown);
    }

    public void log(Level level, Supplier<String> message) {
        log(level, (Throwable) null, message);
    }

    public void log(Level level, Throwable thrown, Supplier<String> message) {
        if (isLoggable(level)) {
            emit(level, message.get(), null, thrown);
        }
    }

    public void logp(Level level, String type, String method, String message) {
        emitFrom(level, type, method, message, null, null);
    }

    public void logp(Level level, String type, String method, String message, Object parameter) {
        emitFrom(level, type, method, message, new Object[] {parameter}, null);
    }

    public void logp(Level level, String type, String method, String message, Object[] parameters) {
        emitFrom(level, type, method, message, parameters, null);
    }

    public void logp(Level level, String type, String method, String message, Throwable thrown) {
        emitFrom(level, type, method, message, null, thrown);
    }

    public void logp(Level level, String type, String method, Supplier<String> message) {
        logp(level, type, method, (Throwable) null, message);
    }

    public void logp(Level level, String type, String method, Throwable thrown, Supplier<String> message) {
        if (isLoggable(level)) {
            emitFrom(level, type, method, message.get(), null, thrown);
        }
    }

    public void logrb(Level level, ResourceBundle bundle, String message, Object... parameters) {
        log(withBundle(newRecord(level, message, parameters, null), bundle));
    }

    public void logrb(Level level, String type, String method, ResourceBundle bundle, String message,
            Object... parameters) {
        log(withSource(withBundle(newRecord(level, message, parameters, null), bundle), type, method));
    }

    public void logrb(Level level, ResourceBundle bundle, String message, Throwable thrown) {
        log(withBundle(newRecord(level, message, null, thrown), bundle));
    }

    public void logrb(Level level, String type, String method, ResourceBundle bundle, String message,
            Throwable thrown) {
        log(withSource(withBundle(newRecord(level, message, null, thrown), bundle), type, method));
    }

    public void entering(String type, String method) {
        logp(Level.FINER, type, method, "ENTRY");
    }

    public void entering(String type, String method, Object parameter) {
        logp(Level.FINER, type, method, "ENTRY {0}", parameter);
    }

    public void entering(String type, String method, Object[] parameters) {
        StringBuilder message = new StringBuilder("ENTRY");
        for (int i = 0; parameters != null && i < parameters.length; i++) {
            message.append(" {").append(i).append('}');
        }
        logp(Level.FINER, type, method, message.toString(), parameters);
    }

    public void exiting(String type, String method) {
        logp(Level.FINER, type, method, "RETURN");
    }

    public void exiting(String type, String method, Object result) {
        logp(Level.FINER, type, method, "RETURN {0}", result);
    }

    public void throwing(String type, String method, Throwable thrown) {
        emitFrom(Level.FINER, type, method, "THROW", null, thrown);
    }

    public void severe(String message) {
        log(Level.SEVERE, message);
    }

    public void severe(Supplier<String> message) {
        log(Level.SEVERE, message);
    }

    public void warning(String message) {
        log(Level.WARNING, message);
    }

    public void warning(Supplier<String> message) {
        log(Level.WARNING, message);
    }

    public void info(String message) {
        log(Level.INFO, message);
    }

    public void info(Supplier<String> message) {
        log(Level.INFO, message);
    }

    public void config(String message) {
        log(Level.CONFIG, message);
    }

    public void config(Supplier<String> message) {
        log(Level.CONFIG, message);
    }

    public void fine(String message) {
        log(Level.FINE, message);
    }

    public void fine(Supplier<String> message) {
        log(Level.FINE, message);
    }

    public void finer(String message) {
        log(Level.FINER, message);
    }

    public void finer(Supplier<String> message) {
        log(Level.FINER, message);
    }

    public void finest(String message) {
        log(Level.FINEST, message);
    }

    public void finest(Supplier<String> message) {
        log(Level.FINEST, message);
    }
}
