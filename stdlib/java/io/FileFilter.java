package java.io;

/** Chooses among files. */
public interface FileFilter {
    boolean accept(File file);
}
