package java.util.zip;

import java.nio.ByteBuffer;

/** A running check value of bytes. */
public interface Checksum {
    void update(int oneByte);

    void update(byte[] bytes, int offset, int length);

    default void update(byte[] bytes) {
        update(bytes, 0, bytes.length);
    }

    default void update(ByteBuffer buffer) {
        byte[] rest = new byte[buffer.remaining()];
        buffer.get(rest);
        update(rest, 0, rest.length);
    }

    long getValue();

    void reset();
}
