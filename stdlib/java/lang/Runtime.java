package java.lang;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import mvm.Machine;
import mvm.ShutdownHook;
import mvm.VersionText;

/** The running machine. */
public class Runtime {
    private static final Runtime CURRENT = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() {
        return CURRENT;
    }

    public static Version version() {
        return Version.parse("17");
    }

    public int availableProcessors() {
        return 1;
    }

    public long maxMemory() {
        return heapLimit();
    }

    public long totalMemory() {
        return heapLimit();
    }

    public long freeMemory() {
        return heapLimit() - heapUsed();
    }

    public void gc() {
        System.gc();
    }

    public void runFinalization() {
        System.runFinalization();
    }

    public void exit(int status) {
        System.exit(status);
    }

    public void halt(int status) {
        Machine.exit(status);
    }

    public void addShutdownHook(Thread hook) {
        ShutdownHook.add(hook);
    }

    public boolean removeShutdownHook(Thread hook) {
        return ShutdownHook.remove(hook);
    }

    public Process exec(String command) throws IOException {
        return exec(command, null, null);
    }

    public Process exec(String command, String[] environment) throws IOException {
        return exec(command, environment, null);
    }

    public Process exec(String command, String[] environment, File directory) throws IOException {
        if (command.isEmpty()) {
            throw new IllegalArgumentException("Empty command");
        }
        StringTokenizer tokens = new StringTokenizer(command);
        String[] words = new String[tokens.countTokens()];
        for (int i = 0; i < words.length; i++) {
            words[i] = tokens.nextToken();
        }
        return exec(words, environment, directory);
    }

    public Process exec(String[] words) throws IOException {
        return exec(words, null, null);
    }

    public Process exec(String[] words, String[] environment) throws IOException {
        return exec(words, environment, null);
    }

    public Process exec(String[] words, String[] environment, File directory) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(words).directory(directory);
        if (environment != null) {
            builder.environment().clear();
            for (String setting : environment) {
                int sign = setting.indexOf('=');
                if (sign >= 0) {
                    builder.environment().put(setting.substring(0, sign), setting.substring(sign + 1));
                }
            }
        }
        return builder.start();
    }

    @Native("host.heap_limit")
    private static native long heapLimit();

    @Native("host.heap_used")
    private static native long heapUsed();

    /** A release of Java, such as {@code 17.0.2-ea+8-note}. */
    public static final class Version implements Comparable<Version> {
        private final VersionText parts;

        private Version(VersionText parts) {
            this.parts = parts;
        }

        public static Version parse(String text) {
            return new Version(new VersionText(text));
        }

        public List<Integer> version() {
            return Collections.unmodifiableList(parts.numbers);
        }

        public int feature() {
            return parts.number(0);
        }

        public int interim() {
            return parts.number(1);
        }

        public int update() {
            return parts.number(2);
        }

        public int patch() {
            return parts.number(3);
        }

        @Deprecated
        public int major() {
            return feature();
        }

        @Deprecated
        public int minor() {
            return interim();
        }

        @Deprecated
        public int security() {
            return update();
        }

        public Optional<String> pre() {
            return Optional.ofNullable(parts.pre);
        }

        public Optional<Integer> build() {
            return Optional.ofNullable(parts.build);
        }

        public Optional<String> optional() {
            return Optional.ofNullable(parts.note);
        }

        @Override
        public int compareTo(Version other) {
            return parts.compareTo(other.parts, true);
        }

        public int compareToIgnoreOptional(Version other) {
            return parts.compareTo(other.parts, false);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Version version && toString().equals(version.toString());
        }

        public boolean equalsIgnoreOptional(Object other) {
            return other instanceof Version version && compareToIgnoreOptional(version) == 0
                    && pre().equals(version.pre());
        }

        @Override
        public int hashCode() {
            return 17 * (17 * (17 * (17 + parts.numbers.hashCode()) + Objects.hashCode(parts.pre))
                    + Objects.hashCode(parts.build)) + Objects.hashCode(parts.note);
        }

        @Override
        public String toString() {
            return parts.text;
        }
    }
}
