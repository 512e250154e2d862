package java.nio.file;

/** No open file system has a URI. */
public class FileSystemNotFoundException extends RuntimeException {
    public FileSystemNotFoundException() {}

    public FileSystemNotFoundException(String message) {
        super(message);
    }
}
