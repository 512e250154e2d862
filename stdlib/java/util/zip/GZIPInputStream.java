package java.util.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import mvm.io.Streams;

/** Reads the members of a gzip file as one stream. */
public class GZIPInputStream extends InflaterInputStream {
    public static final int GZIP_MAGIC = 0x8b1f;

    // The flags of a header.
    private static final int HAS_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    protected CRC32 crc = new CRC32();
    protected boolean eos;

    public GZIPInputStream(InputStream in) throws IOException {
        this(in, Streams.BUFFER_SIZE);
    }

    public GZIPInputStream(InputStream in, int size) throws IOException {
        super(in, new Inflater(true), size);
        ownsInflater = true;
        readHeader(in);
    }

    private void readHeader(InputStream source) throws IOException {
        crc.reset();
        InputStream header = new CheckedInputStream(source, crc);
        if (ZlibFilters.readRecord(header, 2).getChar() != GZIP_MAGIC) {
            throw new ZipException("Not in GZIP format");
        }
        if (ZlibFilters.readRecord(header, 1).get() != Deflater.DEFLATED) {
            throw new ZipException("Unsupported compression method");
        }
        int flags = ZlibFilters.readRecord(header, 7).get();
        if ((flags & HAS_EXTRA) != 0) {
            ZlibFilters.readRecord(header, ZlibFilters.readRecord(header, 2).getChar());
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0;) {
            texts -= ZlibFilters.readRecord(header, 1).get() == 0 ? 1 : 0;
        }
        if ((flags & HAS_CRC) != 0 && (char) crc.getValue() != ZlibFilters.readRecord(header, 2).getChar()) {
            throw new ZipException("Corrupt GZIP header");
        }
        crc.reset();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        ZlibFilters.checkOpen(isClosed);
        while (!eos) {
            int count = super.read(bytes, offset, length);
            if (count >= 0) {
                crc.update(bytes, offset, count);
                return count;
            }
            eos = !startNextMember();
        }
        return -1;
    }

    /** Checks the trailer. What follows it is ignored unless it is another member. */
    private boolean startNextMember() throws IOException {
        InputStream unused = new ByteArrayInputStream(buf, len - inf.getRemaining(), inf.getRemaining());
        InputStream rest = new InputStream() {
            @Override
            public int read() throws IOException {
                return unused.available() > 0 ? unused.read() : in.read();
            }
        };
        ByteBuffer trailer = ZlibFilters.readRecord(rest, 8);
        if (trailer.getInt() != (int) crc.getValue() || trailer.getInt() != (int) inf.getBytesWritten()) {
            throw new ZipException("Corrupt GZIP trailer");
        }
        try {
            if (unused.available() == 0 && in.available() == 0) {
                return false;
            }
            readHeader(rest);
        } catch (IOException e) {
            return false;
        }
        inf.reset();
        inf.setInput(buf, len - unused.available(), unused.available());
        return true;
    }
}
