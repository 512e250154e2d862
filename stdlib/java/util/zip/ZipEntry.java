package java.util.zip;

import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Objects;
import mvm.Machine;

/** The name, sizes and times of a file in an archive. */
public class ZipEntry implements ZipConstants, Cloneable {
    public static final int STORED = 0;
    public static final int DEFLATED = 8;

    static final int UNKNOWN = -1;
    static final int MAX_LENGTH = 0xffff;
    private static final int FIRST_YEAR = 1980;
    private static final int LAST_YEAR = 2099;

    String name;
    String comment;
    byte[] extra;
    int method = UNKNOWN;
    int flags;
    long crc = UNKNOWN;
    long size = UNKNOWN;
    long compressedSize = UNKNOWN;
    /** A size that was only read from an archive need not hold when the data is compressed again. */
    boolean isCompressedSizeSet;
    long headerOffset;
    /** The local date and time in the form of MS-DOS, which counts pairs of seconds. */
    long dosTime = UNKNOWN;
    private int millisAfterDosTime;
    FileTime modified;
    FileTime accessed;
    FileTime created;

    public ZipEntry(String name) {
        if (name.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("entry name too long");
        }
        this.name = name;
    }

    public ZipEntry(ZipEntry other) {
        name = other.name;
        comment = other.comment;
        extra = other.extra;
        method = other.method;
        flags = other.flags;
        crc = other.crc;
        size = other.size;
        compressedSize = other.compressedSize;
        isCompressedSizeSet = other.isCompressedSizeSet;
        headerOffset = other.headerOffset;
        dosTime = other.dosTime;
        millisAfterDosTime = other.millisAfterDosTime;
        modified = other.modified;
        accessed = other.accessed;
        created = other.created;
    }

    public String getName() {
        return name;
    }

    public boolean isDirectory() {
        return name.endsWith("/");
    }

    private static LocalDateTime localTime(long millis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneId.systemDefault());
    }

    /** Gives false if the time is outside the years that the form can hold. */
    private boolean setDosTime(LocalDateTime time) {
        int year = time.getYear();
        boolean fits = year >= FIRST_YEAR && year <= FIRST_YEAR + 127;
        LocalDateTime held = fits ? time : LocalDateTime.of(FIRST_YEAR, 1, 1, 0, 0);
        long date = held.getYear() - FIRST_YEAR << 9 | held.getMonthValue() << 5 | held.getDayOfMonth();
        dosTime = date << 16 | held.getHour() << 11 | held.getMinute() << 5 | held.getSecond() / 2;
        millisAfterDosTime = held.getSecond() % 2 * 1000 + held.getNano() / 1_000_000;
        return fits;
    }

    public void setTime(long millis) {
        LocalDateTime time = localTime(millis);
        modified = setDosTime(time) && time.getYear() <= LAST_YEAR ? null : FileTime.fromMillis(millis);
    }

    public void setTimeLocal(LocalDateTime time) {
        modified = setDosTime(time) ? null : FileTime.from(time.atZone(ZoneId.systemDefault()).toInstant());
    }

    public long getTime() {
        if (modified != null) {
            return modified.toMillis();
        }
        return dosTime == UNKNOWN ? UNKNOWN : getTimeLocal().atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
    }

    /** Fields that are out of range, such as the month 0 of some archivers, carry over. */
    public LocalDateTime getTimeLocal() {
        if (modified != null) {
            return LocalDateTime.ofInstant(modified.toInstant(), ZoneId.systemDefault());
        }
        if (dosTime == UNKNOWN) {
            return null;
        }
        LocalDateTime day = LocalDateTime.of(FIRST_YEAR + (int) (dosTime >> 25), 1, 1, 0, 0)
                .plusMonths((dosTime >> 21 & 15) - 1).plusDays((dosTime >> 16 & 31) - 1);
        long seconds = 3600 * (dosTime >> 11 & 31) + 60 * (dosTime >> 5 & 63) + 2 * (dosTime & 31);
        return day.plusSeconds(seconds).plusNanos(millisAfterDosTime * 1_000_000L);
    }

    public FileTime getLastModifiedTime() {
        return modified != null || dosTime == UNKNOWN ? modified : FileTime.fromMillis(getTime());
    }

    public ZipEntry setLastModifiedTime(FileTime time) {
        setDosTime(localTime(time.toMillis()));
        modified = time;
        return this;
    }

    public FileTime getLastAccessTime() {
        return accessed;
    }

    public ZipEntry setLastAccessTime(FileTime time) {
        accessed = Objects.requireNonNull(time, "lastAccessTime");
        return this;
    }

    public FileTime getCreationTime() {
        return created;
    }

    public ZipEntry setCreationTime(FileTime time) {
        created = Objects.requireNonNull(time, "creationTime");
        return this;
    }

    public long getSize() {
        return size;
    }

    public void setSize(long size) {
        if (size < 0) {
            throw new IllegalArgumentException("invalid entry size");
        }
        this.size = size;
    }

    public long getCompressedSize() {
        return compressedSize;
    }

    public void setCompressedSize(long size) {
        compressedSize = size;
        isCompressedSizeSet = true;
    }

    public long getCrc() {
        return crc;
    }

    public void setCrc(long crc) {
        if (crc >>> 32 != 0) {
            throw new IllegalArgumentException("invalid entry crc-32");
        }
        this.crc = crc;
    }

    public int getMethod() {
        return method;
    }

    public void setMethod(int method) {
        if (method != STORED && method != DEFLATED) {
            throw new IllegalArgumentException("invalid compression method");
        }
        this.method = method;
    }

    public byte[] getExtra() {
        return extra;
    }

    public void setExtra(byte[] extra) {
        if (extra != null && extra.length > MAX_LENGTH) {
            throw new IllegalArgumentException("invalid extra field length");
        }
        ExtraFields.read(this, extra, false);
    }

    public String getComment() {
        return comment;
    }

    public void setComment(String comment) {
        this.comment = comment;
    }

    @Override
    public Object clone() {
        ZipEntry copy = (ZipEntry) Machine.copy(this);
        copy.extra = extra == null ? null : extra.clone();
        return copy;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return getName();
    }
}
