package mvm;

import java.util.Properties;

/** The table behind {@link System#getProperty}. */
public final class SystemProperties {
    public static final Properties VALUES = defaults();

    private SystemProperties() {}

    private static Properties defaults() {
        String[][] entries = {
            {"line.separator", "\n"},
            {"file.separator", "/"},
            {"path.separator", ":"},
            {"file.encoding", "UTF-8"},
            {"java.version", "17"},
            {"java.specification.version", "17"},
            {"java.vm.name", "mvm"},
            {"java.io.tmpdir", Disk.hostProperty("temporary_directory")},
            {"os.name", capitalized(Disk.hostProperty("os"))},
            {"os.arch", Disk.hostProperty("architecture")},
            {"user.dir", Disk.hostProperty("directory")},
            {"user.home", System.getenv("HOME")},
            {"user.name", System.getenv("USER")},
            {"user.language", "en"},
        };
        Properties properties = new Properties();
        for (String[] entry : entries) {
            properties.setProperty(entry[0], entry[1] == null ? "?" : entry[1]);
        }
        return properties;
    }

    private static String capitalized(String name) {
        return name.substring(0, 1).toUpperCase().concat(name.substring(1));
    }
}
