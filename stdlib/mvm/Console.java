package mvm;

import java.io.PrintStream;

/** Standard output, which the machine buffers and flushes when the program ends, or standard error. */
public final class Console extends PrintStream {
    private final boolean isError;
    private boolean closed;

    public Console(boolean isError) {
        this.isError = isError;
    }

    @Override
    void writeText(String text) {
        if (closed) {
            return;
        }
        if (isError) {
            writeError(text);
        } else {
            writeOutput(text);
        }
    }

    @Override
    void writeLine(String text) {
        if (closed || isError) {
            writeText(text.concat("\n"));
        } else {
            writeOutputLine(text);
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (closed || isError) {
            writeText(Text.decode(bytes, offset, length, Text.UTF_8));
        } else {
            writeOutput(bytes, offset, length);
        }
    }

    @Override
    public void flush() {
        flushOutput();
    }

    @Override
    public void close() {
        closed = true;
    }

    @Native("console.write")
    private static native void writeOutput(String text);

    @Native("console.write_line")
    private static native void writeOutputLine(String text);

    @Native("file.write_output")
    private static native void writeOutput(byte[] bytes, int offset, int length);

    @Native("console.write_error")
    private static native void writeError(String text);

    @Native("console.flush")
    private static native void flushOutput();
}
