package java.lang;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mvm.process.ChildProcess;
import mvm.process.Environment;

/** The command, directory, environment and streams of processes that are to be started. */
public final class ProcessBuilder {
    /** Where a stream of a process leads. */
    public abstract static class Redirect {
        /** The kinds of redirection. */
        public enum Type {
            PIPE, INHERIT, READ, WRITE, APPEND
        }

        public static final Redirect PIPE = of(Type.PIPE, null);
        public static final Redirect INHERIT = of(Type.INHERIT, null);
        public static final Redirect DISCARD = of(Type.WRITE, new File("/dev/null"));

        private final Type type;
        private final File file;

        private Redirect(Type type, File file) {
            this.type = type;
            this.file = file;
        }

        private static Redirect of(Type type, File file) {
            return new Redirect(type, file) {};
        }

        public static Redirect from(File file) {
            return of(Type.READ, Objects.requireNonNull(file));
        }

        public static Redirect to(File file) {
            return of(Type.WRITE, Objects.requireNonNull(file));
        }

        public static Redirect appendTo(File file) {
            return of(Type.APPEND, Objects.requireNonNull(file));
        }

        public Type type() {
            return type;
        }

        public File file() {
            return file;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Redirect redirect && type == redirect.type && Objects.equals(file, redirect.file);
        }

        @Override
        public int hashCode() {
            return file == null ? type.hashCode() : file.hashCode();
        }

        @Override
        public String toString() {
            if (file == null || this == DISCARD) {
                return type.toString();
            }
            return "redirect to " + (type == Type.READ ? "read from" : type == Type.WRITE ? "write to" : "append to")
                    + " file \"" + file + "\"";
        }
    }

    private List<String> command;
    private File directory;
    /** Null until it is asked for. */
    Map<String, String> environment;
    private Redirect input = Redirect.PIPE;
    private Redirect output = Redirect.PIPE;
    private Redirect errors = Redirect.PIPE;
    private boolean mergesErrors;

    public ProcessBuilder(List<String> command) {
        command(command);
    }

    public ProcessBuilder(String... command) {
        command(command);
    }

    public List<String> command() {
        return command;
    }

    public ProcessBuilder command(List<String> command) {
        this.command = Objects.requireNonNull(command);
        return this;
    }

    public ProcessBuilder command(String... command) {
        return command(new ArrayList<>(Arrays.asList(command)));
    }

    public File directory() {
        return directory;
    }

    public ProcessBuilder directory(File directory) {
        this.directory = directory;
        return this;
    }

    public Map<String, String> environment() {
        if (environment == null) {
            environment = new Environment();
        }
        return environment;
    }

    public Redirect redirectInput() {
        return input;
    }

    public ProcessBuilder redirectInput(File file) {
        return redirectInput(Redirect.from(file));
    }

    public ProcessBuilder redirectInput(Redirect source) {
        if (source.type == Redirect.Type.WRITE || source.type == Redirect.Type.APPEND) {
            throw new IllegalArgumentException("Redirect invalid for reading: " + source);
        }
        input = source;
        return this;
    }

    private static Redirect forWriting(Redirect target) {
        if (target.type == Redirect.Type.READ) {
            throw new IllegalArgumentException("Redirect invalid for writing: " + target);
        }
        return target;
    }

    public Redirect redirectOutput() {
        return output;
    }

    public ProcessBuilder redirectOutput(File file) {
        return redirectOutput(Redirect.to(file));
    }

    public ProcessBuilder redirectOutput(Redirect target) {
        output = forWriting(target);
        return this;
    }

    public Redirect redirectError() {
        return errors;
    }

    public ProcessBuilder redirectError(File file) {
        return redirectError(Redirect.to(file));
    }

    public ProcessBuilder redirectError(Redirect target) {
        errors = forWriting(target);
        return this;
    }

    public boolean redirectErrorStream() {
        return mergesErrors;
    }

    public ProcessBuilder redirectErrorStream(boolean merge) {
        mergesErrors = merge;
        return this;
    }

    public ProcessBuilder inheritIO() {
        return redirectInput(Redirect.INHERIT).redirectOutput(Redirect.INHERIT).redirectError(Redirect.INHERIT);
    }

    public Process start() throws IOException {
        return new ChildProcess(this, null);
    }

    public static List<Process> startPipeline(List<ProcessBuilder> builders) throws IOException {
        List<Process> started = new ArrayList<>();
        ChildProcess previous = null;
        try {
            for (ProcessBuilder builder : builders) {
                if (previous != null && builder.input != Redirect.PIPE) {
                    throw new IllegalArgumentException(
                            "builder redirectInput() must be PIPE except for the first builder: " + builder.input);
                }
                if (started.size() < builders.size() - 1 && builder.output != Redirect.PIPE) {
                    throw new IllegalArgumentException(
                            "builder redirectOutput() must be PIPE except for the last builder: " + builder.output);
                }
                previous = new ChildProcess(builder, previous);
                started.add(previous);
            }
        } catch (IOException | RuntimeException e) {
            for (Process process : started) {
                process.destroyForcibly();
            }
            throw e;
        }
        return started;
    }
}
