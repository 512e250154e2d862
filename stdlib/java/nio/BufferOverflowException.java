package java.nio;

/** A buffer has no room left. */
public class BufferOverflowException extends RuntimeException {
    public BufferOverflowException() {}
}
