package java.util.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import mvm.Ranges;
import mvm.io.Streams;

/** Writes an archive, an entry at a time. */
public class ZipOutputStream extends DeflaterOutputStream implements ZipConstants {
    public static final int STORED = ZipEntry.STORED;
    public static final int DEFLATED = ZipEntry.DEFLATED;

    private static final long TOO_LARGE = ExtraFields.TOO_LARGE;
    private static final char ZIP64_VERSION = 45;

    private final Charset charset;
    private final CRC32 crc = new CRC32();
    private final Set<String> names = new HashSet<>();
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private byte[] comment = {};
    private int method = DEFLATED;
    private long written;
    private boolean isFinished;
    // The open entry, where its header is and where its data starts.
    private ZipEntry entry;
    private long headerOffset;
    private long dataOffset;

    public ZipOutputStream(OutputStream out) {
        this(out, StandardCharsets.UTF_8);
    }

    public ZipOutputStream(OutputStream out, Charset charset) {
        super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true), Streams.BUFFER_SIZE);
        this.charset = Objects.requireNonNull(charset, "charset is null");
        ownsDeflater = true;
    }

    public void setComment(String comment) {
        if (comment != null && comment.getBytes(charset).length > ZipEntry.MAX_LENGTH) {
            throw new IllegalArgumentException("ZIP file comment too long");
        }
        this.comment = ZipHeaders.bytes(comment, charset);
    }

    public void setMethod(int method) {
        if (method != STORED && method != DEFLATED) {
            throw new IllegalArgumentException("invalid compression method");
        }
        this.method = method;
    }

    public void setLevel(int level) {
        def.setLevel(level);
    }

    private static ByteBuffer record(long signature, int length) {
        return ZlibFilters.littleEndian(new byte[length]).putInt((int) signature);
    }

    private void put(ByteBuffer record) throws IOException {
        out.write(record.array(), 0, record.position());
        written += record.position();
    }

    private static int narrowed(long number) {
        return (int) Math.min(number, TOO_LARGE);
    }

    private ByteBuffer putStart(ByteBuffer header, boolean isZip64) {
        return header.putChar(version(isZip64)).putChar((char) entry.flags).putChar((char) entry.method)
                .putInt((int) entry.dosTime);
    }

    private char version(boolean isZip64) {
        return isZip64 ? ZIP64_VERSION : entry.method == DEFLATED ? (char) 20 : (char) 10;
    }

    public void putNextEntry(ZipEntry next) throws IOException {
        closeEntry();
        if (next.dosTime == ZipEntry.UNKNOWN) {
            next.setTime(System.currentTimeMillis());
        }
        if (next.method == ZipEntry.UNKNOWN) {
            next.method = method;
        }
        if (next.method != STORED && next.method != DEFLATED) {
            throw new ZipException("unsupported compression method");
        }
        if (next.method == STORED) {
            settleStoredSizes(next);
        }
        boolean isKnown = next.size >= 0 && next.compressedSize >= 0 && next.crc >= 0
                && (next.isCompressedSizeSet || next.method == STORED);
        byte[] name = ZipHeaders.bytes(next.name, charset);
        if (name.length < next.name.getBytes(charset).length) {
            throw new ZipException("entry name too long");
        }
        if (!names.add(next.name)) {
            throw new ZipException("duplicate entry: " + next.name);
        }
        next.flags = (isKnown ? 0 : ZipHeaders.SIZES_FOLLOW)
                | (charset.equals(StandardCharsets.UTF_8) ? ZipHeaders.UTF_8 : 0);
        boolean isZip64 = isKnown && Math.max(next.size, next.compressedSize) >= TOO_LARGE;
        byte[] extra = ExtraFields.write(next, isZip64 ? new long[] {next.size, next.compressedSize} : new long[0],
                true);
        entry = next;
        ByteBuffer header = putStart(record(LOCSIG, LOCHDR + name.length + extra.length), isZip64);
        if (isKnown) {
            header.putInt((int) next.crc).putInt(isZip64 ? -1 : (int) next.compressedSize)
                    .putInt(isZip64 ? -1 : (int) next.size);
        }
        headerOffset = written;
        put(header.position(LOCNAM).putChar((char) name.length).putChar((char) extra.length).put(name).put(extra));
        dataOffset = written;
    }

    private static void settleStoredSizes(ZipEntry stored) throws ZipException {
        stored.size = stored.size == ZipEntry.UNKNOWN ? stored.compressedSize : stored.size;
        stored.compressedSize = stored.compressedSize == ZipEntry.UNKNOWN ? stored.size : stored.compressedSize;
        if (stored.size != stored.compressedSize) {
            throw new ZipException("STORED entry where compressed != uncompressed size");
        }
        if (stored.size == ZipEntry.UNKNOWN || stored.crc == ZipEntry.UNKNOWN) {
            throw new ZipException("STORED entry missing size, compressed size, or crc-32");
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        ZlibFilters.checkOpen(isClosed);
        Ranges.checkSlice(offset, length, bytes.length);
        if (length == 0) {
            return;
        }
        if (entry == null) {
            throw new ZipException("no current ZIP entry");
        }
        if (entry.method == DEFLATED) {
            super.write(bytes, offset, length);
        } else {
            written += length;
            if (written - dataOffset > entry.size) {
                throw new ZipException("attempt to write past end of STORED entry");
            }
            out.write(bytes, offset, length);
        }
        crc.update(bytes, offset, length);
    }

    public void closeEntry() throws IOException {
        ZlibFilters.checkOpen(isClosed);
        if (entry == null) {
            return;
        }
        long size = written - dataOffset;
        long compressedSize = size;
        if (entry.method == DEFLATED) {
            finishDeflating();
            size = def.getBytesRead();
            compressedSize = def.getBytesWritten();
        }
        if ((entry.flags & ZipHeaders.SIZES_FOLLOW) == 0) {
            ZipHeaders.checkEqual("size", entry.size, size);
            ZipHeaders.checkEqual("compressed size", entry.compressedSize, compressedSize);
            ZipHeaders.checkCrc(entry.method == STORED ? "crc-32" : "CRC-32", entry.crc, crc.getValue());
        } else {
            entry.size = size;
            entry.compressedSize = compressedSize;
            entry.crc = crc.getValue();
        }
        written = dataOffset + compressedSize;
        if ((entry.flags & ZipHeaders.SIZES_FOLLOW) != 0) {
            ByteBuffer sizes = record(EXTSIG, EXTHDR + 8).putInt((int) entry.crc);
            put(Math.max(size, compressedSize) >= TOO_LARGE ? sizes.putLong(compressedSize).putLong(size)
                    : sizes.putInt((int) compressedSize).putInt((int) size));
        }
        addToDirectory();
        if (entry.method == DEFLATED) {
            def.reset();
        }
        crc.reset();
        entry = null;
    }

    private void addToDirectory() throws IOException {
        long[] large = new long[3];
        int count = 0;
        for (long number : new long[] {entry.size, entry.compressedSize, headerOffset}) {
            if (number >= TOO_LARGE) {
                large[count++] = number;
            }
        }
        byte[] name = ZipHeaders.bytes(entry.name, charset);
        byte[] extra = ExtraFields.write(entry, Arrays.copyOf(large, count), false);
        byte[] remark = ZipHeaders.bytes(entry.comment, charset);
        ByteBuffer header = record(CENSIG, CENHDR + name.length + extra.length + remark.length)
                .putChar(version(count > 0));
        putStart(header, count > 0).putInt((int) entry.crc).putInt(narrowed(entry.compressedSize))
                .putInt(narrowed(entry.size));
        header.putChar((char) name.length).putChar((char) extra.length).putChar((char) remark.length);
        directory.write(header.position(CENOFF).putInt(narrowed(headerOffset)).put(name).put(extra).put(remark)
                .array());
    }

    @Override
    public void finish() throws IOException {
        closeEntry();
        if (isFinished) {
            return;
        }
        long start = written;
        directory.writeTo(out);
        written += directory.size();
        if (names.size() >= ZipEntry.MAX_LENGTH || start >= TOO_LARGE) {
            long end = written;
            ByteBuffer wide = record(ZipHeaders.END64_SIGNATURE, ZipHeaders.END64_LENGTH)
                    .putLong(ZipHeaders.END64_LENGTH - 12);
            wide.putChar(ZIP64_VERSION).putChar(ZIP64_VERSION).putLong(0);
            put(wide.putLong(names.size()).putLong(names.size()).putLong(directory.size()).putLong(start));
            put(record(ZipHeaders.LOCATOR_SIGNATURE, ZipHeaders.LOCATOR_LENGTH).putInt(0).putLong(end).putInt(1));
        }
        char count = (char) Math.min(names.size(), ZipEntry.MAX_LENGTH);
        ByteBuffer last = record(ENDSIG, ENDHDR + comment.length).putInt(0).putChar(count).putChar(count);
        put(last.putInt(directory.size()).putInt(narrowed(start)).putChar((char) comment.length).put(comment));
        isFinished = true;
    }
}
