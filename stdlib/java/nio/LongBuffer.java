package java.nio;

import java.util.Arrays;

/** A view of a {@link ByteBuffer} as values of type {@code long}. */
public final class LongBuffer extends Buffer {
    private final ByteBuffer bytes;

    LongBuffer(ByteBuffer bytes) {
        super(bytes.capacity() / Long.BYTES);
        this.bytes = bytes;
    }

    public long get() {
        return get(take(1));
    }

    public long get(int index) {
        return bytes.getLong(checkIndex(index, 1) * Long.BYTES);
    }

    public LongBuffer get(long[] target) {
        int start = take(target.length);
        Arrays.setAll(target, i -> get(start + i));
        return this;
    }

    public LongBuffer put(long value) {
        return put(reserve(1), value);
    }

    public LongBuffer put(int index, long value) {
        bytes.putLong(checkIndex(index, 1) * Long.BYTES, value);
        return this;
    }

    public LongBuffer put(long[] source) {
        int index = reserve(source.length);
        for (long value : source) {
            put(index++, value);
        }
        return this;
    }

    @Override
    public boolean hasArray() {
        return false;
    }

    @Override
    public LongBuffer clear() {
        return (LongBuffer) super.clear();
    }

    @Override
    public LongBuffer flip() {
        return (LongBuffer) super.flip();
    }

    @Override
    public LongBuffer rewind() {
        return (LongBuffer) super.rewind();
    }
}
