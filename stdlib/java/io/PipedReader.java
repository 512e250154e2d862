package java.io;

import mvm.Ranges;
import mvm.io.Conduit;

/** Reads what is written to a {@link PipedWriter}. */
public class PipedReader extends Reader {
    final Conduit conduit;

    public PipedReader() {
        this(Conduit.DEFAULT_SIZE);
    }

    public PipedReader(int size) {
        conduit = new Conduit(size);
    }

    public PipedReader(PipedWriter source) throws IOException {
        this(source, Conduit.DEFAULT_SIZE);
    }

    public PipedReader(PipedWriter source, int size) throws IOException {
        this(size);
        connect(source);
    }

    public void connect(PipedWriter source) throws IOException {
        source.connect(this);
    }

    @Override
    public int read() throws IOException {
        return conduit.take();
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        conduit.checkReadable();
        Ranges.checkSlice(offset, length, chars.length);
        int count = 0;
        while (count < length && (count == 0 || conduit.count() > 0)) {
            int unit = conduit.take();
            if (unit < 0) {
                return -1;
            }
            chars[offset + count++] = (char) unit;
        }
        return count;
    }

    @Override
    public boolean ready() throws IOException {
        conduit.checkReadable();
        return conduit.count() > 0;
    }

    @Override
    public void close() throws IOException {
        conduit.closeReader();
    }
}
