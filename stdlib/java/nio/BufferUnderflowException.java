package java.nio;

/** A buffer has nothing left to read. */
public class BufferUnderflowException extends RuntimeException {
    public BufferUnderflowException() {}
}
