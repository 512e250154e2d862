package mvm;

import java.io.FileNotFoundException;
import java.io.IOException;

/** The natives for files. One that fails gives -1, false or null, and {@link #lastError} then says why. */
public final class Disk {
    // The bits of a mode.
    public static final int READ = 0;
    public static final int WRITE = 1;
    public static final int CREATE = 2;
    public static final int TRUNCATE = 4;
    public static final int APPEND = 8;
    public static final int CREATE_NEW = 16;

    // The elements of a status.
    public static final int IS_FILE = 0;
    public static final int IS_DIRECTORY = 1;
    public static final int IS_WRITABLE = 2;
    public static final int SIZE = 3;
    public static final int MODIFIED = 4;

    public static final int NO_HANDLE = -1;

    private Disk() {}

    public static int openOrThrow(String path, int mode) throws FileNotFoundException {
        int handle = open(path, mode);
        if (handle < 0) {
            throw new FileNotFoundException(path + " (" + lastError() + ")");
        }
        return handle;
    }

    public static void check(boolean succeeded) throws IOException {
        if (!succeeded) {
            throw new IOException(lastError());
        }
    }

    /** One element of a file's status, or 0 if there is no such file. */
    public static long attribute(String path, int index) {
        long[] status = status(path);
        return status == null ? 0 : status[index];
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

    @Native("host.property")
    public static native String hostProperty(String name);

    @Native("file.open")
    public static native int open(String path, int mode);

    /** Gives 0 at the end. */
    @Native("file.read")
    public static native int read(int handle, byte[] bytes, int offset, int length);

    @Native("file.write")
    public static native boolean write(int handle, byte[] bytes, int offset, int length);

    @Native("file.remaining")
    public static native long remaining(int handle);

    @Native("file.close")
    public static native void close(int handle);

    @Native("file.status")
    public static native long[] status(String path);

    @Native("file.list")
    public static native String[] list(String path);

    @Native("file.real_path")
    public static native String realPath(String path);

    @Native("file.delete")
    public static native boolean delete(String path);

    @Native("file.make_directory")
    public static native boolean makeDirectory(String path);

    @Native("file.rename")
    public static native boolean rename(String from, String to);

    @Native("file.last_error")
    public static native String lastError();
}
