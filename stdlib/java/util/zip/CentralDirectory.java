package java.util.zip;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mvm.io.OpenFile;

/** The list of entries at the end of an archive. */
final class CentralDirectory implements ZipConstants {
    private final OpenFile file;
    private final Charset charset;
    /** How many bytes come before the archive, such as a script that runs it. */
    private long prefixLength;
    final List<ZipEntry> entries = new ArrayList<>();
    final Map<String, ZipEntry> byName = new HashMap<>();
    String comment;

    CentralDirectory(OpenFile file, Charset charset) throws IOException {
        this.file = file;
        this.charset = charset;
        long length = file.length();
        if (length == 0) {
            throw new ZipException("zip file is empty");
        }
        long tailStart = Math.max(0, length - ENDHDR - ZipEntry.MAX_LENGTH);
        ByteBuffer tail = read(tailStart, length - tailStart);
        for (int at = tail.limit() - ENDHDR; at >= 0; at--) {
            if (tail.getInt(at) == ENDSIG && at + ENDHDR + tail.getChar(at + ENDCOM) <= tail.limit()
                    && readEnd(tail, at, tailStart + at)) {
                return;
            }
        }
        throw new ZipException("zip END header not found");
    }

    private ByteBuffer read(long position, long length) throws IOException {
        if (position < 0 || length < 0 || length > Integer.MAX_VALUE || position > file.length() - length) {
            throw new ZipException("invalid END header (bad central directory offset)");
        }
        byte[] bytes = new byte[(int) length];
        for (int total = 0; total < length;) {
            int count = file.read(bytes, total, bytes.length - total, position + total);
            if (count < 0) {
                throw new EOFException();
            }
            total += count;
        }
        return ZlibFilters.littleEndian(bytes);
    }

    /** Gives false if this only looks like the last record. */
    private boolean readEnd(ByteBuffer tail, int at, long position) throws IOException {
        long size = ZipHeaders.unsigned(tail.getInt(at + ENDSIZ));
        long offset = ZipHeaders.unsigned(tail.getInt(at + ENDOFF));
        long widePosition = position - ZipHeaders.LOCATOR_LENGTH - ZipHeaders.END64_LENGTH;
        ByteBuffer wide = widePosition < 0 ? null : read(widePosition, position - widePosition);
        if (wide != null && wide.getInt(0) == ZipHeaders.END64_SIGNATURE
                && wide.getInt(ZipHeaders.END64_LENGTH) == ZipHeaders.LOCATOR_SIGNATURE) {
            size = wide.getLong(40);
            offset = wide.getLong(48);
            position = widePosition;
        }
        int commentLength = tail.getChar(at + ENDCOM);
        boolean isLast = at + ENDHDR + commentLength == tail.limit();
        if (!isLast && (size < 4 || size > position || read(position - size, 4).getInt() != CENSIG)) {
            return false;
        }
        if (size > position) {
            throw new ZipException("invalid END header (bad central directory size)");
        }
        prefixLength = position - size - offset;
        if (prefixLength < 0) {
            throw new ZipException("invalid END header (bad central directory offset)");
        }
        comment = commentLength == 0 ? null : new String(tail.array(), at + ENDHDR, commentLength, charset);
        for (ByteBuffer rest = read(position - size, size); rest.hasRemaining();) {
            readEntry(rest);
        }
        return true;
    }

    private static void check(boolean holds, String fault) throws ZipException {
        if (!holds) {
            throw new ZipException("invalid CEN header (" + fault + ")");
        }
    }

    private void readEntry(ByteBuffer rest) throws ZipException {
        int start = rest.position();
        check(rest.remaining() >= CENHDR, "bad header size");
        check(rest.getInt(start) == CENSIG, "bad signature");
        int nameStart = start + CENHDR;
        int extraStart = nameStart + rest.getChar(start + CENNAM);
        int commentStart = extraStart + rest.getChar(start + CENEXT);
        int end = commentStart + rest.getChar(start + CENCOM);
        check(end <= rest.limit(), "bad header size");
        ZipEntry entry = new ZipEntry("");
        ZipHeaders.read(rest.position(start + CENFLG), entry);
        check((entry.flags & ZipHeaders.ENCRYPTED) == 0, "encrypted entry");
        check(entry.method == ZipEntry.STORED || entry.method == ZipEntry.DEFLATED,
                "bad compression method: " + entry.method);
        try {
            entry.name = ZipHeaders.text(rest.array(), nameStart, extraStart - nameStart, entry.flags, charset);
            entry.comment = end == commentStart ? null
                    : ZipHeaders.text(rest.array(), commentStart, end - commentStart, entry.flags, charset);
        } catch (IllegalArgumentException e) {
            check(false, "bad entry name or comment");
        }
        entry.headerOffset = ZipHeaders.unsigned(rest.getInt(start + CENOFF));
        if (commentStart > extraStart) {
            ExtraFields.read(entry, Arrays.copyOfRange(rest.array(), extraStart, commentStart), true);
        }
        check(entry.size >= 0 && entry.compressedSize >= 0 && entry.headerOffset >= 0, "negative size or offset");
        entries.add(entry);
        byName.put(entry.name, entry);
        rest.position(end);
    }

    long dataOffset(ZipEntry entry) throws IOException {
        long position = prefixLength + entry.headerOffset;
        ByteBuffer header = position > file.length() - LOCHDR ? null : read(position, LOCHDR);
        if (header == null || header.getInt() != LOCSIG) {
            throw new ZipException("ZipFile invalid LOC header (bad signature)");
        }
        return position + LOCHDR + header.getChar(LOCNAM) + header.getChar(LOCEXT);
    }
}
