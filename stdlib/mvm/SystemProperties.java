package mvm;

import java.util.HashMap;

/** The table behind {@link System#getProperty}. */
public final class SystemProperties {
    private static final HashMap<String, String> VALUES = new HashMap<>();

    static {
        VALUES.put("line.separator", "\n");
        VALUES.put("file.separator", "/");
        VALUES.put("path.separator", ":");
        VALUES.put("file.encoding", "UTF-8");
        VALUES.put("java.version", "17");
        VALUES.put("java.specification.version", "17");
        VALUES.put("java.vm.name", "mvm");
        VALUES.put("java.io.tmpdir", hostProperty("temporary_directory"));
        VALUES.put("os.name", hostProperty("os"));
        VALUES.put("os.arch", hostProperty("architecture"));
        VALUES.put("user.dir", hostProperty("directory"));
        VALUES.put("user.home", System.getenv("HOME"));
        VALUES.put("user.name", System.getenv("USER"));
        VALUES.put("user.language", "en");
    }

    private SystemProperties() {}

    public static String get(String key) {
        return VALUES.get(key);
    }

    public static String set(String key, String value) {
        return VALUES.put(key, value);
    }

    @Native("host.property")
    public static native String hostProperty(String name);
}
