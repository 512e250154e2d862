import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

// Files and paths, in a temporary directory.
public class PlainFiles {
    static void fail(Path root, Probe probe) {
        show(() -> {
            try {
                return probe.get();
            } catch (IOException e) {
                return e.toString().replace(root.toString(), "ROOT");
            }
        });
    }

    interface Probe {
        Object get() throws Exception;
    }

    static void show(Probe probe) {
        try {
            System.out.println(probe.get());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    public static void main(String[] args) throws Exception {
        Path root = Files.createTempDirectory("files");
        try {
            Path notes = Files.createDirectories(root.resolve("a/b")).resolve("notes.txt");
            Files.write(notes, List.of("one", "twö"));
            Files.writeString(notes, "three\r\n", StandardOpenOption.APPEND);
            try (PrintWriter out = new PrintWriter(new FileWriter(notes.toFile(), true))) {
                out.print(4);
            }
            print(Files.readAllLines(notes), Files.size(notes), Files.readString(notes).length(),
                    notes.toFile().isFile());
            try (Stream<String> lines = Files.lines(notes); Scanner scanner = new Scanner(notes.toFile())) {
                print(lines.count(), scanner.next(), new BufferedReader(new FileReader(notes.toString())).readLine());
            }
            Files.move(Files.copy(notes, root.resolve("copy")), root.resolve("moved"));
            print(Files.walk(root).map(root::relativize).sorted().toArray(), root.resolve("a").toFile().list());
            fail(root, () -> Files.readString(root.resolve("missing")));
            fail(root, () -> new FileReader(root + "/missing"));
            fail(root, () -> new FileWriter(root.toFile()));
            fail(root, () -> Files.createFile(notes));
            fail(root, () -> Files.deleteIfExists(notes.getParent()));
            fail(root, () -> Files.readString(Files.write(notes, new byte[] {-1})));
        } finally {
            Files.walk(root).sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
        Path path = Paths.get("/a//b", "../c.txt");
        print(Files.exists(root), path, path.normalize(), path.getFileName(), path.getParent(), path.getNameCount());
        print(path.startsWith("/a"), path.subpath(0, 2), Path.of("a/b").relativize(Path.of("a/c")),
                new File("x/").getParent());
    }
}
