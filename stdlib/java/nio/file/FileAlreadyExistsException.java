package java.nio.file;

/** A file to be created exists already. */
public class FileAlreadyExistsException extends FileSystemException {
    public FileAlreadyExistsException(String file) {
        super(file);
    }
}
