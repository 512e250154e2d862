package java.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import mvm.Disk;
import mvm.Launcher;

/** The name of a file or directory. */
public class File implements Serializable, Comparable<File> {
    public static final char separatorChar = '/';
    public static final String separator = "/";
    public static final char pathSeparatorChar = ':';
    public static final String pathSeparator = ":";

    private final String path;

    public File(String path) {
        this.path = Disk.tidy(path);
    }

    public File(String parent, String child) {
        this(parent == null ? child : parent + "/" + child);
    }

    public File(File parent, String child) {
        this(parent == null ? null : parent.path, child);
    }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        return Files.createTempFile(prefix, suffix).toFile();
    }

    public static File createTempFile(String prefix, String suffix, File directory) throws IOException {
        return directory == null ? createTempFile(prefix, suffix)
                : Files.createTempFile(directory.toPath(), prefix, suffix).toFile();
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

    public String getCanonicalPath() throws IOException {
        String real = Disk.realPath(path);
        return real != null ? real : toPath().toAbsolutePath().normalize().toString();
    }

    public File getCanonicalFile() throws IOException {
        return new File(getCanonicalPath());
    }

    public Path toPath() {
        return Path.of(path);
    }

    public boolean exists() {
        return Disk.status(path) != null;
    }

    public boolean isFile() {
        return Disk.attribute(path, Disk.IS_FILE) != 0;
    }

    public boolean isDirectory() {
        return Disk.attribute(path, Disk.IS_DIRECTORY) != 0;
    }

    public boolean isHidden() {
        return getName().startsWith(".");
    }

    public boolean canRead() {
        return isDirectory() ? list() != null : opens(Disk.READ);
    }

    public boolean canWrite() {
        return Disk.attribute(path, Disk.IS_WRITABLE) != 0;
    }

    public long length() {
        return Disk.attribute(path, Disk.SIZE);
    }

    public long lastModified() {
        return Disk.attribute(path, Disk.MODIFIED);
    }

    private boolean opens(int mode) {
        int handle = Disk.open(path, mode);
        Disk.close(handle);
        return handle >= 0;
    }

    public boolean createNewFile() throws IOException {
        if (exists()) {
            return false;
        }
        Disk.check(opens(Disk.WRITE | Disk.CREATE_NEW));
        return true;
    }

    public boolean delete() {
        return Disk.delete(path);
    }

    public void deleteOnExit() {
        new Launcher.LastAction() {
            @Override
            protected void perform() {
                delete();
            }

            @Override
            protected boolean isCleanup() {
                return true;
            }
        }.schedule();
    }

    public boolean mkdir() {
        return Disk.makeDirectory(path);
    }

    public boolean mkdirs() {
        if (!exists() && getParent() != null) {
            getParentFile().mkdirs();
        }
        return mkdir();
    }

    public boolean renameTo(File target) {
        return Disk.rename(path, target.path);
    }

    public String[] list() {
        return Disk.list(path);
    }

    public String[] list(FilenameFilter filter) {
        String[] names = list();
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
        return children(list());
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
        return path.compareTo(other.path);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof File && path.equals(((File) other).path);
    }

    @Override
    public int hashCode() {
        return path.hashCode() ^ 1234321;
    }

    @Override
    public String toString() {
        return path;
    }
}
