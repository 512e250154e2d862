package mvm.zipfs;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Objects;
import mvm.net.UriText;

/** A path in an archive, by the rules of the machine's own paths. The working directory is the root. */
record ArchivePath(Archive archive, Path names) implements Path {
    static ArchivePath from(Path path) {
        if (Objects.requireNonNull(path) instanceof ArchivePath inside) {
            return inside;
        }
        throw new ProviderMismatchException();
    }

    /** What the archive knows this path by. */
    String key() {
        return toAbsolutePath().normalize().toString();
    }

    Member member() throws IOException {
        Member member = archive.find(key());
        if (member == null) {
            throw new NoSuchFileException(toString());
        }
        return member;
    }

    private Path with(Path other) {
        return other == null ? null : new ArchivePath(archive, other);
    }

    @Override
    public FileSystem getFileSystem() {
        return archive;
    }

    @Override
    public boolean isAbsolute() {
        return names.isAbsolute();
    }

    @Override
    public int getNameCount() {
        return names.getNameCount();
    }

    @Override
    public Path getRoot() {
        return with(names.getRoot());
    }

    @Override
    public Path getFileName() {
        return with(names.getFileName());
    }

    @Override
    public Path getParent() {
        return with(names.getParent());
    }

    @Override
    public Path getName(int index) {
        return with(names.getName(index));
    }

    @Override
    public Path subpath(int begin, int end) {
        return with(names.subpath(begin, end));
    }

    @Override
    public Path normalize() {
        return with(names.normalize());
    }

    @Override
    public Path resolve(Path other) {
        return with(names.resolve(from(other).names));
    }

    @Override
    public Path relativize(Path other) {
        return with(names.relativize(from(other).names));
    }

    @Override
    public boolean startsWith(Path other) {
        return Objects.requireNonNull(other) instanceof ArchivePath path && names.startsWith(path.names);
    }

    @Override
    public boolean endsWith(Path other) {
        return Objects.requireNonNull(other) instanceof ArchivePath path && names.endsWith(path.names);
    }

    @Override
    public Path toAbsolutePath() {
        return with(Path.of("/").resolve(names));
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        member();
        return toAbsolutePath().normalize();
    }

    @Override
    public URI toUri() {
        return URI.create("jar:" + archive.file.toUri() + "!" + UriText.quoteAsAscii(toAbsolutePath().toString()));
    }

    @Override
    public WatchKey register(WatchService service, WatchEvent.Kind<?>[] kinds, WatchEvent.Modifier... modifiers) {
        throw new ProviderMismatchException();
    }

    @Override
    public int compareTo(Path other) {
        return names.compareTo(((ArchivePath) other).names);
    }

    @Override
    public String toString() {
        return names.toString();
    }
}
