package java.io;

import mvm.Ranges;
import mvm.io.Streams;

/** Collects small writes into large ones. */
public class BufferedWriter extends Writer {
    private static final int DEFAULT_SIZE = 8192;

    private final Writer out;
    private char[] buffer;
    private int count;

    public BufferedWriter(Writer out) {
        this(out, DEFAULT_SIZE);
    }

    public BufferedWriter(Writer out, int size) {
        super(out);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.out = out;
        buffer = new char[size];
    }

    /** Gives how many of {@code wanted} characters the buffer can take now, which is at least one if any are wanted. */
    private int room(int wanted) throws IOException {
        if (buffer == null) {
            throw new IOException("Stream closed");
        }
        if (count == buffer.length) {
            drain();
        }
        return Math.min(wanted, buffer.length - count);
    }

    private void drain() throws IOException {
        if (count > 0) {
            out.write(buffer, 0, count);
            count = 0;
        }
    }

    @Override
    public void write(int c) throws IOException {
        room(1);
        buffer[count++] = (char) c;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        Streams.whileOpen(buffer);
        Ranges.checkSlice(offset, length, chars.length);
        for (int end = offset + length; offset < end;) {
            int taken = room(end - offset);
            System.arraycopy(chars, offset, buffer, count, taken);
            offset += taken;
            count += taken;
        }
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        Streams.whileOpen(buffer);
        for (int end = offset + length; offset < end;) {
            int taken = room(end - offset);
            text.getChars(offset, offset + taken, buffer, count);
            offset += taken;
            count += taken;
        }
    }

    public void newLine() throws IOException {
        write('\n');
    }

    @Override
    public void flush() throws IOException {
        Streams.whileOpen(buffer);
        drain();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        if (buffer != null) {
            try {
                drain();
            } catch (IOException e) {
                throw Streams.closeAfter(e, out);
            } finally {
                buffer = null;
            }
            out.close();
        }
    }
}
