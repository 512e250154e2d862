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
        VALUES.put("java.io.tmpdir", Disk.hostProperty("temporary_directory"));
        VALUES.put("os.name", capitalized(Disk.hostProperty("os")));
        VALUES.put("os.arch", Disk.hostProperty("architecture"));
        VALUES.put("user.dir", Disk.hostProperty("directory"));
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

    private static String capitalized(String name) {
        return name.substring(0, 1).toUpperCase().concat(name.substring(1));
    }
}
