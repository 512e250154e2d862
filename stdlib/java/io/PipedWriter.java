package java.io;

import mvm.Ranges;
import mvm.io.Conduit;

/** Writes what a {@link PipedReader} reads. */
public class PipedWriter extends Writer {
    private Conduit conduit;

    public PipedWriter() {}

    public PipedWriter(PipedReader sink) throws IOException {
        connect(sink);
    }

    public void connect(PipedReader sink) throws IOException {
        conduit = sink.conduit.connect(conduit);
    }

    @Override
    public void write(int c) throws IOException {
        Conduit.connected(conduit).put(c);
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        Conduit.connected(conduit);
        Ranges.checkSlice(offset, length, chars.length);
        for (int i = 0; i < length; i++) {
            conduit.put(chars[offset + i]);
        }
    }

    @Override
    public void flush() throws IOException {
        if (conduit != null && conduit.isClosed()) {
            throw new IOException("Pipe closed");
        }
    }

    @Override
    public void close() throws IOException {
        if (conduit != null) {
            conduit.closeWriter();
        }
    }
}
