package java.nio.channels;

import java.io.IOException;

/** A channel with a size, and a position that can be changed. */
public interface SeekableByteChannel extends ByteChannel {
    long position() throws IOException;

    SeekableByteChannel position(long position) throws IOException;

    long size() throws IOException;

    SeekableByteChannel truncate(long size) throws IOException;
}
