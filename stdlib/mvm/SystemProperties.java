package mvm;

import java.util.Properties;

/** The table behind {@link System#getProperty}. */
public final class SystemProperties {
    /** Null until it is first needed. */
    private static Properties table;

    private SystemProperties() {}

    public static Properties table() {
        if (table == null) {
            table = defaults();
        }
        return table;
    }

    /** Null brings the defaults back. */
    public static void replace(Properties properties) {
        table = properties;
    }

    public static String checkKey(String key) {
        if (key == null) {
            throw new NullPointerException("key can't be null");
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
        return key;
    }

    public static String temporaryDirectory() {
        String chosen = table == null ? null : table.getProperty("java.io.tmpdir");
        return chosen != null ? chosen : Disk.hostProperty("temporary_directory");
    }

    private static Properties defaults() {
        String system = Disk.hostProperty("os");
        String architecture = Disk.hostProperty("architecture");
        String user = Disk.accountName(currentUser(), false);
        String[][] entries = {
            {"line.separator", "\n"},
            {"file.separator", "/"},
            {"path.separator", ":"},
            {"file.encoding", "UTF-8"},
            {"native.encoding", "UTF-8"},
            {"java.version", "17"},
            {"java.runtime.version", "17"},
            {"java.specification.version", "17"},
            {"java.vm.specification.version", "17"},
            {"java.class.version", "61.0"},
            {"java.class.path", ""},
            {"java.vendor", "mvm"},
            {"java.vm.vendor", "mvm"},
            {"java.vm.name", "mvm"},
            {"java.runtime.name", "mvm"},
            {"java.io.tmpdir", temporaryDirectory()},
            {"os.name", system.equals("macos") ? "Mac OS X" : (char) (system.charAt(0) & ~32) + system.substring(1)},
            {"os.arch", architecture.equals("x86_64") ? "amd64" : architecture},
            {"user.dir", Disk.hostProperty("directory")},
            {"user.home", System.getenv("HOME")},
            {"user.name", user != null ? user : System.getenv("USER")},
            {"user.language", "en"},
            {"user.country", "US"},
        };
        Properties properties = new Properties();
        for (String[] entry : entries) {
            properties.setProperty(entry[0], entry[1] == null ? "?" : entry[1]);
        }
        return properties;
    }

    @Native("account.current")
    private static native int currentUser();
}
