package mvm.file;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.StandardOpenOption;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import mvm.Disk;
import mvm.Text;
import mvm.io.FileStatus;
import mvm.io.OpenFile;
import mvm.net.UriText;

/** A path of the machine's own file system: names between slashes. */
public final class LocalPath implements Path {
    private final String text;

    private LocalPath(String text) {
        this.text = text;
    }

    public static LocalPath join(String first, String... more) {
        String text = first;
        for (String name : more) {
            text = text.isEmpty() ? name : text.concat("/").concat(name);
        }
        if (text.indexOf(0) >= 0) {
            throw new InvalidPathException(text, "Nul character not allowed");
        }
        for (int i = 0; i < text.length(); i++) {
            boolean isFirstHalf = (text.charAt(i) & 0xfc00) == 0xd800;
            boolean isBeforeSecond = i + 1 < text.length() && (text.charAt(i + 1) & 0xfc00) == 0xdc00;
            if (isFirstHalf != isBeforeSecond || (text.charAt(0) & 0xfc00) == 0xdc00) {
                throw new InvalidPathException(text, "Malformed input or input contains unmappable characters");
            }
        }
        return new LocalPath(Disk.tidy(text));
    }

    /** Paths are compared and hashed by the bytes that the system sees, here as one character each. */
    private String bytes() {
        byte[] bytes = Text.encode(text, Text.UTF_8);
        return bytes.length == text.length() ? text : Text.decode(bytes, 0, bytes.length, Text.LATIN_1);
    }

    static LocalPath from(Path path) {
        if (Objects.requireNonNull(path) instanceof LocalPath local) {
            return local;
        }
        throw new ProviderMismatchException();
    }

    static boolean followsLinks(LinkOption[] options) {
        for (LinkOption option : options) {
            Objects.requireNonNull(option);
        }
        return options.length == 0;
    }

    /** What the system calls this path: the empty one is the working directory. */
    String location() {
        return text.isEmpty() ? "." : text;
    }

    /** The exception for the last error. */
    IOException failure(Path other) {
        String second = other == null ? null : other.toString();
        return switch (Disk.lastErrorName()) {
            case "ENOENT" -> new NoSuchFileException(text, second, null);
            case "EACCES" -> new AccessDeniedException(text, second, null);
            case "EEXIST" -> new FileAlreadyExistsException(text, second, null);
            case "ELOOP" -> new FileSystemException(text, second,
                    Disk.lastError() + " or unable to access attributes of symbolic link");
            default -> new FileSystemException(text, second, Disk.lastError());
        };
    }

    void check(boolean succeeded) throws IOException {
        if (!succeeded) {
            throw failure(null);
        }
    }

    FileStatus status(boolean followLinks) throws IOException {
        FileStatus status = FileStatus.of(location(), followLinks);
        check(status != null);
        return status;
    }

    String[] names() throws IOException {
        String[] names = Disk.list(location());
        if (names == null) {
            throw Disk.failedWith("ENOTDIR") ? new NotDirectoryException(text) : failure(null);
        }
        return names;
    }

    String linkTarget() throws IOException {
        String target = Disk.readLink(location());
        if (target == null) {
            throw Disk.failedWith("EINVAL") ? new NotLinkException(text) : failure(null);
        }
        return target;
    }

    void delete() throws IOException {
        if (!Disk.delete(location())) {
            throw Disk.failedWith("ENOTEMPTY") ? new DirectoryNotEmptyException(text) : failure(null);
        }
    }

    OpenFile open(int mode, int permissions) throws IOException {
        OpenFile file = OpenFile.open(location(), mode | OpenFile.ANY_KIND, permissions);
        check(file != null);
        return file;
    }

    /** A file that is to be deleted when closed loses its name at once. */
    OpenFile open(OpenOption[] options, FileAttribute<?>... attributes) throws IOException {
        OpenFile file = open(modeOf(options), permissionsIn(attributes, Disk.FILE_PERMISSIONS));
        for (OpenOption option : options) {
            if (option == StandardOpenOption.DELETE_ON_CLOSE) {
                Disk.delete(location());
            }
        }
        return file;
    }

    static int modeOf(OpenOption[] options) {
        int mode = 0;
        for (OpenOption option : options) {
            mode |= bitsOf(Objects.requireNonNull(option));
        }
        if ((mode & OpenFile.APPEND) != 0 && (mode & (OpenFile.READ | OpenFile.TRUNCATE)) != 0) {
            throw new IllegalArgumentException((mode & OpenFile.READ) != 0 ? "READ + APPEND not allowed"
                    : "APPEND + TRUNCATE_EXISTING not allowed");
        }
        return (mode & OpenFile.WRITE) != 0 ? mode : OpenFile.READ | mode & OpenFile.NO_FOLLOW;
    }

    private static int bitsOf(OpenOption option) {
        if (option == LinkOption.NOFOLLOW_LINKS) {
            return OpenFile.NO_FOLLOW;
        }
        if (!(option instanceof StandardOpenOption standard)) {
            throw new UnsupportedOperationException(option + " not supported");
        }
        return switch (standard) {
            case READ -> OpenFile.READ;
            case WRITE -> OpenFile.WRITE;
            case APPEND -> OpenFile.WRITE | OpenFile.APPEND;
            case TRUNCATE_EXISTING -> OpenFile.TRUNCATE;
            case CREATE -> OpenFile.CREATE;
            case CREATE_NEW -> OpenFile.CREATE_NEW;
            case DELETE_ON_CLOSE -> OpenFile.NO_FOLLOW;
            case SPARSE -> 0;
            case SYNC -> OpenFile.SYNC;
            case DSYNC -> OpenFile.SYNC_DATA;
        };
    }

