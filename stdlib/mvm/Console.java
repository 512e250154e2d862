package mvm;

import java.io.PrintStream;

/** Standard output or standard error. The machine buffers both, and flushes them when the program ends. */
public final class Console extends PrintStream {
    public static final int OUTPUT = 1;
    public static final int ERROR = 2;

    private final int stream;
    private boolean closed;

    public Console(int stream) {
        this.stream = stream;
    }

    @Override
    protected void writeText(String text) {
        if (!closed) {
            write(stream, text);
        }
    }

    @Override
    protected void writeLine(String text) {
        if (!closed) {
            writeLine(stream, text);
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (!closed) {
            writeBytes(stream, bytes, offset, length);
        }
    }

    @Override
    public void flush() {
        flushAll();
    }

    @Override
    public void close() {
        closed = true;
    }

    @Native("console.write")
    private static native void write(int stream, String text);

    @Native("console.write_line")
    private static native void writeLine(int stream, String text);

    @Native("console.write_bytes")
    private static native void writeBytes(int stream, byte[] bytes, int offset, int length);

    @Native("console.flush")
    private static native void flushAll();
}
