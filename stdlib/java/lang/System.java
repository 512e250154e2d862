package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Properties;
import mvm.Console;
import mvm.Launcher;
import mvm.Machine;
import mvm.StandardInput;
import mvm.SystemProperties;

/** The standard streams, the clocks and the process's surroundings. */
public final class System {
    public static InputStream in = new StandardInput();
    public static PrintStream out = new Console(false);
    public static PrintStream err = new Console(true);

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

    public static int identityHashCode(Object object) {
        return object == null ? 0 : Machine.identityHash(object);
    }

    public static String lineSeparator() {
        return "\n";
    }

    public static Properties getProperties() {
        return SystemProperties.VALUES;
    }

    public static String getProperty(String key) {
        return getProperties().getProperty(key);
    }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        return (String) getProperties().setProperty(key, value);
    }

    public static String clearProperty(String key) {
        return (String) getProperties().remove(key);
    }

    public static void exit(int status) {
        Launcher.exit(status);
    }

    /** A hint, which the machine has no use for. */
    public static void gc() {}
}
