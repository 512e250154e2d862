package mvm.io;

import java.io.IOException;

/** The bounded queue of bytes or characters between the two ends of a pipe within the program. */
public final class Conduit {
    public static final int DEFAULT_SIZE = 1024;

    private final char[] ring;
    private int first;
    private int count;
    private boolean isConnected;
    private boolean isWriterClosed;
    private boolean isReaderClosed;

    public Conduit(int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Pipe Size <= 0");
        }
        ring = new char[size];
    }

    /** Gives the conduit for a writing end that has had {@code earlier} so far. */
    public Conduit connect(Conduit earlier) throws IOException {
        if (earlier != null || isConnected) {
            throw new IOException("Already connected");
        }
        isConnected = true;
        return this;
    }

    public static Conduit connected(Conduit conduit) throws IOException {
        if (conduit == null || !conduit.isConnected) {
            throw new IOException("Pipe not connected");
        }
        return conduit;
    }

    public void put(int unit) throws IOException {
        if (isWriterClosed || isReaderClosed) {
            throw new IOException("Pipe closed");
        }
        if (count == ring.length) {
            throw new IOException("The pipe is full, and no other thread can read it");
        }
        ring[(first + count++) % ring.length] = (char) unit;
    }

    public void checkReadable() throws IOException {
        connected(this);
        if (isReaderClosed) {
            throw new IOException("Pipe closed");
        }
    }

    /** Gives -1 at the end. */
    public int take() throws IOException {
        checkReadable();
        if (count == 0 && isWriterClosed) {
            return -1;
        }
        if (count == 0) {
            throw new IOException("The pipe is empty, and no other thread can write to it");
        }
        int unit = ring[first];
        first = (first + 1) % ring.length;
        count--;
        return unit;
    }

    public int count() {
        return count;
    }

    public void closeWriter() {
        isWriterClosed = true;
    }

    public void closeReader() {
        isReaderClosed = true;
        count = 0;
    }

    public boolean isClosed() {
        return isReaderClosed || isWriterClosed;
    }
}
