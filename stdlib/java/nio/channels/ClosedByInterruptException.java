package java.nio.channels;

/** An interrupt closed a channel. */
public class ClosedByInterruptException extends AsynchronousCloseException {
    public ClosedByInterruptException() {}
}
