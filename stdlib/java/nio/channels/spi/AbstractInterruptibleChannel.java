package java.nio.channels.spi;

import java.io.IOException;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.Channel;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.InterruptibleChannel;

/** A channel that is closed once, by its user or by an interrupt. */
public abstract class AbstractInterruptibleChannel implements Channel, InterruptibleChannel {
    private boolean closed;
    private boolean wasInterrupted;

    protected AbstractInterruptibleChannel() {}

    protected abstract void implCloseChannel() throws IOException;

    @Override
    public final boolean isOpen() {
        return !closed;
    }

    @Override
    public final void close() throws IOException {
        if (!closed) {
            closed = true;
            implCloseChannel();
        }
    }

    protected final void begin() {
        if (closed || !Thread.currentThread().isInterrupted()) {
            return;
        }
        wasInterrupted = true;
        try {
            close();
        } catch (IOException e) {
            // The interrupt is what the caller is told of.
        }
    }

    protected final void end(boolean isComplete) throws AsynchronousCloseException {
        if (wasInterrupted) {
            wasInterrupted = false;
            throw new ClosedByInterruptException();
        }
        if (closed && !isComplete) {
            throw new AsynchronousCloseException();
        }
    }
}
