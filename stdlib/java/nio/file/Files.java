package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mvm.Disk;

/** Reads, writes and manages files. */
public final class Files {
    private Files() {}

    /** Throws the exception for the system's last complaint, unless the operation succeeded. */
    static void check(boolean succeeded, Path path) throws FileSystemException {
        if (succeeded) {
            return;
        }
        String file = path.toString();
        throw switch (Disk.lastError()) {
            case "No such file or directory" -> new NoSuchFileException(file);
            case "File exists" -> new FileAlreadyExistsException(file);
            case "Permission denied" -> new AccessDeniedException(file);
            case "Directory not empty" -> new DirectoryNotEmptyException(file);
            default -> new FileSystemException(file, null, Disk.lastError());
        };
    }

    public static boolean exists(Path path) {
        return Disk.status(path.location()) != null;
    }

    public static boolean notExists(Path path) {
        return !exists(path);
    }

    public static boolean isDirectory(Path path) {
        return Disk.attribute(path.location(), Disk.IS_DIRECTORY) != 0;
    }

    public static boolean isRegularFile(Path path) {
        return path.toFile().isFile();
    }

    public static boolean isReadable(Path path) {
        return path.toAbsolutePath().toFile().canRead();
    }

    public static boolean isWritable(Path path) {
        return path.toAbsolutePath().toFile().canWrite();
    }

    public static boolean isHidden(Path path) throws IOException {
        return path.toFile().isHidden();
    }

    public static boolean isSameFile(Path a, Path b) throws IOException {
        return a.equals(b) || a.toRealPath().equals(b.toRealPath());
    }

