package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnmappableCharacterException;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import mvm.SystemProperties;
import mvm.charset.CharsetStreamDecoder;
import mvm.charset.CharsetStreamEncoder;
import mvm.file.ContentTypes;
import mvm.file.LocalPath;
import mvm.file.TemporaryFiles;
import mvm.file.Transfer;
import mvm.file.TreeWalk;
import mvm.io.Streams;

/** Operations on files, which the provider of each path carries out. */
public final class Files {
    private Files() {}

    private static FileSystemProvider providerOf(Path path) {
        return path.getFileSystem().provider();
    }

    public static boolean exists(Path path, LinkOption... options) {
        return providerOf(path).attributesOrNull(path, options) != null;
    }

    public static boolean notExists(Path path, LinkOption... options) {
        try {
            attributesOf(path, options);
            return false;
        } catch (IOException e) {
            return e instanceof NoSuchFileException;
        }
    }

    public static boolean isDirectory(Path path, LinkOption... options) {
        BasicFileAttributes attributes = providerOf(path).attributesOrNull(path, options);
        return attributes != null && attributes.isDirectory();
    }

    public static boolean isRegularFile(Path path, LinkOption... options) {
        BasicFileAttributes attributes = providerOf(path).attributesOrNull(path, options);
        return attributes != null && attributes.isRegularFile();
    }

    public static boolean isSymbolicLink(Path path) {
        BasicFileAttributes attributes = providerOf(path).attributesOrNull(path, LinkOption.NOFOLLOW_LINKS);
        return attributes != null && attributes.isSymbolicLink();
    }

    private static boolean allows(Path path, AccessMode mode) {
        try {
            providerOf(path).checkAccess(path, mode);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public static boolean isReadable(Path path) {
        return allows(path, AccessMode.READ);
    }

    public static boolean isWritable(Path path) {
        return allows(path, AccessMode.WRITE);
    }

    public static boolean isExecutable(Path path) {
        return allows(path, AccessMode.EXECUTE);
    }

    public static boolean isHidden(Path path) throws IOException {
        return providerOf(path).isHidden(path);
    }

    public static boolean isSameFile(Path first, Path second) throws IOException {
        return providerOf(first).isSameFile(first, second);
    }

    public static FileStore getFileStore(Path path) throws IOException {
        return providerOf(path).getFileStore(path);
    }

    public static String probeContentType(Path path) throws IOException {
        return path.getFileName() == null ? null : ContentTypes.ofName(path.getFileName().toString());
    }

    static BasicFileAttributes attributesOf(Path path, LinkOption... options) throws IOException {
        return readAttributes(path, BasicFileAttributes.class, options);
    }

    public static <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        return providerOf(path).readAttributes(path, type, options);
    }

    public static Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options)
            throws IOException {
        return providerOf(path).readAttributes(path, attributes, options);
    }

