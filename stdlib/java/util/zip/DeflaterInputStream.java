package java.util.zip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import mvm.Ranges;
import mvm.io.Streams;

/** Compresses what it reads. */
public class DeflaterInputStream extends FilterInputStream {
    protected final Deflater def;
    protected final byte[] buf;
    private boolean ownsDeflater;

    public DeflaterInputStream(InputStream in) {
        this(in, new Deflater());
        ownsDeflater = true;
    }

    public DeflaterInputStream(InputStream in, Deflater deflater) {
        this(in, deflater, ZlibFilters.DEFAULT_SIZE);
    }

    public DeflaterInputStream(InputStream in, Deflater deflater, int size) {
        super(in);
        buf = ZlibFilters.newBuffer(in, deflater, size);
        def = deflater;
    }

    @Override
    public int read() throws IOException {
        return ZlibFilters.readOne(this);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Streams.whileOpen(in);
        Ranges.checkSlice(offset, length, bytes.length);
        int total = 0;
        while (total < length && !def.finished()) {
            int count = def.needsInput() ? in.read(buf, 0, buf.length) : 0;
            if (count < 0) {
                def.finish();
            }
            if (count > 0) {
                def.setInput(buf, 0, count);
            }
            total += def.deflate(bytes, offset + total, length - total);
        }
        return total == 0 && length > 0 ? -1 : total;
    }

    @Override
    public long skip(long count) throws IOException {
        return ZlibFilters.skip(this, count, in == null);
    }

    @Override
    public int available() throws IOException {
        Streams.whileOpen(in);
        return def.finished() ? 0 : 1;
    }

    @Override
    public void close() throws IOException {
        InputStream source = in;
        in = null;
        if (ownsDeflater) {
            def.end();
        }
        if (source != null) {
            source.close();
        }
    }

    @Override
    public void mark(int limit) {}

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }
}