    static int permissionsIn(FileAttribute<?>[] attributes, int otherwise) {
        int permissions = otherwise;
        for (FileAttribute<?> attribute : attributes) {
            String name = attribute.name();
            if (!name.equals("posix:permissions") && !name.equals("unix:permissions")) {
                throw new UnsupportedOperationException("'" + name + "' not supported as initial attribute");
            }
            permissions = PosixFilePermissions.toBits((Set<PosixFilePermission>) attribute.value());
        }
        return permissions;
    }

    private String[] parts() {
        return text.equals("/") ? new String[0] : Text.split(text.substring(isAbsolute() ? 1 : 0), '/');
    }

    @Override
    public FileSystem getFileSystem() {
        return LocalFileSystem.INSTANCE;
    }

    @Override
    public boolean isAbsolute() {
        return text.startsWith("/");
    }

    @Override
    public Path getRoot() {
        return isAbsolute() ? new LocalPath("/") : null;
    }

    @Override
    public Path getFileName() {
        return text.equals("/") ? null : new LocalPath(text.substring(text.lastIndexOf('/') + 1));
    }

    @Override
    public Path getParent() {
        String parent = Disk.parent(text);
        return parent == null ? null : new LocalPath(parent);
    }

    @Override
    public int getNameCount() {
        return parts().length;
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int begin, int end) {
        String[] parts = parts();
        if (begin < 0 || begin >= end || end > parts.length) {
            throw new IllegalArgumentException();
        }
        return new LocalPath(joined(parts, begin, end));
    }

    private static String joined(String[] parts, int begin, int end) {
        String[] chosen = new String[end - begin];
        System.arraycopy(parts, begin, chosen, 0, chosen.length);
        return Text.join(chosen, chosen.length, "/");
    }

    @Override
    public boolean startsWith(Path other) {
        if (!(Objects.requireNonNull(other) instanceof LocalPath start)) {
            return false;
        }
        return equals(start)
                || !start.text.isEmpty() && text.startsWith(start.text.equals("/") ? "/" : start.text + "/");
    }

    @Override
    public boolean endsWith(Path other) {
        return Objects.requireNonNull(other) instanceof LocalPath end
                && (equals(end) || !end.text.isEmpty() && text.endsWith("/" + end.text));
    }

    @Override
    public Path resolve(Path other) {
        LocalPath child = from(other);
        return child.isAbsolute() ? child : join(text, child.text);
    }

    /** Drops {@code .}, and each {@code ..} that can cancel the name before it. */
    @Override
    public LocalPath normalize() {
        String[] parts = parts();
        int kept = 0;
        for (String name : parts) {
            boolean isUp = name.equals("..");
            if (isUp && kept > 0 && !parts[kept - 1].equals("..")) {
                kept--;
            } else if (isUp ? !isAbsolute() : !name.equals(".")) {
                parts[kept++] = name;
            }
        }
        return new LocalPath((isAbsolute() ? "/" : "") + joined(parts, 0, kept));
    }

    @Override
    public Path relativize(Path other) {
        LocalPath target = from(other);
        if (isAbsolute() != target.isAbsolute()) {
            throw new IllegalArgumentException("'other' is different type of Path");
        }
        if (text.isEmpty()) {
            return target;
        }
        String[] from = normalize().text.isEmpty() ? new String[0] : normalize().parts();
        String[] to = target.normalize().parts();
        int shared = 0;
        while (shared < from.length && shared < to.length && from[shared].equals(to[shared])) {
            shared++;
        }
        if (shared < from.length && from[shared].equals("..")) {
            throw new IllegalArgumentException("Unable to compute relative  path from " + this + " to " + other);
        }
        return join("../".repeat(from.length - shared) + joined(to, shared, to.length));
    }

    @Override
    public Path toAbsolutePath() {
        return new LocalPath(Disk.absolute(text));
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        if (followsLinks(options)) {
            String real = Disk.realPath(location());
            check(real != null);
            return new LocalPath(real);
        }
        LocalPath real = new LocalPath("/");
        for (String name : from(toAbsolutePath()).parts()) {
            if (name.equals("..") && !real.status(false).isLink()) {
                real = real.text.equals("/") ? real : from(real.getParent());
            } else if (!name.equals(".")) {
                real = join(real.text, name);
            }
        }
        real.status(false);
        return real;
    }

    @Override
    public URI toUri() {
        String path = Disk.absolute(text);
        return URI.create("file://" + UriText.quoteAsAscii(path)
                + (!path.endsWith("/") && Files.isDirectory(this) ? "/" : ""));
    }

    @Override
    public File toFile() {
        return new File(text);
    }

    @Override
    public WatchKey register(WatchService service, WatchEvent.Kind<?>[] kinds, WatchEvent.Modifier... modifiers)
            throws IOException {
        if (!(Objects.requireNonNull(service) instanceof PollingWatcher watcher)) {
            throw new ProviderMismatchException();
        }
        for (WatchEvent.Modifier modifier : modifiers) {
            throw new UnsupportedOperationException("Modifier not supported: " + modifier.name());
        }
        return watcher.watch(this, kinds);
    }

    @Override
    public int compareTo(Path other) {
        return bytes().compareTo(((LocalPath) other).bytes());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalPath path && text.equals(path.text);
    }

    @Override
    public int hashCode() {
        return bytes().hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
