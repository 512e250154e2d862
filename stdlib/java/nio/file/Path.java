package java.nio.file;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import mvm.Disk;

/** A sequence of names between slashes, perhaps from the root. */
public final class Path implements Comparable<Path>, Iterable<Path> {
    private final String text;

    private Path(String text) {
        this.text = Disk.tidy(text);
    }

    public static Path of(String first, String... more) {
        String text = first;
        for (String name : more) {
            text = text.isEmpty() ? name : text + "/" + name;
        }
        return new Path(text);
    }

    private List<String> names() {
        return text.equals("/") ? List.of() : List.of(text.substring(isAbsolute() ? 1 : 0).split("/"));
    }

    public boolean isAbsolute() {
        return text.startsWith("/");
    }

    public Path getRoot() {
        return isAbsolute() ? new Path("/") : null;
    }

    public Path getFileName() {
        return text.equals("/") ? null : new Path(text.substring(text.lastIndexOf('/') + 1));
    }

    public Path getParent() {
        String parent = Disk.parent(text);
        return parent == null ? null : new Path(parent);
    }

    public int getNameCount() {
        return names().size();
    }

    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    public Path subpath(int begin, int end) {
        if (begin < 0 || begin >= end || end > getNameCount()) {
            throw new IllegalArgumentException();
        }
        return new Path(String.join("/", names().subList(begin, end)));
    }

    public boolean startsWith(Path other) {
        String prefix = other.text.equals("/") ? "/" : other.text + "/";
        return equals(other) || text.startsWith(prefix) && !other.text.isEmpty();
    }

    public boolean startsWith(String other) {
        return startsWith(new Path(other));
    }

    public boolean endsWith(Path other) {
        return equals(other) || text.endsWith("/" + other.text);
    }

    public boolean endsWith(String other) {
        return endsWith(new Path(other));
    }

    public Path resolve(Path other) {
        return other.isAbsolute() ? other : of(text, other.text);
    }

    public Path resolve(String other) {
        return resolve(new Path(other));
    }

    public Path resolveSibling(Path other) {
        return getParent() == null ? other : getParent().resolve(other);
    }

    public Path resolveSibling(String other) {
        return resolveSibling(new Path(other));
    }

    /** The names without {@code .}, and without each {@code ..} that can cancel the name before it. */
    private ArrayList<String> normalNames() {
        ArrayList<String> kept = new ArrayList<>();
        for (String name : names()) {
            boolean up = name.equals("..");
            if (up && !kept.isEmpty() && !kept.get(kept.size() - 1).equals("..")) {
                kept.remove(kept.size() - 1);
            } else if (up ? !isAbsolute() : !name.equals(".") && !name.isEmpty()) {
                kept.add(name);
            }
        }
        return kept;
    }

    public Path normalize() {
        return new Path((isAbsolute() ? "/" : "") + String.join("/", normalNames()));
    }

    public Path relativize(Path other) {
        if (isAbsolute() != other.isAbsolute()) {
            throw new IllegalArgumentException("'other' is different type of Path");
        }
        List<String> from = normalNames();
        List<String> to = other.normalNames();
        int shared = 0;
        while (shared < from.size() && shared < to.size() && from.get(shared).equals(to.get(shared))) {
            shared++;
        }
        return new Path("../".repeat(from.size() - shared) + String.join("/", to.subList(shared, to.size())));
    }

    public Path toAbsolutePath() {
        return new Path(Disk.absolute(text));
    }

    public Path toRealPath() throws IOException {
        String real = Disk.realPath(location());
        Files.check(real != null, this);
        return new Path(real);
    }

    public File toFile() {
        return new File(text);
    }

    /** What the system calls this path: the empty one is the working directory. */
    String location() {
        return text.isEmpty() ? "." : text;
    }

    @Override
    public Iterator<Path> iterator() {
        ArrayList<Path> paths = new ArrayList<>();
        for (String name : names()) {
            paths.add(new Path(name));
        }
        return paths.iterator();
    }

    @Override
    public int compareTo(Path other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Path && text.equals(((Path) other).text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
