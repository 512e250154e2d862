package java.nio.channels;

/** A channel is in the wrong blocking mode. */
public class IllegalBlockingModeException extends IllegalStateException {
    public IllegalBlockingModeException() {}
}
