package mvm.io;

import java.io.IOException;
import mvm.Ranges;
import mvm.StandardInput;
import mvm.StandardOutput;

/** A standard stream as a file. It goes through the machine's console, which an embedder may have replaced. */
public final class StandardFile extends OpenFile {
    public static final int INPUT = 0;
    public static final int OUTPUT = 1;
    public static final int ERROR = 2;

    private final int number;

    public StandardFile(int number) {
        this.number = number;
        isOpen = true;
    }

    private void check(boolean isRightDirection) throws IOException {
        if (!isOpen || !isRightDirection) {
            throw new IOException(isOpen ? "Bad file descriptor" : "Stream Closed");
        }
    }

    public int readInput(byte[] bytes, int offset, int length, boolean asText) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        check(number == INPUT);
        return length == 0 ? 0 : StandardInput.readBytes(bytes, offset, length, asText);
    }

    @Override
    public int read(byte[] bytes, int offset, int length, long position) throws IOException {
        return readInput(bytes, offset, length, false);
    }

    @Override
    public void write(byte[] bytes, int offset, int length, long position) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        check(number != INPUT);
        if (number == ERROR) {
            StandardOutput.writeError(bytes, offset, length);
        } else {
            StandardOutput.writeOutput(bytes, offset, length);
            StandardOutput.flushOutput();
        }
    }

    @Override
    public int available() throws IOException {
        return waiting(false, false);
    }

    public int waiting(boolean asText, boolean mayWait) throws IOException {
        check(number == INPUT);
        return StandardInput.waiting(asText, mayWait);
    }

    @Override
    public void sync(boolean withStatus) {
        StandardOutput.flushOutput();
    }
}
