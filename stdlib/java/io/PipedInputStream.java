package java.io;

import mvm.Ranges;
import mvm.io.Conduit;

/** Reads what is written to a {@link PipedOutputStream}. */
public class PipedInputStream extends InputStream {
    protected static final int PIPE_SIZE = Conduit.DEFAULT_SIZE;

    final Conduit conduit;

    public PipedInputStream() {
        this(PIPE_SIZE);
    }

    public PipedInputStream(int size) {
        conduit = new Conduit(size);
    }

    public PipedInputStream(PipedOutputStream source) throws IOException {
        this(source, PIPE_SIZE);
    }

    public PipedInputStream(PipedOutputStream source, int size) throws IOException {
        this(size);
        connect(source);
    }

    public void connect(PipedOutputStream source) throws IOException {
        source.connect(this);
    }

    protected void receive(int value) throws IOException {
        Conduit.connected(conduit).put(value & 0xff);
    }

    @Override
    public int read() throws IOException {
        return conduit.take();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        return super.read(bytes, offset, Math.min(length, Math.max(1, conduit.count())));
    }

    @Override
    public int available() throws IOException {
        return conduit.count();
    }

    @Override
    public void close() throws IOException {
        conduit.closeReader();
    }
}
