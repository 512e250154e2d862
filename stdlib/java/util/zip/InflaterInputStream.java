package java.util.zip;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import mvm.Ranges;

/** Expands what it reads. */
public class InflaterInputStream extends FilterInputStream {
    protected Inflater inf;
    protected byte[] buf;
    protected int len;
    boolean ownsInflater;
    boolean isClosed;

    public InflaterInputStream(InputStream in) {
        this(in, new Inflater());
        ownsInflater = true;
    }

    public InflaterInputStream(InputStream in, Inflater inflater) {
        this(in, inflater, ZlibFilters.DEFAULT_SIZE);
    }

    public InflaterInputStream(InputStream in, Inflater inflater, int size) {
        super(in);
        buf = ZlibFilters.newBuffer(in, inflater, size);
        inf = inflater;
    }

    protected void fill() throws IOException {
        ZlibFilters.checkOpen(isClosed);
        len = in.read(buf, 0, buf.length);
        if (len < 0) {
            throw new EOFException("Unexpected end of ZLIB input stream");
        }
        inf.setInput(buf, 0, len);
    }

    @Override
    public int read() throws IOException {
        return ZlibFilters.readOne(this);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        ZlibFilters.checkOpen(isClosed);
        Ranges.checkSlice(offset, length, bytes.length);
        int count = 0;
        while (count == 0 && length > 0) {
            if (inf.finished() || inf.needsDictionary()) {
                return -1;
            }
            if (inf.needsInput() && !inf.mayHaveOutput) {
                fill();
            }
            count = ZlibFilters.inflate(inf, bytes, offset, length);
        }
        return count;
    }

    @Override
    public int available() throws IOException {
        ZlibFilters.checkOpen(isClosed);
        return inf.finished() || inf.needsDictionary() ? 0 : 1;
    }

    @Override
    public long skip(long count) throws IOException {
        return ZlibFilters.skip(this, count, isClosed);
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int limit) {}

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {
        if (isClosed) {
            return;
        }
        if (ownsInflater) {
            inf.end();
        }
        in.close();
        isClosed = true;
    }
}
