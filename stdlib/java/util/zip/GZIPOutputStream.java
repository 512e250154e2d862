package java.util.zip;

import java.io.IOException;
import java.io.OutputStream;
import mvm.io.Streams;

/** Writes a gzip file. */
public class GZIPOutputStream extends DeflaterOutputStream {
    private static final byte UNKNOWN_SYSTEM = -1;

    protected CRC32 crc = new CRC32();

    public GZIPOutputStream(OutputStream out) throws IOException {
        this(out, false);
    }

    public GZIPOutputStream(OutputStream out, boolean flushesAll) throws IOException {
        this(out, Streams.BUFFER_SIZE, flushesAll);
    }

    public GZIPOutputStream(OutputStream out, int size) throws IOException {
        this(out, size, false);
    }

    public GZIPOutputStream(OutputStream out, int size, boolean flushesAll) throws IOException {
        super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true), size, flushesAll);
        ownsDeflater = true;
        out.write(new byte[] {0x1f, (byte) 0x8b, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, UNKNOWN_SYSTEM});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        super.write(bytes, offset, length);
        crc.update(bytes, offset, length);
    }

    @Override
    public void finish() throws IOException {
        if (def.finished()) {
            return;
        }
        finishDeflating();
        out.write(ZlibFilters.littleEndian(new byte[8]).putInt((int) crc.getValue()).putInt(def.getTotalIn()).array());
    }
}
