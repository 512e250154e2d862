package java.io;

import mvm.Ranges;
import mvm.io.Conduit;

/** Writes what a {@link PipedInputStream} reads. */
public class PipedOutputStream extends OutputStream {
    private Conduit conduit;

    public PipedOutputStream() {}

    public PipedOutputStream(PipedInputStream sink) throws IOException {
        connect(sink);
    }

    public void connect(PipedInputStream sink) throws IOException {
        conduit = sink.conduit.connect(conduit);
    }

    @Override
    public void write(int value) throws IOException {
        Conduit.connected(conduit).put(value & 0xff);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Conduit.connected(conduit);
        Ranges.checkSlice(offset, length, bytes.length);
        for (int i = 0; i < length; i++) {
            conduit.put(bytes[offset + i] & 0xff);
        }
    }

    @Override
    public void close() throws IOException {
        if (conduit != null) {
            conduit.closeWriter();
        }
    }
}
