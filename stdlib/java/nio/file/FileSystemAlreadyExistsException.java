package java.nio.file;

/** A file system is open already. */
public class FileSystemAlreadyExistsException extends RuntimeException {
    public FileSystemAlreadyExistsException() {}

    public FileSystemAlreadyExistsException(String message) {
        super(message);
    }
}
