package java.util.zip;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import mvm.Ranges;
import mvm.io.Streams;

/** Compresses what is written. */
public class DeflaterOutputStream extends FilterOutputStream {
    protected Deflater def;
    protected byte[] buf;
    boolean ownsDeflater;
    boolean isClosed;
    private final boolean flushesAll;

    public DeflaterOutputStream(OutputStream out) {
        this(out, false);
    }

    public DeflaterOutputStream(OutputStream out, boolean flushesAll) {
        this(out, new Deflater(), flushesAll);
        ownsDeflater = true;
    }

    public DeflaterOutputStream(OutputStream out, Deflater deflater) {
        this(out, deflater, false);
    }

    public DeflaterOutputStream(OutputStream out, Deflater deflater, boolean flushesAll) {
        this(out, deflater, ZlibFilters.DEFAULT_SIZE, flushesAll);
    }

    public DeflaterOutputStream(OutputStream out, Deflater deflater, int size) {
        this(out, deflater, size, false);
    }

    public DeflaterOutputStream(OutputStream out, Deflater deflater, int size, boolean flushesAll) {
        super(out);
        buf = ZlibFilters.newBuffer(out, deflater, size);
        def = deflater;
        this.flushesAll = flushesAll;
    }

    protected void deflate() throws IOException {
        int count = def.deflate(buf, 0, buf.length);
        if (count > 0) {
            out.write(buf, 0, count);
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (def.finished()) {
            throw new IOException("write beyond end of stream");
        }
        Ranges.checkSlice(offset, length, bytes.length);
        def.setInput(bytes, offset, length);
        while (!def.needsInput()) {
            deflate();
        }
    }

    @Override
    public void flush() throws IOException {
        // With less room than a flush's marker takes, every call would write another.
        byte[] chunk = flushesAll && buf.length < ZlibFilters.DEFAULT_SIZE ? new byte[ZlibFilters.DEFAULT_SIZE] : buf;
        for (int count = chunk.length; flushesAll && !def.finished() && count == chunk.length;) {
            count = def.deflate(chunk, 0, chunk.length, Deflater.SYNC_FLUSH);
            if (count > 0) {
                out.write(chunk, 0, count);
            }
        }
        out.flush();
    }

    public void finish() throws IOException {
        finishDeflating();
    }

    final void finishDeflating() throws IOException {
        def.finish();
        try {
            while (!def.finished()) {
                deflate();
            }
        } catch (IOException e) {
            if (ownsDeflater) {
                def.end();
            }
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        if (isClosed) {
            return;
        }
        try {
            finish();
        } catch (IOException e) {
            throw Streams.closeAfter(e, out);
        } finally {
            isClosed = true;
            if (ownsDeflater) {
                def.end();
            }
        }
        out.close();
    }
}
