package java.lang;

/** An object was cast to a class that it is no instance of. */
public class ClassCastException extends RuntimeException {
    public ClassCastException() {}

    public ClassCastException(String message) {
        super(message);
    }
}
