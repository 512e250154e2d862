package java.io;

/** Passes everything on to another stream, a byte at a time. */
public class FilterOutputStream extends OutputStream {
    protected OutputStream out;
    private boolean closed;

    public FilterOutputStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** If both flushing and closing fail, the second failure is the one that is thrown. */
    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try {
            flush();
        } catch (IOException | RuntimeException | Error first) {
            try {
                out.close();
            } catch (IOException | RuntimeException | Error second) {
                if (second != first) {
                    second.addSuppressed(first);
                }
                throw second;
            }
            throw first;
        }
        out.close();
    }
}
