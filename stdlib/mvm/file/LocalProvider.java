package mvm.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemAlreadyExistsException;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.spi.FileSystemProvider;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mvm.Disk;
import mvm.io.DiskChannel;
import mvm.io.FileStatus;
import mvm.io.OpenFile;

/** Carries out operations on the machine's own files. */
final class LocalProvider extends FileSystemProvider {
    @Override
    public String getScheme() {
        return "file";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
        getFileSystem(uri);
        throw new FileSystemAlreadyExistsException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        if (!uri.localPath().equals("/")) {
            throw new IllegalArgumentException("Path component should be '/'");
        }
        return LocalFileSystem.INSTANCE;
    }

    @Override
    public Path getPath(URI uri) {
        return Path.of(uri.localPath());
    }

    @Override
    public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        checkForReading(options);
        return new LocalInput(LocalPath.from(path).open(options));
    }

    @Override
    public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        return new LocalOutput(LocalPath.from(path).open(forWriting(options)));
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        OpenOption[] all = options.toArray(new OpenOption[0]);
        return new DiskChannel(LocalPath.from(path).open(all, attributes), LocalPath.modeOf(all));
    }

    @Override
    public SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options,
            FileAttribute<?>... attributes) throws IOException {
        return newFileChannel(path, options, attributes);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path directory, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        return new Listing(directory, Objects.requireNonNull(filter), LocalPath.from(directory).names());
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        LocalPath local = LocalPath.from(path);
        local.check(Disk.makeDirectory(local.location(),
                LocalPath.permissionsIn(attributes, Disk.DIRECTORY_PERMISSIONS)));
    }

    @Override
    public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
        LocalPath local = LocalPath.from(link);
        if (LocalPath.permissionsIn(attributes, -1) >= 0) {
            throw new UnsupportedOperationException(
                    "Initial file attributes not supported when creating symbolic link");
        }
        local.check(Disk.makeLink(local.location(), LocalPath.from(target).toString(), true));
    }

    @Override
    public void createLink(Path link, Path existing) throws IOException {
        LocalPath local = LocalPath.from(link);
        if (!Disk.makeLink(local.location(), LocalPath.from(existing).location(), false)) {
            throw local.failure(existing);
        }
    }

    @Override
    public Path readSymbolicLink(Path link) throws IOException {
        return Path.of(LocalPath.from(link).linkTarget());
    }

    @Override
    public void delete(Path path) throws IOException {
        LocalPath.from(path).delete();
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) throws IOException {
        new Transfer(false, options).locally(LocalPath.from(source), LocalPath.from(target));
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        new Transfer(true, options).locally(LocalPath.from(source), LocalPath.from(target));
    }

    @Override
    public boolean isSameFile(Path first, Path second) throws IOException {
        return first.equals(Objects.requireNonNull(second)) || second instanceof LocalPath other
                && LocalPath.from(first).status(true).isSameFile(other.status(true));
    }

    @Override
    public boolean isHidden(Path path) {
        return path.getFileName() != null && path.getFileName().toString().startsWith(".");
    }

    @Override
    public FileStore getFileStore(Path path) throws IOException {
        return Mount.holding(LocalPath.from(path).toRealPath());
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        int access = Disk.EXISTS;
        for (AccessMode mode : modes) {
            access |= Disk.READABLE >> mode.ordinal();
        }
        LocalPath local = LocalPath.from(path);
        local.check(Disk.allows(local.location(), access));
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        String name = Objects.requireNonNull(
                type) == BasicFileAttributeView.class ? "basic" : type == PosixFileAttributeView.class ? "posix"
                : type == FileOwnerAttributeView.class ? "owner" : null;
        LocalView view = new LocalView(path, name, options);
        return name == null ? null : (V) view;
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (Objects.requireNonNull(type) != BasicFileAttributes.class && type != PosixFileAttributes.class) {
            throw new UnsupportedOperationException();
        }
        return (A) new LocalAttributes(LocalPath.from(path).status(LocalPath.followsLinks(options)));
    }

    @Override
    BasicFileAttributes attributesOrNull(Path path, LinkOption... options) {
        FileStatus status = FileStatus.of(LocalPath.from(path).location(), LocalPath.followsLinks(options));
        return status == null ? null : new LocalAttributes(status);
    }

    private static LocalView viewFor(Path path, String attributes, LinkOption[] options) {
        String name = attributes.contains(":") ? attributes.substring(0, attributes.indexOf(':')) : "basic";
        if (name.isEmpty()) {
            throw new IllegalArgumentException(attributes);
        }
        if (!LocalFileSystem.INSTANCE.supportedFileAttributeViews().contains(name)) {
            throw new UnsupportedOperationException("View '" + name + "' not available");
        }
        return new LocalView(path, name, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) throws IOException {
        return viewFor(path, attributes, options).read(attributes.substring(attributes.indexOf(':') + 1));
    }

    @Override
    public void setAttribute(Path path, String attribute, Object value, LinkOption... options) throws IOException {
        viewFor(path, attribute, options).set(attribute.substring(attribute.indexOf(':') + 1), value);
    }

    private static OpenFile whileOpen(OpenFile file) throws ClosedChannelException {
        if (!file.isOpen) {
            throw new ClosedChannelException();
        }
        return file;
    }

    private static final class LocalInput extends InputStream {
        private final OpenFile file;

        LocalInput(OpenFile file) {
            this.file = file;
        }

        @Override
        public int read() throws IOException {
            return whileOpen(file).read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return whileOpen(file).read(bytes, offset, length, OpenFile.CURRENT);
        }

        @Override
        public byte[] readAllBytes() throws IOException {
            return readUpTo(Integer.MAX_VALUE, available());
        }

        @Override
        public long skip(long count) throws IOException {
            if (!whileOpen(file).canSeek()) {
                return super.skip(count);
            }
            long start = file.position();
            long skipped = Math.max(-start, Math.min(count, file.length() - start));
            file.seek(start + skipped);
            return skipped;
        }

        @Override
        public int available() throws IOException {
            return whileOpen(file).available();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    private static final class LocalOutput extends OutputStream {
        private final OpenFile file;

        LocalOutput(OpenFile file) {
            this.file = file;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            whileOpen(file).write(bytes, offset, length, OpenFile.CURRENT);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
