package java.io;

/** A stream of objects contradicts itself. */
public class StreamCorruptedException extends ObjectStreamException {
    public StreamCorruptedException() {}

    public StreamCorruptedException(String message) {
        super(message);
    }
}
