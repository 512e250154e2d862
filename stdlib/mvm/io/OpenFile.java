package mvm.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import mvm.Disk;
import mvm.Ranges;

/** A file or pipe of the system, which is closed at the latest when this object is collected. */
public class OpenFile {
    // The bits of a mode.
    public static final int WRITE = 1;
    public static final int CREATE = 2;
    public static final int TRUNCATE = 4;
    public static final int APPEND = 8;
    public static final int CREATE_NEW = 16;
    public static final int READ = 32;
    public static final int NO_FOLLOW = 64;
    public static final int SYNC = 128;
    public static final int SYNC_DATA = 256;
    /** Even a directory. */
    public static final int ANY_KIND = 512;

    /** In place of a position: the file's own, which then moves on. */
    public static final long CURRENT = -1;

    // The kinds of lock.
    public static final int UNLOCKED = 0;
    public static final int SHARED = 1;
    public static final int EXCLUSIVE = 2;

    boolean isOpen;

    /** Null on failure. */
    public static OpenFile open(String path, int mode, int permissions) {
        OpenFile file = new OpenFile();
        file.isOpen = open(file, path, mode, permissions);
        if (!file.isOpen && Disk.failedWith("EMFILE")) {
            // Files that the program has dropped may be holding the descriptors.
            System.gc();
            file.isOpen = open(file, path, mode, permissions);
        }
        return file.isOpen ? file : null;
    }

    /** Fails in the way of {@code java.io}. */
    public static OpenFile openOrThrow(String path, int mode) throws FileNotFoundException {
        if (path.indexOf(0) >= 0) {
            throw new FileNotFoundException("Invalid file path");
        }
        String tidy = Disk.tidy(path);
        OpenFile file = open(tidy, mode, Disk.FILE_PERMISSIONS);
        if (file == null) {
            throw new FileNotFoundException(tidy + " (" + Disk.lastError() + ")");
        }
        return file;
    }

    /** The reading end and the writing end. */
    public static OpenFile[] pipe() throws IOException {
        OpenFile[] ends = {new OpenFile(), new OpenFile()};
        Disk.check(pipe(ends[0], ends[1]));
        ends[0].isOpen = true;
        ends[1].isOpen = true;
        return ends;
    }

    /** The process's own stream 0, 1 or 2, for a child to inherit. */
    public static OpenFile inherited(int stream) throws IOException {
        OpenFile copy = new OpenFile();
        copy.isOpen = duplicateStandard(copy, stream);
        Disk.check(copy.isOpen);
        return copy;
    }

    private static long checked(long result) throws IOException {
        Disk.check(result >= 0);
        return result;
    }

    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1, CURRENT) < 0 ? -1 : one[0] & 0xff;
    }

    /** Gives -1 at the end. */
    public int read(byte[] bytes, int offset, int length, long position) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        if (length == 0) {
            return 0;
        }
        int count = (int) checked(read(this, bytes, offset, length, position));
        return count == 0 ? -1 : count;
    }

    public void write(byte[] bytes, int offset, int length, long position) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        Disk.check(length == 0 || write(this, bytes, offset, length, position));
    }

    public int available() throws IOException {
        return (int) Math.min(Integer.MAX_VALUE, checked(available(this)));
    }

    /** False for a pipe or a terminal. */
    public final boolean canSeek() {
        return seek(this, CURRENT) >= 0;
    }

    public final long position() throws IOException {
        return checked(seek(this, CURRENT));
    }

    public final void seek(long position) throws IOException {
        checked(seek(this, position));
    }

    public final FileStatus status() throws IOException {
        long[] elements = status(this);
        Disk.check(elements != null);
        return new FileStatus(elements);
    }

    public final long length() throws IOException {
        return status().get(FileStatus.SIZE);
    }

    /** A position past the new end moves back to it. */
    public final void setLength(long length) throws IOException {
        Disk.check(setLength(this, length));
        if (position() > length) {
            seek(length);
        }
    }

    public void sync(boolean withStatus) throws IOException {
        Disk.check(sync(this, withStatus));
    }

    /** A size of 0 reaches to any end. Gives false if another process has the range. */
    public final boolean lock(long position, long size, int kind, boolean wait) throws IOException {
        boolean isLocked = lock(this, position, size, kind, wait);
        Disk.check(isLocked || Disk.failedWith("EAGAIN") || Disk.failedWith("EACCES"));
        return isLocked;
    }

    /** The same file, which stays open when this is closed. */
    public final OpenFile duplicate() throws IOException {
        OpenFile copy = new OpenFile();
        copy.isOpen = duplicate(this, copy);
        Disk.check(copy.isOpen);
        return copy;
    }

    public final void close() throws IOException {
        boolean wasOpen = isOpen;
        isOpen = false;
        Disk.check(!wasOpen || close(this));
    }

    @Native("descriptor.open")
    private static native boolean open(Object owner, String path, int mode, int permissions);

    @Native("descriptor.duplicate")
    private static native boolean duplicate(Object owner, Object newOwner);

    @Native("descriptor.duplicate_standard")
    private static native boolean duplicateStandard(Object owner, int stream);

    @Native("descriptor.pipe")
    private static native boolean pipe(Object readingOwner, Object writingOwner);

    @Native("descriptor.read")
    private static native int read(Object owner, byte[] bytes, int offset, int length, long position);

    @Native("descriptor.write")
    private static native boolean write(Object owner, byte[] bytes, int offset, int length, long position);

    @Native("descriptor.available")
    private static native long available(Object owner);

    @Native("descriptor.seek")
    private static native long seek(Object owner, long position);

    @Native("descriptor.status")
    private static native long[] status(Object owner);

    @Native("descriptor.set_length")
    private static native boolean setLength(Object owner, long length);

    @Native("descriptor.sync")
    private static native boolean sync(Object owner, boolean withStatus);

    @Native("descriptor.lock")
    private static native boolean lock(Object owner, long position, long size, int kind, boolean wait);

    @Native("descriptor.close")
    private static native boolean close(Object owner);
}