    public static <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type,
            LinkOption... options) {
        return providerOf(path).getFileAttributeView(path, type, options);
    }

    private static <V extends FileAttributeView> V viewOf(Path path, Class<V> type, LinkOption... options) {
        V view = getFileAttributeView(path, type, options);
        if (view == null) {
            throw new UnsupportedOperationException();
        }
        return view;
    }

    public static Object getAttribute(Path path, String attribute, LinkOption... options) throws IOException {
        if (attribute.contains("*") || attribute.contains(",")) {
            throw new IllegalArgumentException(attribute);
        }
        return readAttributes(path, attribute, options).get(attribute.substring(attribute.indexOf(':') + 1));
    }

    public static Path setAttribute(Path path, String attribute, Object value, LinkOption... options)
            throws IOException {
        providerOf(path).setAttribute(path, attribute, value, options);
        return path;
    }

    public static long size(Path path) throws IOException {
        return attributesOf(path).size();
    }

    public static FileTime getLastModifiedTime(Path path, LinkOption... options) throws IOException {
        return attributesOf(path, options).lastModifiedTime();
    }

    public static Path setLastModifiedTime(Path path, FileTime time) throws IOException {
        viewOf(path, BasicFileAttributeView.class).setTimes(Objects.requireNonNull(time), null, null);
        return path;
    }

    public static UserPrincipal getOwner(Path path, LinkOption... options) throws IOException {
        return viewOf(path, FileOwnerAttributeView.class, options).getOwner();
    }

    public static Path setOwner(Path path, UserPrincipal owner) throws IOException {
        viewOf(path, FileOwnerAttributeView.class).setOwner(owner);
        return path;
    }

    public static Set<PosixFilePermission> getPosixFilePermissions(Path path, LinkOption... options)
            throws IOException {
        return readAttributes(path, PosixFileAttributes.class, options).permissions();
    }

    public static Path setPosixFilePermissions(Path path, Set<PosixFilePermission> permissions) throws IOException {
        viewOf(path, PosixFileAttributeView.class).setPermissions(permissions);
        return path;
    }

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        return providerOf(path).newInputStream(path, options);
    }

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        return providerOf(path).newOutputStream(path, options);
    }

    public static SeekableByteChannel newByteChannel(Path path, OpenOption... options) throws IOException {
        return newByteChannel(path, new HashSet<>(Arrays.asList(options)));
    }

    public static SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options,
            FileAttribute<?>... attributes) throws IOException {
        return providerOf(path).newByteChannel(path, options, attributes);
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, StandardCharsets.UTF_8);
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(
                new InputStreamReader(new CharsetStreamDecoder(charset.newDecoder()), newInputStream(path)));
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return newBufferedWriter(path, StandardCharsets.UTF_8, options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
            throws IOException {
        return new BufferedWriter(
                new OutputStreamWriter(new CharsetStreamEncoder(charset.newEncoder()), newOutputStream(path, options)));
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = newInputStream(path)) {
            return in.readAllBytes();
        }
    }

    public static String readString(Path path) throws IOException {
        return readString(path, StandardCharsets.UTF_8);
    }

    public static String readString(Path path, Charset charset) throws IOException {
        Objects.requireNonNull(charset);
        byte[] bytes = readAllBytes(path);
        String text = new String(bytes, charset);
        // Every error leaves this mark, so a text without it needs no second look.
        return text.indexOf('\ufffd') < 0 ? text : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    public static List<String> readAllLines(Path path) throws IOException {
        return readAllLines(path, StandardCharsets.UTF_8);
    }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        List<String> lines = new ArrayList<>();
        try (BufferedReader reader = newBufferedReader(path, charset)) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                lines.add(line);
            }
        }
        return lines;
    }

    public static Stream<String> lines(Path path) throws IOException {
        return lines(path, StandardCharsets.UTF_8);
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        BufferedReader reader = newBufferedReader(path, charset);
        return closing(reader.lines(), reader);
    }

    private static <T> Stream<T> closing(Stream<T> stream, Closeable source) {
        return stream.onClose(() -> {
            try {
                source.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        return writeStart(path, bytes, bytes.length, options);
    }

    private static Path writeStart(Path path, byte[] bytes, int length, OpenOption[] options) throws IOException {
        try (OutputStream out = newOutputStream(path, options)) {
            out.write(bytes, 0, length);
        }
        return path;
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
            throws IOException {
        return write(path, lines, StandardCharsets.UTF_8, options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
            throws IOException {
        Objects.requireNonNull(lines);
        try (BufferedWriter writer = newBufferedWriter(path, charset, options)) {
            for (CharSequence line : lines) {
                writer.append(line).append('\n');
            }
        }
        return path;
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return writeString(path, text, StandardCharsets.UTF_8, options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        ByteBuffer bytes;
        try {
            bytes = charset.newEncoder().encode(CharBuffer.wrap(text.toString().toCharArray()));
        } catch (MalformedInputException e) {
            throw charset == StandardCharsets.UTF_8 || charset == StandardCharsets.ISO_8859_1
                    ? new UnmappableCharacterException(1) : e;
        }
        return writeStart(path, bytes.array(), bytes.limit(), options);
    }

    public static long mismatch(Path first, Path second) throws IOException {
        if (isSameFile(first, second)) {
            return -1;
        }
        try (InputStream left = newInputStream(first); InputStream right = newInputStream(second)) {
            for (long position = 0; true; position += Streams.BUFFER_SIZE) {
                byte[] chunk = left.readNBytes(Streams.BUFFER_SIZE);
                int index = Arrays.mismatch(chunk, right.readNBytes(Streams.BUFFER_SIZE));
                if (index >= 0 || chunk.length < Streams.BUFFER_SIZE) {
                    return index < 0 ? -1 : position + index;
                }
            }
        }
    }

    public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
        if (path instanceof LocalPath local) {
            local.open(new OpenOption[] {StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW}, attributes).close();
        } else {
            newByteChannel(path, Set.of(StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW), attributes).close();
        }
        return path;
    }

    public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        providerOf(path).createDirectory(path, attributes);
        return path;
    }

    /** Gives an absolute path if it had to make a parent. */
    public static Path createDirectories(Path path, FileAttribute<?>... attributes) throws IOException {
        try {
            return ensureDirectory(path, attributes);
        } catch (NoSuchFileException e) {
            Path absolute = path.toAbsolutePath();
            if (absolute.getParent() == null) {
                throw e;
            }
            createDirectories(absolute.getParent(), attributes);
            return ensureDirectory(absolute, attributes);
        }
    }

    private static Path ensureDirectory(Path path, FileAttribute<?>[] attributes) throws IOException {
        try {
            createDirectory(path, attributes);
        } catch (FileAlreadyExistsException e) {
            if (!isDirectory(path)) {
                throw e;
            }
        }
        return path;
    }

    public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes) throws IOException {
        return createTempFile(Path.of(SystemProperties.temporaryDirectory()), prefix, suffix, attributes);
    }

    public static Path createTempFile(Path directory, String prefix, String suffix, FileAttribute<?>... attributes)
            throws IOException {
        return TemporaryFiles.create(directory, prefix, suffix == null ? ".tmp" : suffix, false, attributes);
    }

    public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) throws IOException {
        return createTempDirectory(Path.of(SystemProperties.temporaryDirectory()), prefix, attributes);
    }

    public static Path createTempDirectory(Path directory, String prefix, FileAttribute<?>... attributes)
            throws IOException {
        return TemporaryFiles.create(directory, prefix, "", true, attributes);
    }

    public static Path createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
        providerOf(link).createSymbolicLink(link, target, attributes);
        return link;
    }

    public static Path createLink(Path link, Path existing) throws IOException {
        providerOf(link).createLink(link, existing);
        return link;
    }

    public static Path readSymbolicLink(Path link) throws IOException {
        return providerOf(link).readSymbolicLink(link);
    }

    public static void delete(Path path) throws IOException {
        providerOf(path).delete(path);
    }

    public static boolean deleteIfExists(Path path) throws IOException {
        return providerOf(path).deleteIfExists(path);
    }

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        if (providerOf(source) == providerOf(target)) {
            providerOf(source).copy(source, target, options);
        } else {
            new Transfer(false, options).betweenProviders(source, target);
        }
        return target;
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        if (providerOf(source) == providerOf(target)) {
            providerOf(source).move(source, target, options);
        } else {
            new Transfer(true, options).betweenProviders(source, target);
        }
        return target;
    }

    public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
        Objects.requireNonNull(in);
        for (CopyOption option : options) {
            if (Objects.requireNonNull(option) != StandardCopyOption.REPLACE_EXISTING) {
                throw new UnsupportedOperationException(option + " not supported");
            }
        }
        if (options.length > 0) {
            deleteIfExists(target);
        }
        try (OutputStream out = newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
            return in.transferTo(out);
        }
    }

    public static long copy(Path source, OutputStream out) throws IOException {
        Objects.requireNonNull(out);
        try (InputStream in = newInputStream(source)) {
            return in.transferTo(out);
        }
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory) throws IOException {
        return providerOf(directory).newDirectoryStream(directory, entry -> true);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory, String glob) throws IOException {
        PathMatcher matcher = directory.getFileSystem().getPathMatcher("glob:".concat(glob));
        return providerOf(directory).newDirectoryStream(directory, entry -> matcher.matches(entry.getFileName()));
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        return providerOf(directory).newDirectoryStream(directory, filter);
    }

    public static Stream<Path> list(Path directory) throws IOException {
        DirectoryStream<Path> entries = newDirectoryStream(directory);
        Iterator<Path> iterator = entries.iterator();
        return closing(Stream.generate(() -> iterator.hasNext() ? iterator.next() : null).takeWhile(Objects::nonNull),
                entries);
    }

    public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
        return walk(start, Integer.MAX_VALUE, options);
    }

    public static Stream<Path> walk(Path start, int maxDepth, FileVisitOption... options) throws IOException {
        return find(start, maxDepth, (path, attributes) -> true, options);
    }

    public static Stream<Path> find(Path start, int maxDepth, BiPredicate<Path, BasicFileAttributes> test,
            FileVisitOption... options) throws IOException {
        TreeWalk walk = new TreeWalk(start, maxDepth, Arrays.asList(options));
        if (walk.failure != null) {
            throw walk.failure;
        }
        return closing(Stream.generate(() -> walk.nextMatch(test)).takeWhile(Objects::nonNull), walk);
    }

    public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor) throws IOException {
        return walkFileTree(start, Set.of(), Integer.MAX_VALUE, visitor);
    }

    public static Path walkFileTree(Path start, Set<FileVisitOption> options, int maxDepth,
            FileVisitor<? super Path> visitor) throws IOException {
        try (TreeWalk walk = new TreeWalk(start, maxDepth, options)) {
            walk.drive(visitor);
        }
        return start;
    }
}
