package java.io;

/** Chooses among the names in a directory. */
public interface FilenameFilter {
    boolean accept(File directory, String name);
}
