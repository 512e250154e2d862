import static java.nio.file.StandardCopyOption.*;
import static java.nio.file.StandardOpenOption.*;

import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.zip.*;

// A zip file is read, changed and made through Files.
public class ZipFileSystems {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }

    static void list(Path file) throws Exception {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String content = new String(zip.getInputStream(entry).readAllBytes());
                System.out.println(entry + " " + entry.getCrc() + " " + content);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("zips");
        Path file = folder.resolve("a b.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : List.of("first", "doc/deep/x.txt", "doc/", "gone")) {
                out.putNextEntry(new ZipEntry(name));
                out.write(name.endsWith("/") ? new byte[0] : name.getBytes());
            }
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path plain = Files.writeString(folder.resolve("plain"), "outside");

        FileSystem zip = FileSystems.newFileSystem(file);
        Path text = zip.getPath("doc", "deep", "x.txt");
        show(() -> Files.walk(zip.getPath("/")).sorted().toList());
        show(() -> Files.readString(text) + " " + Files.size(text) + " " + Files.isDirectory(text.getParent()));
        show(() -> text.toRealPath() + " " + zip.getPath("doc").relativize(text) + " " + text.endsWith("x.txt"));
        show(() -> Files.getAttribute(text, "size") + " " + zip.getPathMatcher("glob:**.txt").matches(text));
        show(() -> Files.readString(zip.getPath("none")));
        show(() -> Files.newInputStream(zip.getPath("doc")));
        show(() -> Files.createFile(zip.getPath("first")));
        show(() -> Files.writeString(zip.getPath("no/parent"), ""));
        show(() -> Files.deleteIfExists(zip.getPath("doc")));
        show(() -> Files.list(text));
        show(() -> text.resolve(plain));
        show(() -> text.toFile());
        Files.delete(zip.getPath("gone"));
        Files.writeString(text, " more", APPEND);
        Files.copy(plain, Files.createDirectories(zip.getPath("/new/in")).resolve("copy"));
        Files.move(zip.getPath("new/in/copy"), zip.getPath("new/moved"));
        Files.setLastModifiedTime(zip.getPath("first"), FileTime.fromMillis(1_600_000_000_000L));
        show(() -> Files.readString(Files.copy(text, plain, REPLACE_EXISTING)));
        try (var channel = Files.newByteChannel(zip.getPath("new/moved"))) {
            ByteBuffer bytes = ByteBuffer.allocate(9);
            System.out.println(channel.position(3).read(bytes) + " " + channel.read(bytes) + " " + channel.size());
        }
        zip.close();
        show(() -> Files.size(text));
        list(file);
        show(() -> PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));

        URI uri = URI.create("jar:" + file.toUri());
        show(() -> Path.of(URI.create(uri + "!/first")));
        try (FileSystem named = FileSystems.newFileSystem(uri, Map.of())) {
            show(() -> Files.getLastModifiedTime(Path.of(URI.create(uri + "!/first"))));
            show(() -> Path.of(named.getPath("/doc").toUri()).equals(named.getPath("/doc")));
            show(() -> FileSystems.newFileSystem(uri, Map.of()));
        }

        Path fresh = folder.resolve("fresh.zip");
        show(() -> FileSystems.newFileSystem(fresh));
        show(() -> FileSystems.newFileSystem(plain));
        try (FileSystem made = FileSystems.newFileSystem(fresh, Map.of("create", "true", "noCompression", true))) {
            Files.writeString(made.getPath("only"), "stored");
        }
        list(fresh);
        for (Path path : List.of(file, plain, fresh, folder)) {
            Files.delete(path);
        }
    }
}
