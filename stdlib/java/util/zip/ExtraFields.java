package java.util.zip;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** The tagged blocks after an entry's name, which hold exact times, and numbers too large for its header. */
final class ExtraFields {
    /** What a header has in place of a number that is in the zip64 block. */
    static final long TOO_LARGE = 0xffffffffL;

    static final int ZIP64 = 0x0001;
    private static final int WINDOWS_TIMES = 0x000a;
    private static final int UNIX_TIMES = 0x5455;
    private static final long NO_WINDOWS_TIME = Long.MIN_VALUE;
    private static final long MICROS_FROM_1601_TO_1970 = 11_644_473_600_000_000L;

    private ExtraFields() {}

    /** The content of the block with that tag, or null. */
    static ByteBuffer find(byte[] extra, int tag) {
        ByteBuffer rest = ZlibFilters.littleEndian(extra == null ? new byte[0] : extra);
        for (ByteBuffer block; (block = nextBlock(rest)) != null;) {
            if (block.getChar(0) == tag) {
                return block;
            }
        }
        return null;
    }

    /** With its tag and length before its position. */
    private static ByteBuffer nextBlock(ByteBuffer rest) {
        int length = rest.remaining() < 4 ? Integer.MAX_VALUE : 4 + rest.getChar(rest.position() + 2);
        return length > rest.remaining() ? null
                : rest.slice(rest.take(length), length).order(ByteOrder.LITTLE_ENDIAN).position(4);
    }

    static void read(ZipEntry entry, byte[] extra, boolean withSizes) {
        entry.extra = extra;
        ByteBuffer large = withSizes ? find(extra, ZIP64) : null;
        entry.size = widened(entry.size, large);
        entry.compressedSize = widened(entry.compressedSize, large);
        entry.headerOffset = widened(entry.headerOffset, large);
        ByteBuffer windows = find(extra, WINDOWS_TIMES);
        if (windows != null && windows.remaining() >= 32 && windows.getChar(8) == 1) {
            entry.modified = fromWindows(windows.getLong(12), entry.modified);
            entry.accessed = fromWindows(windows.getLong(20), entry.accessed);
            entry.created = fromWindows(windows.getLong(28), entry.created);
        }
        ByteBuffer unix = find(extra, UNIX_TIMES);
        int present = unix != null && unix.hasRemaining() ? unix.get() : 0;
        entry.modified = fromUnix((present & 1) != 0, unix, entry.modified);
        entry.accessed = fromUnix((present & 2) != 0, unix, entry.accessed);
        entry.created = fromUnix((present & 4) != 0, unix, entry.created);
    }

    private static long widened(long number, ByteBuffer large) {
        return number == TOO_LARGE && large != null && large.remaining() >= 8 ? large.getLong() : number;
    }

    private static FileTime fromWindows(long ticks, FileTime otherwise) {
        return ticks == NO_WINDOWS_TIME ? otherwise
                : FileTime.from(ticks / 10 - MICROS_FROM_1601_TO_1970, TimeUnit.MICROSECONDS);
    }

    private static FileTime fromUnix(boolean isPresent, ByteBuffer block, FileTime otherwise) {
        return isPresent && block.remaining() >= 4 ? FileTime.from(block.getInt(), TimeUnit.SECONDS) : otherwise;
    }

    /** The blocks for a header: {@code large} numbers, the entry's times, and then its own other blocks. */
    static byte[] write(ZipEntry entry, long[] large, boolean isLocal) throws ZipException {
        ByteBuffer own = ZlibFilters.littleEndian(entry.extra == null ? new byte[0] : entry.extra);
        ByteBuffer out = ZlibFilters.littleEndian(new byte[64 + own.remaining()]);
        if (large.length > 0) {
            out.putChar((char) ZIP64).putChar((char) (8 * large.length));
        }
        for (long number : large) {
            out.putLong(number);
        }
        writeTimes(out, new FileTime[] {entry.modified, entry.accessed, entry.created}, isLocal);
        for (ByteBuffer block; (block = nextBlock(own)) != null;) {
            int tag = block.getChar(0);
            if (tag != ZIP64 && tag != UNIX_TIMES && tag != WINDOWS_TIMES) {
                out.put(block.rewind());
            }
        }
        if (out.put(own).position() > ZipEntry.MAX_LENGTH) {
            throw new ZipException("invalid extra field length");
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void writeTimes(ByteBuffer out, FileTime[] times, boolean isLocal) {
        int present = 0;
        boolean fitsUnix = true;
        for (int i = 0; i < times.length; i++) {
            present |= times[i] == null ? 0 : 1 << i;
            fitsUnix &= times[i] == null || times[i].seconds() == (int) times[i].seconds();
        }
        // The central directory has only the time of modification.
        int written = isLocal ? present : present & 1;
        if (!fitsUnix) {
            out.putChar((char) WINDOWS_TIMES).putChar((char) 32).putInt(0).putChar((char) 1).putChar((char) 24);
            for (FileTime time : times) {
                out.putLong(time == null ? NO_WINDOWS_TIME
                        : 10 * (time.to(TimeUnit.MICROSECONDS) + MICROS_FROM_1601_TO_1970));
            }
        } else if (present != 0) {
            out.putChar((char) UNIX_TIMES).putChar((char) (1 + 4 * Integer.bitCount(written))).put((byte) present);
            for (int i = 0; i < times.length; i++) {
                if ((written & 1 << i) != 0) {
                    out.putInt((int) times[i].seconds());
                }
            }
        }
    }
}
