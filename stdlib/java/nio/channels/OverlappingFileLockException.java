package java.nio.channels;

/** This program has locked a part of the range already. */
public class OverlappingFileLockException extends IllegalStateException {
    public OverlappingFileLockException() {}
}
