package java.util.zip;

import java.nio.ByteBuffer;

/** A running check value of bytes. */
public interface Checksum {
    void update(int oneByte);

    long getValue();

    void reset();

    default void update(byte[] bytes) {
        update(bytes, 0, bytes.length);
    }

    default void update(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || length > bytes.length - offset) throw new ArrayIndexOutOfBoundsException();
        for (int i = 0; i < length; i++) update(bytes[offset + i]);
    }

    default void update(ByteBuffer buffer) {
        while (buffer.hasRemaining()) update(buffer.get());
    }
}
