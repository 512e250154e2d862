package java.io;

import java.nio.charset.Charset;
import mvm.Disk;

/** The terminal, when both standard input and standard output are one. */
public final class Console implements Flushable {
    static final Console TERMINAL = isTerminal() ? new Console() : null;

    private final BufferedReader reader = new BufferedReader(new FileReader(FileDescriptor.in)) {
        @Override
        public void close() {}
    };

    private final PrintWriter writer = new PrintWriter(new FileWriter(FileDescriptor.out), true) {
        @Override
        public void close() {}
    };

    private Console() {}

    public PrintWriter writer() {
        return writer;
    }

    public Reader reader() {
        return reader;
    }

    public Charset charset() {
        return Charset.defaultCharset();
    }

    public Console format(String format, Object... arguments) {
        writer.format(format, arguments);
        return this;
    }

    public Console printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public String readLine() {
        return readLine("");
    }

    public String readLine(String prompt, Object... arguments) {
        format(prompt, arguments);
        try {
            return reader.readLine();
        } catch (IOException e) {
            throw new IOError(e);
        }
    }

    public char[] readPassword() {
        return readPassword("");
    }

    public char[] readPassword(String prompt, Object... arguments) {
        if (!setEcho(false)) {
            throw new IOError(new IOException(Disk.lastError()));
        }
        try {
            String line = readLine(prompt, arguments);
            writer.println();
            return line == null ? null : line.toCharArray();
        } finally {
            setEcho(true);
        }
    }

    @Override
    public void flush() {
        writer.flush();
    }

    @Native("terminal.is_present")
    private static native boolean isTerminal();

    @Native("terminal.set_echo")
    private static native boolean setEcho(boolean on);
}
