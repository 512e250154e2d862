package java.nio.file;

/** A watch service was used after it was closed. */
public class ClosedWatchServiceException extends IllegalStateException {
    public ClosedWatchServiceException() {}
}