    public static long size(Path path) throws IOException {
        check(exists(path), path);
        return Disk.attribute(path.location(), Disk.SIZE);
    }

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        try {
            return new FileInputStream(path.location());
        } catch (FileNotFoundException e) {
            check(false, path);
            throw e;
        }
    }

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        int mode = options.length == 0 ? Disk.WRITE | Disk.CREATE | Disk.TRUNCATE : Disk.WRITE;
        for (OpenOption option : options) {
            mode |= switch ((StandardOpenOption) option) {
                case READ -> throw new IllegalArgumentException("READ not allowed");
                case WRITE -> Disk.WRITE;
                case APPEND -> Disk.APPEND;
                case TRUNCATE_EXISTING -> Disk.TRUNCATE;
                case CREATE -> Disk.CREATE;
                case CREATE_NEW -> Disk.CREATE_NEW;
            };
        }
        int handle = Disk.open(path.location(), mode);
        check(handle >= 0, path);
        return new OpenedFile(handle);
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, StandardCharsets.UTF_8);
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(new InputStreamReader(newInputStream(path), charset));
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return newBufferedWriter(path, StandardCharsets.UTF_8, options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
            throws IOException {
        return new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options), charset));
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
        byte[] bytes = readAllBytes(path);
        String text = String.create(bytes, charset);
        if (text.indexOf('\ufffd') >= 0 && charset != StandardCharsets.UTF_16
                && !Arrays.equals(bytes, text.getBytes(charset))) {
            throw new MalformedInputException(1);
        }
        return text;
    }

    public static List<String> readAllLines(Path path) throws IOException {
        return readAllLines(path, StandardCharsets.UTF_8);
    }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new StringReader(readString(path, charset)));
        List<String> lines = new ArrayList<>();
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            lines.add(line);
        }
        return lines;
    }

    public static Stream<String> lines(Path path) throws IOException {
        return lines(path, StandardCharsets.UTF_8);
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        BufferedReader reader = newBufferedReader(path, charset);
        return reader.lines().onClose(() -> {
            try {
                reader.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        try (OutputStream out = newOutputStream(path, options)) {
            out.write(bytes);
        }
        return path;
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
            throws IOException {
        return write(path, lines, StandardCharsets.UTF_8, options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
            throws IOException {
        try (BufferedWriter out = newBufferedWriter(path, charset, options)) {
            for (CharSequence line : lines) {
                out.append(line).append('\n');
            }
        }
        return path;
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return write(path, text.toString().getBytes(), options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        return write(path, text.toString().getBytes(charset), options);
    }

    public static Path createFile(Path path) throws IOException {
        return write(path, new byte[0], StandardOpenOption.CREATE_NEW);
    }

    public static Path createDirectory(Path path) throws IOException {
        check(Disk.makeDirectory(path.location()), path);
        return path;
    }

    public static Path createDirectories(Path path) throws IOException {
        if (isDirectory(path)) {
            return path;
        }
        if (path.getParent() != null) {
            createDirectories(path.getParent());
        }
        return isDirectory(path) ? path : createDirectory(path);
    }

    private static Path unusedName(Path directory, String prefix, String suffix) {
        String middle = Long.toUnsignedString(new Random().nextLong());
        return directory.resolve((prefix == null ? "" : prefix) + middle + suffix);
    }

    private static Path temporaryDirectory() {
        return Path.of(Disk.hostProperty("temporary_directory"));
    }

    public static Path createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(temporaryDirectory(), prefix, suffix);
    }

    public static Path createTempFile(Path directory, String prefix, String suffix) throws IOException {
        return createFile(unusedName(directory, prefix, suffix == null ? ".tmp" : suffix));
    }

    public static Path createTempDirectory(String prefix) throws IOException {
        return createTempDirectory(temporaryDirectory(), prefix);
    }

    public static Path createTempDirectory(Path directory, String prefix) throws IOException {
        return createDirectory(unusedName(directory, prefix, ""));
    }

    public static void delete(Path path) throws IOException {
        check(Disk.delete(path.location()), path);
    }

    public static boolean deleteIfExists(Path path) throws IOException {
        try {
            delete(path);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static void checkReplaceable(Path target, CopyOption[] options) throws IOException {
        if (options.length == 0 && exists(target)) {
            throw new FileAlreadyExistsException(target.toString());
        }
    }

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        if (exists(target) && isSameFile(source, target)) {
            return target;
        }
        if (isDirectory(source)) {
            checkReplaceable(target, options);
            deleteIfExists(target);
            return createDirectory(target);
        }
        try (InputStream in = newInputStream(source)) {
            copy(in, target, options);
        }
        return target;
    }

    public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
        checkReplaceable(target, options);
        try (OutputStream out = newOutputStream(target)) {
            return in.transferTo(out);
        }
    }

    public static long copy(Path source, OutputStream out) throws IOException {
        try (InputStream in = newInputStream(source)) {
            return in.transferTo(out);
        }
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        checkReplaceable(target, options);
        check(Disk.rename(source.location(), target.location()), source);
        return target;
    }

    private static List<Path> children(Path directory) throws IOException {
        if (isRegularFile(directory)) {
            throw new NotDirectoryException(directory.toString());
        }
        String[] names = Disk.list(directory.location());
        check(names != null, directory);
        List<Path> children = new ArrayList<>();
        for (String name : names) {
            children.add(directory.resolve(name));
        }
        return children;
    }

    public static Stream<Path> list(Path directory) throws IOException {
        return children(directory).stream();
    }

    public static Stream<Path> walk(Path start) throws IOException {
        return walk(start, Integer.MAX_VALUE);
    }

    public static Stream<Path> walk(Path start, int maxDepth) throws IOException {
        List<Path> found = new ArrayList<>();
        collect(start, start.toRealPath(), maxDepth, found);
        return found.stream();
    }

    /** Does not enter a link to a directory, which it knows by its real path not being the expected one. */
    private static void collect(Path path, Path expected, int depth, List<Path> found) throws IOException {
        found.add(path);
        if (depth > 0 && isDirectory(path) && path.toRealPath().equals(expected)) {
            for (Path child : children(path)) {
                collect(child, expected.resolve(child.getFileName()), depth - 1, found);
            }
        }
    }

    private static final class OpenedFile extends FileOutputStream {
        OpenedFile(int handle) {
            super(handle);
        }
    }
}
