package java.util.zip;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import mvm.Ranges;
import mvm.io.Streams;

/** Reads the entries of an archive in turn, by their local headers. */
public class ZipInputStream extends InflaterInputStream implements ZipConstants {
    private final Charset charset;
    private final CRC32 crc = new CRC32();
    /** Null between entries. */
    private ZipEntry entry;
    private boolean isEntryAtEnd;
    private long storedLeft;

    public ZipInputStream(InputStream in) {
        this(in, StandardCharsets.UTF_8);
    }

    public ZipInputStream(InputStream in, Charset charset) {
        super(new PushbackInputStream(Objects.requireNonNull(in, "in is null"), Streams.BUFFER_SIZE),
                new Inflater(true), Streams.BUFFER_SIZE);
        this.charset = Objects.requireNonNull(charset, "charset is null");
        ownsInflater = true;
    }

    protected ZipEntry createZipEntry(String name) {
        return new ZipEntry(name);
    }

    public ZipEntry getNextEntry() throws IOException {
        ZlibFilters.checkOpen(isClosed);
        if (entry != null) {
            closeEntry();
        }
        byte[] fixed = in.readNBytes(LOCHDR);
        ByteBuffer header = ZlibFilters.littleEndian(fixed);
        if (fixed.length < LOCHDR || header.getInt() != LOCSIG) {
            return null;
        }
        byte[] name = ZlibFilters.readRecord(in, header.getChar(LOCNAM)).array();
        ZipEntry next = createZipEntry(ZipHeaders.text(name, 0, name.length, header.getChar(LOCFLG), charset));
        ZipHeaders.read(header.position(LOCFLG), next);
        if ((next.flags & ZipHeaders.ENCRYPTED) != 0) {
            throw new ZipException("encrypted ZIP entry not supported");
        }
        if (header.getChar(LOCEXT) > 0) {
            ExtraFields.read(next, ZlibFilters.readRecord(in, header.getChar(LOCEXT)).array(), true);
        }
        if ((next.flags & ZipHeaders.SIZES_FOLLOW) != 0) {
            if (next.method != ZipEntry.DEFLATED) {
                throw new ZipException("only DEFLATED entries can have EXT descriptor");
            }
            next.crc = ZipEntry.UNKNOWN;
            next.size = ZipEntry.UNKNOWN;
            next.compressedSize = ZipEntry.UNKNOWN;
        }
        crc.reset();
        inf.reset();
        storedLeft = next.size;
        isEntryAtEnd = false;
        entry = next;
        return next;
    }

    public void closeEntry() throws IOException {
        ZlibFilters.checkOpen(isClosed);
        if (entry != null) {
            skipByReading(Long.MAX_VALUE);
        }
        isEntryAtEnd = true;
    }

    @Override
    public int available() throws IOException {
        ZlibFilters.checkOpen(isClosed);
        return isEntryAtEnd ? 0 : 1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        ZlibFilters.checkOpen(isClosed);
        Ranges.checkSlice(offset, length, bytes.length);
        if (length == 0 || entry == null) {
            return length == 0 ? 0 : -1;
        }
        if (entry.method != ZipEntry.STORED && entry.method != ZipEntry.DEFLATED) {
            throw new ZipException("invalid compression method");
        }
        boolean isStored = entry.method == ZipEntry.STORED;
        int count = isStored ? readStored(bytes, offset, length) : super.read(bytes, offset, length);
        if (count >= 0) {
            crc.update(bytes, offset, count);
        }
        if (count < 0 && !isStored) {
            checkSizes();
        }
        if (isStored ? storedLeft <= 0 : count < 0) {
            ZipHeaders.checkCrc("CRC", entry.crc, crc.getValue());
        }
        if (count < 0) {
            entry = null;
            isEntryAtEnd = true;
        }
        return count;
    }

    private int readStored(byte[] bytes, int offset, int length) throws IOException {
        if (storedLeft <= 0) {
            return -1;
        }
        int count = in.read(bytes, offset, (int) Math.min(length, storedLeft));
        if (count < 0) {
            throw new ZipException("unexpected EOF");
        }
        storedLeft -= count;
        return count;
    }

    private void checkSizes() throws IOException {
        ((PushbackInputStream) in).unread(buf, len - inf.getRemaining(), inf.getRemaining());
        if ((entry.flags & ZipHeaders.SIZES_FOLLOW) != 0) {
            boolean isWide = Math.max(inf.getBytesRead(), inf.getBytesWritten()) >= ExtraFields.TOO_LARGE
                    || ExtraFields.find(entry.extra, ExtraFields.ZIP64) != null;
            // The signature may be left out.
            long first = ZipHeaders.unsigned(ZlibFilters.readRecord(in, 4).getInt());
            entry.crc = first == EXTSIG ? ZipHeaders.unsigned(ZlibFilters.readRecord(in, 4).getInt()) : first;
            ByteBuffer sizes = ZlibFilters.readRecord(in, isWide ? 16 : 8);
            entry.compressedSize = isWide ? sizes.getLong() : ZipHeaders.unsigned(sizes.getInt());
            entry.size = isWide ? sizes.getLong() : ZipHeaders.unsigned(sizes.getInt());
        }
        ZipHeaders.checkEqual("size", entry.size, inf.getBytesWritten());
        ZipHeaders.checkEqual("compressed size", entry.compressedSize, inf.getBytesRead());
    }
}
