package java.nio.file;

/** A use of a file that permissions control. */
public enum AccessMode {
    READ, WRITE, EXECUTE
}
