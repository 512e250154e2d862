package mvm.zipfs;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipException;
import mvm.file.BasicNames;
import mvm.file.Listing;
import mvm.file.Transfer;

/** The provider of the {@code jar:} scheme, which opens zip files as file systems. */
public final class ArchiveProvider extends FileSystemProvider {
    public static final ArchiveProvider INSTANCE = new ArchiveProvider();

    /** Those that were opened by a URI, by the real paths of their files. */
    private final Map<Path, Archive> named = new HashMap<>();

    private ArchiveProvider() {
        FileSystems.archives = this;
    }

    @Override
    public String getScheme() {
        return "jar";
    }

    private Path fileOf(URI uri) {
        if (!getScheme().equalsIgnoreCase(uri.getScheme())) {
            throw new IllegalArgumentException("URI scheme is not 'jar'");
        }
        String text = uri.getRawSchemeSpecificPart();
        return Path.of(URI.create(text.contains("!/") ? text.substring(0, text.indexOf("!/")) : text));
    }

    /** Null if none is open. */
    private Archive archiveOf(URI uri) {
        try {
            return named.get(fileOf(uri).toRealPath());
        } catch (IOException e) {
            return null;
        }
    }

    void forget(Archive archive) {
        named.values().remove(archive);
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) throws IOException {
        if (archiveOf(uri) != null) {
            throw new FileSystemAlreadyExistsException();
        }
        Archive archive = (Archive) newFileSystem(fileOf(uri), settings);
        named.put(archive.file.toRealPath(), archive);
        return archive;
    }

    /** A file that is no archive is an error only if its name says that it is one. */
    @Override
    public FileSystem newFileSystem(Path file, Map<String, ?> settings) throws IOException {
        if (file.getFileSystem() != FileSystems.getDefault() || file.toFile().isDirectory()) {
            throw new UnsupportedOperationException();
        }
        try {
            return new Archive(file, settings);
        } catch (ZipException e) {
            if (file.toString().endsWith(".zip") || file.toString().endsWith(".jar")) {
                throw e;
            }
            throw new UnsupportedOperationException(e);
        }
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        Archive archive = archiveOf(uri);
        if (archive == null) {
            throw new FileSystemNotFoundException();
        }
        return archive;
    }

    @Override
    public Path getPath(URI uri) {
        String text = uri.getSchemeSpecificPart();
        if (!text.contains("!/")) {
            throw new IllegalArgumentException("No \"!/\" in " + uri);
        }
        return getFileSystem(uri).getPath(text.substring(text.indexOf("!/") + 1));
    }

    private static Member fileAt(ArchivePath path) throws IOException {
        Member member = path.member();
        if (member.children != null) {
            throw new FileSystemException(path.toString(), null, "is a directory");
        }
        return member;
    }

    @Override
    public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        checkForReading(options);
        ArchivePath inside = ArchivePath.from(path);
        return inside.archive().read(fileAt(inside));
    }

    @Override
    public SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options,
            FileAttribute<?>... attributes) throws IOException {
        ArchivePath inside = ArchivePath.from(path);
        Archive archive = inside.archive();
        boolean writes = MemberChannel.isForWriting(options);
        boolean creates = options.contains(StandardOpenOption.CREATE_NEW)
                || options.contains(StandardOpenOption.CREATE) && archive.find(inside.key()) == null;
        Member member = writes && creates ? archive.create(inside.key(), false) : fileAt(inside);
        if (writes && options.contains(StandardOpenOption.TRUNCATE_EXISTING)) {
            return new MemberChannel(archive, member, new byte[0], options);
        }
        try (InputStream in = archive.read(member)) {
            return new MemberChannel(archive, member, in.readAllBytes(), options);
        }
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path directory, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        ArchivePath inside = ArchivePath.from(directory);
        Member member = inside.archive().find(inside.key());
        if (member == null || member.children == null) {
            throw new NotDirectoryException(directory.toString());
        }
        return new Listing(directory, Objects.requireNonNull(filter), member.children.toArray(new String[0]));
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        ArchivePath inside = ArchivePath.from(path);
        inside.archive().create(inside.key(), true);
    }

    @Override
    public void delete(Path path) throws IOException {
        ArchivePath inside = ArchivePath.from(path);
        inside.archive().delete(inside.key(), inside.member());
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) throws IOException {
        if (!isSameFile(source, target)) {
            new Transfer(false, options).betweenProviders(source, target);
        }
    }

    /** Every move is atomic, since nobody else sees the archive before it is closed. */
    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        Set<String> children = ArchivePath.from(source).member().children;
        if (isSameFile(source, target)) {
            return;
        }
        if (children != null && !children.isEmpty()) {
            throw new DirectoryNotEmptyException(source.toString());
        }
        CopyOption[] rest = Arrays.stream(options).filter(option -> option != StandardCopyOption.ATOMIC_MOVE)
                .toArray(CopyOption[]::new);
        new Transfer(true, rest).betweenProviders(source, target);
    }

    @Override
    public boolean isSameFile(Path first, Path second) {
        return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }

    @Override
    public boolean isHidden(Path path) {
        return false;
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw new UnsupportedOperationException("An archive has no file store");
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        ArchivePath.from(path).member();
        for (AccessMode mode : modes) {
            if (mode == AccessMode.EXECUTE || mode == AccessMode.WRITE && path.getFileSystem().isReadOnly()) {
                throw new AccessDeniedException(path.toString());
            }
        }
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        return type == BasicFileAttributeView.class ? (V) new MemberView(ArchivePath.from(path)) : null;
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (type != BasicFileAttributes.class) {
            throw new UnsupportedOperationException("An archive has only basic attributes");
        }
        return (A) ArchivePath.from(path).member().attributes();
    }

    private static String withoutView(String names) {
        if (names.contains(":") && !names.startsWith("basic:")) {
            throw new UnsupportedOperationException("An archive has only basic attributes");
        }
        return names.substring(names.indexOf(':') + 1);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
        BasicFileAttributes attributes = ArchivePath.from(path).member().attributes();
        Map<String, Object> values = new HashMap<>();
        for (String name : BasicNames.chosen(withoutView(names), BasicNames.ALL)) {
            values.put(name, BasicNames.read(name, attributes));
        }
        return values;
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException {
        BasicNames.write(withoutView(name), value, new MemberView(ArchivePath.from(path)));
    }
}
