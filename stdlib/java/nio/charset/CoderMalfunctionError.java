package java.nio.charset;

/** The loop of an encoder or decoder threw an exception. */
public class CoderMalfunctionError extends Error {
    public CoderMalfunctionError(Exception cause) {
        super(cause);
    }
}
