import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.*;
import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

public class FileOperations {
    static Path root;

    static void show(String what, Callable<Object> action) {
        try {
            System.out.println(what + ": " + action.call());
        } catch (Exception e) {
            System.out.println(what + ": " + describe(e));
        }
    }

    static String describe(Object value) {
        return value.toString().replace(root.toString(), "");
    }

    static Path at(String name) {
        return root.resolve(name);
    }

    static String sorted(Stream<Path> paths) {
        try (paths) {
            return describe(paths.sorted().toList());
        }
    }

    static String mode(String name) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(at(name)));
    }

    static void contents() {
        show("append", () -> Files.readAllLines(Files.writeString(Files.writeString(at("a"), "1\n"), "2", APPEND)));
        show("overwrite", () -> Files.readString(Files.writeString(at("a"), "x", WRITE)));
        show("new", () -> Files.writeString(at("a"), "", CREATE_NEW));
        show("absent", () -> Files.writeString(at("none"), "", APPEND));
        show("options", () -> Files.newOutputStream(at("a"), APPEND, TRUNCATE_EXISTING));
        show("unmappable", () -> Files.writeString(at("a"), "é", StandardCharsets.US_ASCII));
        show("half a pair", () -> Files.write(at("b"), List.of("\ud800x")));
        show("malformed", () -> Files.readString(Files.write(at("b"), new byte[] {'a', (byte) 0xc3})));
        show("mark", () -> Files.readString(Files.writeString(at("b"), "\ufffd")).length());
        show("kept", () -> Files.size(at("a")) + " " + Files.mismatch(at("a"), at("b")));
        show("directory", () -> Files.readAllBytes(root));
        show("below a file", () -> Files.size(at("a/b")));
        show("temporary", () -> {
            Files.newOutputStream(at("gone"), CREATE, DELETE_ON_CLOSE).close();
            return Files.notExists(at("gone"));
        });
    }

    static void copies() throws IOException {
        Files.createDirectories(at("d/e/f"));
        Files.createSymbolicLink(at("link"), Path.of("a"));
        Files.setPosixFilePermissions(at("a"), PosixFilePermissions.fromString("rwx------"));
        Files.setLastModifiedTime(at("a"), FileTime.from(951_827_696_120_000L, TimeUnit.MICROSECONDS));
        show("taken", () -> Files.copy(at("a"), at("b")));
        show("attributes", () -> Files.getLastModifiedTime(Files.copy(at("a"), at("d/c"), COPY_ATTRIBUTES)));
        show("mode", () -> mode("d/c"));
        show("link", () -> Files.readSymbolicLink(Files.copy(at("link"), at("d/l"), NOFOLLOW_LINKS)));
        show("dangling", () -> Files.exists(at("d/l")) + " " + Files.exists(at("d/l"), NOFOLLOW_LINKS));
        show("onto itself", () -> Files.size(Files.copy(at("link"), at("a"), REPLACE_EXISTING)));
        show("onto a tree", () -> Files.move(at("b"), at("d"), REPLACE_EXISTING));
        show("atomic", () -> describe(Files.move(at("b"), at("d/e/b.txt"), ATOMIC_MOVE)));
        show("hard", () -> Files.getAttribute(Files.createLink(at("hard"), at("a")), "unix:nlink"));
        show("same", () -> Files.isSameFile(at("hard"), at("link")));
        show("no link", () -> Files.readSymbolicLink(at("a")));
        show("full", () -> Files.deleteIfExists(at("d")));
        show("in the way", () -> Files.createDirectories(at("a")));
        show("named", () -> new TreeMap<>(Files.readAttributes(at("a"), "size,isDirectory,lastModifiedTime")));
        show("unknown", () -> Files.getAttribute(at("a"), "colour"));
        show("real", () -> describe(at("d/e/../../link").toRealPath()));
        show("store", () -> Files.getFileStore(root).getTotalSpace() > 0);
        show("owner", () -> Files.getOwner(at("a")).equals(Files.getOwner(root)));
    }

    static void walks() throws IOException {
        show("walk", () -> sorted(Files.walk(at("d"), 1)));
        show("find", () -> sorted(Files.find(root, 9, (path, file) -> file.isSymbolicLink())));
        show("list", () -> sorted(Files.list(at("a"))));
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(at("d/e"), "*.{txt,md}")) {
            entries.forEach(entry -> System.out.println(describe(entry)));
        }
        Files.createSymbolicLink(at("d/e/f/up"), Path.of(".."));
        show("loop", () -> sorted(Files.walk(at("d"), FileVisitOption.FOLLOW_LINKS)));
        for (String glob : List.of("*.txt", "**.txt", "d/?/[a-c].*", "d/e/[!b]*", "{a,{b}}", "[z-a]", "[a")) {
            show(glob, () -> root.getFileSystem().getPathMatcher("glob:" + glob).matches(Path.of("d/e/b.txt")));
        }
        try (WatchService watcher = root.getFileSystem().newWatchService()) {
            root.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            Files.createFile(at("seen"));
            show("watch", () -> watcher.take().pollEvents().get(0).context());
        }
    }

    static void oldFiles() {
        File file = at("d/e/../x y").toFile();
        show("create", () -> file.createNewFile() + " " + file.createNewFile());
        show("canonical", () -> describe(new File(root.toFile(), "d/e/f/up/none/../z").getCanonicalPath()));
        show("uri", () -> describe(file.toURI()) + " " + describe(file.toPath().toUri()));
        show("back", () -> new File(file.toURI()).equals(file));
        show("time", () -> file.setLastModified(1234) + " " + file.lastModified());
        show("bits", () -> file.setReadOnly() && file.setReadable(false, false) && file.setExecutable(true));
        show("mode", () -> mode("d/x y"));
        show("open", () -> new FileInputStream(root.toFile()));
        show("nul", () -> new FileOutputStream("a\0b"));
    }

    public static void main(String[] args) throws IOException {
        root = Files.createTempDirectory("operations").toRealPath();
        contents();
        copies();
        walks();
        oldFiles();
        Files.walkFileTree(root, new SimpleFileVisitor<Path>() {
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Files.delete(file);
                return FileVisitResult.CONTINUE;
            }

            public FileVisitResult postVisitDirectory(Path directory, IOException failure) throws IOException {
                return visitFile(directory, null);
            }
        });
        System.out.println(Files.exists(root));
    }
}
