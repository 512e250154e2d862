package mvm.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mvm.Disk;
import mvm.Text;
import mvm.io.FileStatus;

/** A process as Linux shows it below {@code /proc}. */
public final class SystemProcess implements ProcessHandle {
    // Among the fields of `stat` that follow the command's name.
    private static final int STATE = 0;
    private static final int PARENT = 1;
    private static final int USER_TICKS = 11;
    private static final int SYSTEM_TICKS = 12;
    private static final int START_TICK = 19;
    private static final int MILLIS_PER_TICK = 10;

    private final long pid;
    /** Tells it from a later process with the same id. Null if it had ended already. */
    private final String startTick;

    public SystemProcess(long pid) {
        this.pid = pid;
        startTick = field(START_TICK);
    }

    public static Optional<ProcessHandle> find(long pid) {
        ProcessHandle process = new SystemProcess(pid);
        return process.isAlive() ? Optional.of(process) : Optional.empty();
    }

    public static Stream<ProcessHandle> all() {
        List<ProcessHandle> all = new ArrayList<>();
        for (String name : Objects.requireNonNullElse(Disk.list("/proc"), new String[0])) {
            if (Character.isDigit(name.charAt(0))) {
                find(Long.parseLong(name)).ifPresent(all::add);
            }
        }
        return all.stream();
    }

    /** Empty if it cannot be read. */
    private static String read(String name) {
        try (InputStream in = new FileInputStream("/proc/" + name)) {
            return new String(in.readAllBytes());
        } catch (IOException e) {
            return "";
        }
    }

    private String field(int index) {
        String stat = read(pid + "/stat");
        return stat.isEmpty() ? null : Text.split(stat.substring(stat.lastIndexOf(')') + 2), ' ')[index];
    }

    private Optional<Long> number(int index) {
        return Optional.ofNullable(isAlive() ? field(index) : null).map(Long::valueOf);
    }

    @Override
    public long pid() {
        return pid;
    }

    @Override
    public boolean isAlive() {
        return pid == ownId() || startTick != null && startTick.equals(field(START_TICK)) && !"Z".equals(field(STATE));
    }

    @Override
    public Optional<ProcessHandle> parent() {
        return number(PARENT).flatMap(SystemProcess::find);
    }

    @Override
    public Stream<ProcessHandle> children() {
        return all().filter(process -> equals(process.parent().orElse(null)));
    }

    @Override
    public Stream<ProcessHandle> descendants() {
        return children().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
    }

    @Override
    public boolean supportsNormalTermination() {
        return true;
    }

    private boolean end(boolean forcibly) {
        if (pid == ownId()) {
            throw new IllegalStateException("destroy of current process not allowed");
        }
        return isAlive() && terminate(pid, forcibly);
    }

    @Override
    public boolean destroy() {
        return end(false);
    }

    @Override
    public boolean destroyForcibly() {
        return end(true);
    }

    @Override
    public Info info() {
        String line = isAlive() ? read(pid + "/cmdline") : "";
        String[] words = Text.split(line, '\0');
        Optional<String> command = Optional.ofNullable(line.isEmpty() ? null : Disk.readLink("/proc/" + pid + "/exe"));
        Optional<String[]> arguments = command.map(known -> Arrays.copyOfRange(words, 1, Math.max(1, words.length - 1)))
                .filter(rest -> rest.length > 0);
        Optional<String> commandLine =
                command.map(known -> known + arguments.map(rest -> " " + String.join(" ", rest)).orElse(""));
        Optional<Instant> start = number(START_TICK)
                .map(tick -> Instant.ofEpochMilli(bootMillis() + tick * MILLIS_PER_TICK));
        Optional<Duration> cpu = number(USER_TICKS)
                .map(ticks -> Duration.ofMillis((ticks + number(SYSTEM_TICKS).orElse(0L)) * MILLIS_PER_TICK));
        Optional<String> user = Optional.ofNullable(FileStatus.of("/proc/" + pid, true))
                .map(status -> Disk.accountName((int) status.get(FileStatus.USER), false));
        return new Facts(command, commandLine, arguments, start, cpu, user);
    }

    private static long bootMillis() {
        String stat = read("stat");
        int start = stat.indexOf("btime ") + "btime ".length();
        return 1000 * Long.parseLong(stat.substring(start, stat.indexOf('\n', start)));
    }

    private record Facts(Optional<String> command, Optional<String> commandLine, Optional<String[]> arguments,
            Optional<Instant> startInstant, Optional<Duration> totalCpuDuration, Optional<String> user)
            implements Info {
        @Override
        public String toString() {
            return "[user: " + user + ", cmd: " + commandLine.orElse("") + ", startTime: " + startInstant
                    + ", totalTime: " + totalCpuDuration + "]";
        }
    }

    @Override
    public int compareTo(ProcessHandle other) {
        return Long.compare(pid, ((SystemProcess) other).pid);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SystemProcess process && pid == process.pid
                && (startTick == null || process.startTick == null || startTick.equals(process.startTick));
    }

    @Override
    public int hashCode() {
        return Long.hashCode(pid);
    }

    @Override
    public String toString() {
        return String.valueOf(pid);
    }

    @Native("process.id")
    public static native long ownId();

    @Native("process.terminate")
    static native boolean terminate(long pid, boolean forcibly);
}
