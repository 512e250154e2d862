package java.io;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import mvm.Disk;
import mvm.Launcher;
import mvm.SystemProperties;
import mvm.Text;
import mvm.io.FileStatus;
import mvm.io.OpenFile;

/** The name of a file or directory. */
public class File implements Serializable, Comparable<File> {
    public static final char separatorChar = '/';
    public static final String separator = "/";
    public static final char pathSeparatorChar = ':';
    public static final String pathSeparator = ":";

    private static final int MAX_NAME_LENGTH = 255;
    private static final int OWNER = 0100;
    private static final int EVERYONE = 0111;

    private final String path;

    public File(String path) {
        this.path = Disk.tidy(path);
    }

    public File(String parent, String child) {
        this(parent == null ? child : parent.concat("/").concat(child));
    }

    public File(File parent, String child) {
        this(parent == null ? null : parent.path, child);
    }

    public File(URI uri) {
        this(uri.localPath());
    }

    public static File[] listRoots() {
        return new File[] {new File("/")};
    }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(prefix, suffix, null);
    }

    public static File createTempFile(String prefix, String suffix, File directory) throws IOException {
        if (prefix.length() < 3) {
            throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short: length must be at least 3");
        }
        File parent = directory != null ? directory : new File(SystemProperties.temporaryDirectory());
        String start = new File(prefix).getName();
        while (true) {
            String name = Disk.randomName(start, suffix == null ? ".tmp" : suffix);
            int excess = Math.min(name.length() - MAX_NAME_LENGTH, start.length() - 3);
            name = excess > 0 ? start.substring(0, start.length() - excess) + name.substring(start.length()) : name;
            if (name.contains("/") || name.indexOf(0) >= 0) {
                throw new IOException("Unable to create temporary file, " + name);
            }
            File file = new File(parent, name);
            if (file.createNewFile()) {
                return file;
            }
        }
    }

    public String getPath() {
        return path;
    }

    public String getName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public String getParent() {
        return Disk.parent(path);
    }

    public File getParentFile() {
        return getParent() == null ? null : new File(getParent());
    }

    public boolean isAbsolute() {
        return path.startsWith("/");
    }

    public String getAbsolutePath() {
        return Disk.absolute(path);
    }

    public File getAbsoluteFile() {
        return new File(getAbsolutePath());
    }

    /** Follows the links in as much of the path as exists. */
    public String getCanonicalPath() throws IOException {
        checkValid();
        String absolute = Disk.absolute(path);
        String existing = absolute;
        String real;
        while ((real = Disk.realPath(existing)) == null) {
            Disk.check(Disk.failedWith("ENOENT") || Disk.failedWith("ENOTDIR") || Disk.failedWith("EACCES"));
            existing = Disk.parent(existing);
        }
        for (String name : Text.split(absolute.substring(existing.length()), '/')) {
            if (name.equals("..")) {
                real = real.equals("/") ? real : Disk.parent(real);
            } else if (!name.equals(".")) {
                real = Disk.tidy(real + "/" + name);
            }
        }
        return real;
    }

    private void checkValid() throws IOException {
        if (path.indexOf(0) >= 0) {
            throw new IOException("Invalid file path");
        }
    }

    public File getCanonicalFile() throws IOException {
        return new File(getCanonicalPath());
    }

    public Path toPath() {
        return Path.of(path);
    }

    private String slashed() {
        String absolute = getAbsolutePath();
        return isDirectory() && !absolute.endsWith("/") ? absolute + "/" : absolute;
    }

    public URI toURI() {
        try {
            return new URI("file", null, slashed(), null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Deprecated
    public URL toURL() throws MalformedURLException {
        if (path.indexOf(0) >= 0) {
            throw new MalformedURLException("Invalid file path");
        }
        return new URL("file", "", slashed());
    }

    public boolean exists() {
        return Disk.status(path, true) != null;
    }

    public boolean isFile() {
        FileStatus status = FileStatus.of(path, true);
        return status != null && status.isRegular();
    }

    public boolean isDirectory() {
        FileStatus status = FileStatus.of(path, true);
        return status != null && status.isDirectory();
    }

    public boolean isHidden() {
        return getName().startsWith(".") && path.indexOf(0) < 0;
    }

    public boolean canRead() {
        return Disk.allows(path, Disk.READABLE);
    }

    public boolean canWrite() {
        return Disk.allows(path, Disk.WRITABLE);
    }

    public boolean canExecute() {
        return Disk.allows(path, Disk.EXECUTABLE);
    }

    public long length() {
        FileStatus status = FileStatus.of(path, true);
        return status == null ? 0 : status.get(FileStatus.SIZE);
    }

    public long lastModified() {
        FileStatus status = FileStatus.of(path, true);
        return status == null ? 0 : status.millis(FileStatus.MODIFIED);
    }

    public boolean setLastModified(long millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("Negative time");
        }
        return Disk.setTimes(path, new long[] {0, Disk.UNCHANGED, millis / 1000, millis % 1000 * 1_000_000}, true);
    }

    private boolean permit(int access, boolean allowed, boolean ownerOnly) {
        FileStatus status = FileStatus.of(path, true);
        int bits = access * (ownerOnly ? OWNER : EVERYONE);
        return status != null && Disk.setPermissions(path, status.permissions() & ~bits | (allowed ? bits : 0));
    }

    public boolean setReadOnly() {
        return permit(Disk.WRITABLE, false, false);
    }

    public boolean setReadable(boolean allowed) {
        return setReadable(allowed, true);
    }

    public boolean setReadable(boolean allowed, boolean ownerOnly) {
        return permit(Disk.READABLE, allowed, ownerOnly);
    }

    public boolean setWritable(boolean allowed) {
        return setWritable(allowed, true);
    }

    public boolean setWritable(boolean allowed, boolean ownerOnly) {
        return permit(Disk.WRITABLE, allowed, ownerOnly);
    }

    public boolean setExecutable(boolean allowed) {
        return setExecutable(allowed, true);
    }

    public boolean setExecutable(boolean allowed, boolean ownerOnly) {
        return permit(Disk.EXECUTABLE, allowed, ownerOnly);
    }

    private long space(int kind) {
        long[] space = Disk.space(path);
        return space == null ? 0 : space[kind];
    }

    public long getTotalSpace() {
        return space(Disk.TOTAL_SPACE);
    }

    public long getFreeSpace() {
        return space(Disk.FREE_SPACE);
    }

    public long getUsableSpace() {
        return space(Disk.USABLE_SPACE);
    }

    public boolean createNewFile() throws IOException {
        checkValid();
        OpenFile file = OpenFile.open(path, OpenFile.WRITE | OpenFile.CREATE_NEW, Disk.FILE_PERMISSIONS);
        if (file == null) {
            Disk.check(Disk.failedWith("EEXIST"));
            return false;
        }
        file.close();
        return true;
    }

    public boolean delete() {
        return Disk.delete(path);
    }

    public void deleteOnExit() {
        new Launcher.LastAction() {
            @Override
            protected void perform() {
                Disk.delete(path);
            }

            @Override
            protected boolean isCleanup() {
                return true;
            }
        }.schedule();
    }

    public boolean mkdir() {
        return Disk.makeDirectory(path, Disk.DIRECTORY_PERMISSIONS);
    }

    public boolean mkdirs() {
        if (exists()) {
            return false;
        }
        if (mkdir()) {
            return true;
        }
        try {
            File canonical = getCanonicalFile();
            File parent = canonical.getParentFile();
            return parent != null && (parent.mkdirs() || parent.exists()) && canonical.mkdir();
        } catch (IOException e) {
            return false;
        }
    }

    public boolean renameTo(File target) {
        return Disk.rename(path, target.path);
    }

    public String[] list() {
        return Disk.list(path);
    }

    public String[] list(FilenameFilter filter) {
        String[] names = Disk.list(path);
        if (names == null || filter == null) {
            return names;
        }
        ArrayList<String> chosen = new ArrayList<>();
        for (String name : names) {
            if (filter.accept(this, name)) {
                chosen.add(name);
            }
        }
        return chosen.toArray(new String[0]);
    }

    public File[] listFiles() {
        return children(Disk.list(path));
    }

    public File[] listFiles(FilenameFilter filter) {
        return children(list(filter));
    }

    public File[] listFiles(FileFilter filter) {
        return children(list((directory, name) -> filter == null || filter.accept(new File(directory, name))));
    }

    private File[] children(String[] names) {
        if (names == null) {
            return null;
        }
        File[] files = new File[names.length];
        for (int i = 0; i < files.length; i++) {
            files[i] = new File(this, names[i]);
        }
        return files;
    }

    @Override
    public int compareTo(File other) {
        return getPath().compareTo(other.getPath());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof File file && getPath().equals(file.getPath());
    }

    @Override
    public int hashCode() {
        return getPath().hashCode() ^ 1234321;
    }

    @Override
    public String toString() {
        return getPath();
    }
}
