package mvm.process;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mvm.Disk;
import mvm.Text;
import mvm.io.OpenFile;

/** A process that {@link ProcessBuilder} has started. */
public final class ChildProcess extends Process {
    private static final int RUNNING = -1;

    /** The system keeps a child until its status is asked for, so each start asks after these. */
    private static final List<ChildProcess> UNFINISHED = new ArrayList<>();

    private final long pid;
    private int status = RUNNING;
    /** This side of the pipes to the child's streams 0, 1 and 2; null where there is none. */
    private final OpenFile[] pipes = new OpenFile[3];
    private final OutputStream input;
    private InputStream output;
    private final InputStream errors;

    /** In a pipeline it reads the output of {@code previous}. */
    public ChildProcess(ProcessBuilder builder, ChildProcess previous) throws IOException {
        String[] words = builder.command().toArray(new String[0]);
        for (String word : words) {
            if (word.indexOf(0) >= 0) {
                throw new IOException("invalid null character in command");
            }
        }
        String program = words[0];
        String directory = builder.directory() == null ? null : builder.directory().getPath();
        UNFINISHED.removeIf(child -> !child.isAlive());
        OpenFile[] theirs = new OpenFile[3];
        try {
            theirs[0] = previous != null ? previous.surrenderOutput() : connect(0, builder.redirectInput());
            theirs[1] = connect(1, builder.redirectOutput());
            theirs[2] = builder.redirectErrorStream() ? theirs[1] : connect(2, builder.redirectError());
            words[0] = builder.environment == null ? program : onOwnPath(program);
            pid = spawn(this, words, pairsOf(builder.environment), directory, theirs[0], theirs[1], theirs[2]);
            if (pid < 0) {
                throw new IOException("error=" + lastErrorNumber() + ", " + Disk.lastError());
            }
        } catch (IOException e) {
            closeAll(pipes);
            throw new IOException("Cannot run program \"" + program + "\""
                    + (directory == null ? "" : " (in directory \"" + directory + "\")") + ": " + e.getMessage(), e);
        } finally {
            closeAll(theirs);
        }
        UNFINISHED.add(this);
        input = pipes[0] == null ? new FileOutputStream(new FileDescriptor())
                : new BufferedOutputStream(new FileOutputStream(new FileDescriptor(pipes[0], OpenFile.WRITE)));
        output = reading(pipes[1]);
        errors = reading(pipes[2]);
    }

    /** Gives the child's side. */
    private OpenFile connect(int stream, ProcessBuilder.Redirect redirect) throws IOException {
        int writing = OpenFile.WRITE | OpenFile.CREATE;
        return switch (redirect.type()) {
            case INHERIT -> OpenFile.inherited(stream);
            case READ -> OpenFile.openOrThrow(redirect.file().getPath(), OpenFile.READ);
            case WRITE -> OpenFile.openOrThrow(redirect.file().getPath(), writing | OpenFile.TRUNCATE);
            case APPEND -> OpenFile.openOrThrow(redirect.file().getPath(), writing | OpenFile.APPEND);
            case PIPE -> {
                OpenFile[] ends = OpenFile.pipe();
                pipes[stream] = ends[stream == 0 ? 1 : 0];
                yield ends[stream == 0 ? 0 : 1];
            }
        };
    }

    private OpenFile surrenderOutput() {
        output = reading(null);
        return pipes[1];
    }

    private static InputStream reading(OpenFile pipe) {
        return pipe == null ? new ByteArrayInputStream(new byte[0])
                : new BufferedInputStream(new FileInputStream(new FileDescriptor(pipe, OpenFile.READ)));
    }

    private static void closeAll(OpenFile[] files) throws IOException {
        for (OpenFile file : files) {
            if (file != null) {
                file.close();
            }
        }
    }

    /** A program is sought on this process's PATH, whatever the child's is. */
    private static String onOwnPath(String program) {
        for (String directory : Text.split(Objects.toString(System.getenv("PATH"), ""), ':')) {
            File file = new File(directory, program);
            if (!program.contains("/") && directory.startsWith("/") && file.isFile() && file.canExecute()) {
                return file.getPath();
            }
        }
        return program;
    }

    private static String[] pairsOf(Map<String, String> environment) {
        if (environment == null) {
            return null;
        }
        List<String> pairs = new ArrayList<>();
        environment.forEach((name, value) -> Collections.addAll(pairs, name, value));
        return pairs.toArray(new String[0]);
    }

    @Override
    public OutputStream getOutputStream() {
        return input;
    }

    @Override
    public InputStream getInputStream() {
        return output;
    }

    @Override
    public InputStream getErrorStream() {
        return errors;
    }

    @Override
    public boolean isAlive() {
        status = status == RUNNING ? status(this, false) : status;
        return status == RUNNING;
    }

    @Override
    public int waitFor() throws InterruptedException {
        if (isAlive() && Thread.interrupted()) {
            throw new InterruptedException();
        }
        status = status(this, true);
        return status;
    }

    @Override
    public int exitValue() {
        if (isAlive()) {
            throw new IllegalThreadStateException("process hasn't exited");
        }
        return status;
    }

    private void end(boolean forcibly) {
        if (isAlive()) {
            SystemProcess.terminate(pid, forcibly);
        }
        try {
            closeAll(pipes);
        } catch (IOException e) {
            // Nothing more is wanted of them.
        }
    }

    @Override
    public void destroy() {
        end(false);
    }

    @Override
    public Process destroyForcibly() {
        end(true);
        return this;
    }

    @Override
    public boolean supportsNormalTermination() {
        return true;
    }

    @Override
    public long pid() {
        return pid;
    }

    @Override
    public ProcessHandle toHandle() {
        return new SystemProcess(pid);
    }

    @Override
    public String toString() {
        return "Process[pid=" + pid + ", exitValue=" + (isAlive() ? "\"not exited\"" : String.valueOf(status)) + "]";
    }

    @Native("child.spawn")
    private static native long spawn(Object owner, String[] words, String[] environment, String directory, Object input,
            Object output, Object errors);

    @Native("child.status")
    private static native int status(Object owner, boolean wait);

    @Native("file.last_error_number")
    private static native int lastErrorNumber();
}
