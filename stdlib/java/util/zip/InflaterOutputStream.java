package java.util.zip;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import mvm.Ranges;

/** Expands what is written. */
public class InflaterOutputStream extends FilterOutputStream {
    protected final Inflater inf;
    protected final byte[] buf;
    private boolean ownsInflater;
    private boolean isClosed;

    public InflaterOutputStream(OutputStream out) {
        this(out, new Inflater());
        ownsInflater = true;
    }

    public InflaterOutputStream(OutputStream out, Inflater inflater) {
        this(out, inflater, ZlibFilters.DEFAULT_SIZE);
    }

    public InflaterOutputStream(OutputStream out, Inflater inflater, int size) {
        super(out);
        buf = ZlibFilters.newBuffer(out, inflater, size);
        inf = inflater;
    }

    private void drain() throws IOException {
        for (int count; !inf.finished() && (count = ZlibFilters.inflate(inf, buf, 0, buf.length)) > 0;) {
            out.write(buf, 0, count);
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        ZlibFilters.checkOpen(isClosed);
        Ranges.checkSlice(offset, length, bytes.length);
        if (length == 0) {
            return;
        }
        // What stopped for want of a dictionary comes first.
        drain();
        if (inf.needsInput()) {
            inf.setInput(bytes, offset, length);
            drain();
        }
        if (inf.needsDictionary()) {
            throw new ZipException("ZLIB dictionary missing");
        }
    }

    @Override
    public void flush() throws IOException {
        ZlibFilters.checkOpen(isClosed);
        if (!inf.needsInput()) {
            drain();
        }
        out.flush();
    }

    public void finish() throws IOException {
        flush();
        if (ownsInflater) {
            inf.end();
        }
    }

    @Override
    public void close() throws IOException {
        if (isClosed) {
            return;
        }
        try {
            finish();
        } finally {
            isClosed = true;
            out.close();
        }
    }
}
