package java.util.logging;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import mvm.Launcher;

/** The tree of loggers and their configuration, which can name only the library's handlers and formatters. */
public class LogManager {
    public static final String LOGGING_MXBEAN_NAME = "java.util.logging:type=Logging";

    private static final String PACKAGE = "java.util.logging.";
    private static LogManager instance;

    private final SortedMap<String, Logger> loggers = new TreeMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Properties settings = new Properties();
    private boolean lacksRootHandlers;

    protected LogManager() {}

    public static LogManager getLogManager() {
        if (instance == null) {
            instance = new LogManager();
            instance.start();
        }
        return instance;
    }

    private void start() {
        addLogger(new Logger("", null));
        addLogger(new Logger(Logger.GLOBAL_LOGGER_NAME, null));
        try {
            readConfiguration();
        } catch (IOException e) {
            reset();
        }
        new Launcher.LastAction() {
            @Override
            protected void perform() {
                reset();
            }

            @Override
            protected boolean isCleanup() {
                return true;
            }
        }.schedule();
    }

    public Logger getLogger(String name) {
        return loggers.get(name);
    }

    public Enumeration<String> getLoggerNames() {
        return Collections.enumeration(new ArrayList<>(loggers.keySet()));
    }

    public String getProperty(String name) {
        return settings.getProperty(name);
    }

    public boolean addLogger(Logger logger) {
        String name = logger.getName();
        if (loggers.putIfAbsent(name, logger) != null) {
            return false;
        }
        if (name.isEmpty()) {
            return true;
        }
        configure(logger);
        Logger parent = parentOf(name);
        if (parent != null) {
            logger.setParent(parent);
        }
        for (Logger below : loggers.subMap(name + ".", name + "/").values()) {
            if (below.getParent() == parent) {
                below.setParent(logger);
            }
        }
        return true;
    }

    /** Makes the loggers above that have settings of their own. */
    private Logger parentOf(String name) {
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            String above = name.substring(0, dot);
            if (getProperty(above + ".level") != null || getProperty(above + ".handlers") != null) {
                addLogger(new Logger(above, null));
            }
            if (loggers.containsKey(above)) {
                return loggers.get(above);
            }
        }
        return loggers.get("");
    }

    private void configure(Logger logger) {
        String name = logger.getName();
        logger.setLevel(level(name + ".level", logger.getLevel()));
        if (!flag(name + ".useParentHandlers", true)) {
            logger.setUseParentHandlers(false);
        }
        addHandlers(logger, name + ".handlers");
    }

    void addRootHandlers() {
        if (lacksRootHandlers) {
            lacksRootHandlers = false;
            addHandlers(loggers.get(""), "handlers");
        }
    }

    private void addHandlers(Logger logger, String key) {
        for (StringTokenizer names = new StringTokenizer(text(key, ""), ", \t"); names.hasMoreTokens();) {
            String name = names.nextToken();
            try {
                logger.addHandler(newHandler(name));
            } catch (IOException | RuntimeException e) {
                System.err.println("Can't load log handler \"" + name + "\"\n" + e);
            }
        }
    }

    static Handler newHandler(String name) throws IOException {
        return switch (name) {
            case PACKAGE + "ConsoleHandler" -> new ConsoleHandler();
            case PACKAGE + "FileHandler" -> new FileHandler();
            case PACKAGE + "MemoryHandler" -> new MemoryHandler();
            case PACKAGE + "StreamHandler" -> new StreamHandler();
            default -> throw new UnsupportedOperationException("mvm cannot make a " + name + " from its name");
        };
    }

    String text(String key, String fallback) {
        return settings.getProperty(key) == null ? fallback : settings.getProperty(key).trim();
    }

    Level level(String key, Level fallback) {
        Level level = Level.find(text(key, ""));
        return level == null ? fallback : level;
    }

    long number(String key, long fallback) {
        try {
            return Long.parseLong(text(key, ""));
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    boolean flag(String key, boolean fallback) {
        String value = text(key, "").lowerCase();
        return value.equals("true") || value.equals("1") || fallback && !value.equals("false") && !value.equals("0");
    }

    public void reset() {
        settings = new Properties();
        lacksRootHandlers = false;
        for (Logger logger : new ArrayList<>(loggers.values())) {
            closeHandlers(logger);
            logger.setLevel(logger.getName().isEmpty() ? Level.INFO : null);
        }
    }

    private static void closeHandlers(Logger logger) {
        for (Handler handler : logger.getHandlers()) {
            logger.removeHandler(handler);
            try {
                handler.close();
            } catch (RuntimeException e) {
                handler.reportError(null, e, ErrorManager.CLOSE_FAILURE);
            }
        }
    }

    private static InputStream openConfiguration() throws IOException {
        String file = System.getProperty(PACKAGE + "config.file");
        String defaults = "handlers=" + PACKAGE + "ConsoleHandler\n.level=INFO\n" + PACKAGE
                + "FileHandler.limit=50000\n";
        return file != null ? new FileInputStream(file) : new ByteArrayInputStream(defaults.getBytes());
    }

    private static Properties load(InputStream in) throws IOException {
        Properties loaded = new Properties();
        try {
            loaded.load(in);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
        return loaded;
    }

    public void readConfiguration() throws IOException {
        try (InputStream in = openConfiguration()) {
            readConfiguration(in);
        }
    }

    public void readConfiguration(InputStream in) throws IOException {
        reset();
        settings = load(in);
        for (Logger logger : new ArrayList<>(loggers.values())) {
            configure(logger);
        }
        lacksRootHandlers = loggers.containsKey("");
        tellListeners();
    }

    public void updateConfiguration(Function<String, BiFunction<String, String, String>> merger) throws IOException {
        try (InputStream in = openConfiguration()) {
            updateConfiguration(in, merger);
        }
    }

    public void updateConfiguration(InputStream in, Function<String, BiFunction<String, String, String>> merger)
            throws IOException {
        Properties before = settings;
        Properties after = load(in);
        Set<String> keys = new TreeSet<>(before.stringPropertyNames());
        keys.addAll(after.stringPropertyNames());
        for (String key : merger == null ? Set.<String>of() : keys) {
            String value = merger.apply(key).apply(before.getProperty(key), after.getProperty(key));
            if (value == null) {
                after.remove(key);
            } else {
                after.setProperty(key, value);
            }
        }
        settings = after;
        for (String key : keys) {
            if (!Objects.equals(before.getProperty(key), after.getProperty(key))) {
                apply(key);
            }
        }
        tellListeners();
    }

    private void apply(String key) {
        int dot = key.lastIndexOf('.');
        Logger logger = loggers.get(key.substring(0, Math.max(0, dot)));
        String setting = logger == null ? "" : key.substring(dot + 1);
        if (setting.equals("level")) {
            logger.setLevel(level(key, logger.getLevel()));
        }
        if (setting.equals("useParentHandlers")) {
            logger.setUseParentHandlers(flag(key, true));
        }
        if (setting.equals("handlers")) {
            closeHandlers(logger);
            addHandlers(logger, key);
        }
    }

    private void tellListeners() {
        for (Runnable listener : new ArrayList<>(listeners)) {
            listener.run();
        }
    }

    public LogManager addConfigurationListener(Runnable listener) {
        if (!listeners.contains(Objects.requireNonNull(listener))) {
            listeners.add(listener);
        }
        return this;
    }

    public void removeConfigurationListener(Runnable listener) {
        listeners.remove(Objects.requireNonNull(listener));
    }

    /** Everything is allowed. */
    @Deprecated
    public void checkAccess() {}
}
