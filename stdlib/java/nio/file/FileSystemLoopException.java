package java.nio.file;

/** Links lead back to a directory that is being walked. */
public class FileSystemLoopException extends FileSystemException {
    public FileSystemLoopException(String file) {
        super(file);
    }
}
