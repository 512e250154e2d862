package mvm.io;

import mvm.Disk;

/** What the system records about a file. */
public final class FileStatus {
    // The elements. A time has two: its seconds and its nanoseconds.
    public static final int MODE = 0;
    public static final int SIZE = 1;
    public static final int DEVICE = 2;
    public static final int INODE = 3;
    public static final int LINKS = 4;
    public static final int USER = 5;
    public static final int GROUP = 6;
    public static final int SPECIAL_DEVICE = 7;
    public static final int ACCESSED = 8;
    public static final int MODIFIED = 10;
    public static final int CHANGED = 12;
    public static final int CREATED = 14;

    private static final int KIND = 0170000;
    private static final int REGULAR = 0100000;
    private static final int DIRECTORY = 0040000;
    private static final int LINK = 0120000;

    private final long[] elements;

    FileStatus(long[] elements) {
        this.elements = elements;
    }

    /** Null on failure. */
    public static FileStatus of(String path, boolean followLinks) {
        long[] elements = Disk.status(path, followLinks);
        return elements == null ? null : new FileStatus(elements);
    }

    public long get(int element) {
        return elements[element];
    }

    public boolean isRegular() {
        return (elements[MODE] & KIND) == REGULAR;
    }

    public boolean isDirectory() {
        return (elements[MODE] & KIND) == DIRECTORY;
    }

    public boolean isLink() {
        return (elements[MODE] & KIND) == LINK;
    }

    public int permissions() {
        return (int) elements[MODE] & ~KIND;
    }

    public long millis(int time) {
        return 1000 * elements[time] + elements[time + 1] / 1_000_000;
    }

    public boolean isSameFile(FileStatus other) {
        return elements[DEVICE] == other.elements[DEVICE] && elements[INODE] == other.elements[INODE];
    }
}
