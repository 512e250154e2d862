package java.util.zip;

/** An archive failed beyond recovery. */
public class ZipError extends InternalError {
    public ZipError(String message) {
        super(message);
    }
}
