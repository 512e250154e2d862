package java.nio;

import java.util.Arrays;

/** A view of a {@link ByteBuffer} as values of type {@code int}. */
public final class IntBuffer extends Buffer {
    private final ByteBuffer bytes;

    IntBuffer(ByteBuffer bytes) {
        super(bytes.capacity() / Integer.BYTES);
        this.bytes = bytes;
    }

    public int get() {
        return get(take(1));
    }

    public int get(int index) {
        return bytes.getInt(checkIndex(index, 1) * Integer.BYTES);
    }

    public IntBuffer get(int[] target) {
        int start = take(target.length);
        Arrays.setAll(target, i -> get(start + i));
        return this;
    }

    public IntBuffer put(int value) {
        return put(reserve(1), value);
    }

    public IntBuffer put(int index, int value) {
        bytes.putInt(checkIndex(index, 1) * Integer.BYTES, value);
        return this;
    }

    public IntBuffer put(int[] source) {
        int index = reserve(source.length);
        for (int value : source) {
            put(index++, value);
        }
        return this;
    }

    @Override
    public boolean hasArray() {
        return false;
    }

    @Override
    public IntBuffer clear() {
        return (IntBuffer) super.clear();
    }

    @Override
    public IntBuffer flip() {
        return (IntBuffer) super.flip();
    }

    @Override
    public IntBuffer rewind() {
        return (IntBuffer) super.rewind();
    }
}
