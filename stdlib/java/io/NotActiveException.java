package java.io;

/** No object is being stored or restored. */
public class NotActiveException extends ObjectStreamException {
    public NotActiveException() {}

    public NotActiveException(String message) {
        super(message);
    }
}
