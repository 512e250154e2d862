package java.nio.channels;

import java.io.Closeable;
import java.io.IOException;

/** A connection for input or output. */
public interface Channel extends Closeable {
    boolean isOpen();

    @Override
    void close() throws IOException;
}
