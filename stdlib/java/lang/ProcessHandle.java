package java.lang;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import mvm.process.SystemProcess;

/** Any process of the system. */
public interface ProcessHandle extends Comparable<ProcessHandle> {
    /** What the system tells about a process. */
    interface Info {
        Optional<String> command();

        Optional<String> commandLine();

        Optional<String[]> arguments();

        Optional<Instant> startInstant();

        Optional<Duration> totalCpuDuration();

        Optional<String> user();
    }

    static ProcessHandle current() {
        return new SystemProcess(SystemProcess.ownId());
    }

    static Optional<ProcessHandle> of(long pid) {
        return SystemProcess.find(pid);
    }

    static Stream<ProcessHandle> allProcesses() {
        return SystemProcess.all();
    }

    long pid();

    Optional<ProcessHandle> parent();

    Stream<ProcessHandle> children();

    Stream<ProcessHandle> descendants();

    Info info();

    boolean supportsNormalTermination();

    boolean destroy();

    boolean destroyForcibly();

    boolean isAlive();

    @Override
    int compareTo(ProcessHandle other);
}
