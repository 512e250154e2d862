package java.util;

/** The top of an empty {@link Stack} was asked for. */
public class EmptyStackException extends RuntimeException {
    public EmptyStackException() {}
}
