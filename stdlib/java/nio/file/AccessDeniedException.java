package java.nio.file;

/** A file may not be used that way. */
public class AccessDeniedException extends FileSystemException {
    public AccessDeniedException(String file) {
        super(file);
    }
}
