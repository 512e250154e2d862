package java.util.zip;

import java.nio.ByteBuffer;

/** A running check value of bytes. */
public interface Checksum {
    void update(int oneByte);

    default void update(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || length > bytes.length - offset) {
            throw new ArrayIndexOutOfBoundsException();
        }
        for (int i = 0; i < length; i++) {
            update(bytes[offset + i]);
        }
    }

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
