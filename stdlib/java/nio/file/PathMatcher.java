package java.nio.file;

/** Chooses among paths. */
public interface PathMatcher {
    boolean matches(Path path);
}
