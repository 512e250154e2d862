package java.lang;

import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Properties;
import mvm.Launcher;
import mvm.Machine;
import mvm.StandardInput;
import mvm.StandardOutput;
import mvm.SystemProperties;
import mvm.process.Environment;

/** The standard streams, the clocks and the process's surroundings. */
public final class System {
    public static InputStream in = new StandardInput();
    public static PrintStream out = new StandardOutput(false);
    public static PrintStream err = new StandardOutput(true);

    private System() {}

    public static void setIn(InputStream stream) {
        in = stream;
    }

    public static void setOut(PrintStream stream) {
        out = stream;
    }

    public static void setErr(PrintStream stream) {
        err = stream;
    }

    @Native("array.copy")
    public static native void arraycopy(Object source, int from, Object target, int to, int length);

    @Native("clock.millis")
    public static native long currentTimeMillis();

    @Native("clock.nanos")
    public static native long nanoTime();

    @Native("host.variable")
    public static native String getenv(String name);

    public static Map<String, String> getenv() {
        return Environment.UNCHANGEABLE;
    }

    public static Console console() {
        return Console.TERMINAL;
    }

    /** No object is ever finalised, so none is waiting. */
    public static void runFinalization() {}

    public static String mapLibraryName(String name) {
        return "lib".concat(name).concat(".so");
    }

    public static int identityHashCode(Object object) {
        return object == null ? 0 : Machine.identityHash(object);
    }

    public static String lineSeparator() {
        return "\n";
    }

    public static Properties getProperties() {
        return SystemProperties.table();
    }

    public static void setProperties(Properties properties) {
        SystemProperties.replace(properties);
    }

    public static String getProperty(String key) {
        return getProperties().getProperty(SystemProperties.checkKey(key));
    }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        return (String) getProperties().setProperty(SystemProperties.checkKey(key), value);
    }

    public static String clearProperty(String key) {
        return (String) getProperties().remove(SystemProperties.checkKey(key));
    }

    public static void exit(int status) {
        Launcher.exit(status);
    }

    @Native("vm.collect")
    public static native void gc();
}
