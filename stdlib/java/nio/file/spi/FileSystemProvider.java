package java.nio.file.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mvm.zipfs.ArchiveProvider;

/** Carries out what {@link Files} is asked, for one kind of file system. */
public abstract class FileSystemProvider {
    protected FileSystemProvider() {}

    public static List<FileSystemProvider> installedProviders() {
        return List.of(FileSystems.getDefault().provider(), ArchiveProvider.INSTANCE);
    }

    public abstract String getScheme();

    public abstract FileSystem newFileSystem(URI uri, Map<String, ?> settings) throws IOException;

    public FileSystem newFileSystem(Path path, Map<String, ?> settings) throws IOException {
        throw new UnsupportedOperationException();
    }

    public abstract FileSystem getFileSystem(URI uri);

    public abstract Path getPath(URI uri);

    static void checkForReading(OpenOption[] options) {
        for (OpenOption option : options) {
            if (option == StandardOpenOption.APPEND || option == StandardOpenOption.WRITE) {
                throw new UnsupportedOperationException("'" + option + "' not allowed");
            }
        }
    }

    /** All the options that are meant when an output stream is opened with these. */
    static OpenOption[] forWriting(OpenOption[] options) {
        if (options.length == 0) {
            return new OpenOption[] {StandardOpenOption.WRITE, StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING};
        }
        OpenOption[] all = new OpenOption[options.length + 1];
        for (int i = 0; i < options.length; i++) {
            if (options[i] == StandardOpenOption.READ) {
                throw new IllegalArgumentException("READ not allowed");
            }
            all[i] = options[i];
        }
        all[options.length] = StandardOpenOption.WRITE;
        return all;
    }

    public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        checkForReading(options);
        return Channels.newInputStream(Files.newByteChannel(path, options));
    }

    public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        return Channels.newOutputStream(Files.newByteChannel(path, forWriting(options)));
    }

    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        throw new UnsupportedOperationException();
    }

    public abstract SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options,
            FileAttribute<?>... attributes) throws IOException;

    public abstract DirectoryStream<Path> newDirectoryStream(Path directory,
            DirectoryStream.Filter<? super Path> filter) throws IOException;

    public abstract void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException;

    public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
        throw new UnsupportedOperationException();
    }

    public void createLink(Path link, Path existing) throws IOException {
        throw new UnsupportedOperationException();
    }

    public Path readSymbolicLink(Path link) throws IOException {
        throw new UnsupportedOperationException();
    }

    public abstract void delete(Path path) throws IOException;

    public boolean deleteIfExists(Path path) throws IOException {
        try {
            delete(path);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    public abstract void copy(Path source, Path target, CopyOption... options) throws IOException;

    public abstract void move(Path source, Path target, CopyOption... options) throws IOException;

    public abstract boolean isSameFile(Path first, Path second) throws IOException;

    public abstract boolean isHidden(Path path) throws IOException;

    public abstract FileStore getFileStore(Path path) throws IOException;

    public abstract void checkAccess(Path path, AccessMode... modes) throws IOException;

    public abstract <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type,
            LinkOption... options);

    public abstract <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException;

    public abstract Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options)
            throws IOException;

    public abstract void setAttribute(Path path, String attribute, Object value, LinkOption... options)
            throws IOException;

    /** Null if they cannot be read. The machine's own provider answers without making an exception. */
    BasicFileAttributes attributesOrNull(Path path, LinkOption... options) {
        try {
            return readAttributes(path, BasicFileAttributes.class, options);
        } catch (IOException e) {
            return null;
        }
    }
}
