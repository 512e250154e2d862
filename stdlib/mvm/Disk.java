package mvm;

import java.io.IOException;

/** The natives for paths. One that fails gives -1, false or null, and {@link #lastError} then says why. */
public final class Disk {
    // The bits of an access check, and of each third of a file's permissions.
    public static final int EXISTS = 0;
    public static final int EXECUTABLE = 1;
    public static final int WRITABLE = 2;
    public static final int READABLE = 4;

    // The permissions of new files and directories, before the umask.
    public static final int FILE_PERMISSIONS = 0666;
    public static final int DIRECTORY_PERMISSIONS = 0777;

    // The elements of a device's space.
    public static final int TOTAL_SPACE = 0;
    public static final int FREE_SPACE = 1;
    public static final int USABLE_SPACE = 2;
    public static final int BLOCK_SIZE = 3;
    public static final int IS_READ_ONLY = 4;

    /** For an owner, or the nanoseconds of a time, that is to stay as it is. */
    public static final int UNCHANGED = -1;

    private Disk() {}

    public static void check(boolean succeeded) throws IOException {
        if (!succeeded) {
            throw new IOException(lastError());
        }
    }

    /** Whether the last error is the one that C knows by that name, such as {@code ENOENT}. */
    public static boolean failedWith(String name) {
        return lastErrorName().equals(name);
    }

    /** A path without doubled slashes, or one at its end. */
    public static String tidy(String path) {
        while (path.contains("//")) {
            path = path.replace("//", "/");
        }
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    /** Null if the path has only one name, or none. */
    public static String parent(String path) {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.length() == 1 ? null : path.substring(0, Math.max(1, slash));
    }

    public static String absolute(String path) {
        return path.startsWith("/") ? path : tidy(hostProperty("directory") + "/" + path);
    }

    /** A name for a temporary file, which others cannot guess. */
    public static String randomName(String prefix, String suffix) {
        return prefix + Machine.digits(randomBits() >>> 1, 10) + suffix;
    }

    @Native("host.property")
    public static native String hostProperty(String name);

    /** The elements are those of {@link mvm.io.FileStatus}. */
    @Native("path.status")
    public static native long[] status(String path, boolean followLinks);

    @Native("path.allows")
    public static native boolean allows(String path, int access);

    @Native("path.set_permissions")
    public static native boolean setPermissions(String path, int permissions);

    @Native("path.set_owner")
    public static native boolean setOwner(String path, int user, int group, boolean followLinks);

    /** Takes the seconds and nanoseconds of the last access, and those of the last modification. */
    @Native("path.set_times")
    public static native boolean setTimes(String path, long[] times, boolean followLinks);

    @Native("path.make_directory")
    public static native boolean makeDirectory(String path, int permissions);

    @Native("path.make_link")
    public static native boolean makeLink(String link, String target, boolean symbolic);

    @Native("path.read_link")
    public static native String readLink(String path);

    @Native("path.space")
    public static native long[] space(String path);

    @Native("path.random_bits")
    private static native long randomBits();

    @Native("account.name")
    public static native String accountName(int id, boolean isGroup);

    @Native("account.id")
    public static native long accountId(String name, boolean isGroup);

    @Native("file.list")
    public static native String[] list(String path);

    @Native("file.real_path")
    public static native String realPath(String path);

    @Native("file.delete")
    public static native boolean delete(String path);

    @Native("file.rename")
    public static native boolean rename(String from, String to);

    @Native("file.last_error")
    public static native String lastError();

    @Native("file.last_error_name")
    public static native String lastErrorName();
}
