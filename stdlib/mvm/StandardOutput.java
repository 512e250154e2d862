package mvm;

import java.io.PrintStream;

/** Standard output, which the machine buffers and flushes when the program ends, or standard error. */
public final class StandardOutput extends PrintStream {
    private final boolean isError;
    private boolean closed;

    public StandardOutput(boolean isError) {
        this.isError = isError;
    }

    @Override
    void writeText(String text) {
        if (closed) {
            failed = true;
        } else if (isError) {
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
        if (closed) {
            failed = true;
        } else if (isError) {
            writeError(bytes, offset, length);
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
    static native void writeOutput(byte[] bytes, int offset, int length);

    @Native("console.write_error")
    private static native void writeError(String text);

    @Native("file.write_error")
    static native void writeError(byte[] bytes, int offset, int length);

    @Native("console.flush")
    static native void flushOutput();
}
