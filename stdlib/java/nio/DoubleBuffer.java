package java.nio;

import java.util.Arrays;

/** A view of a {@link ByteBuffer} as values of type {@code double}. */
public final class DoubleBuffer extends Buffer {
    private final ByteBuffer bytes;

    DoubleBuffer(ByteBuffer bytes) {
        super(bytes.capacity() / Double.BYTES);
        this.bytes = bytes;
    }

    public double get() {
        return get(take(1));
    }

    public double get(int index) {
        return bytes.getDouble(checkIndex(index, 1) * Double.BYTES);
    }

    public DoubleBuffer get(double[] target) {
        int start = take(target.length);
        Arrays.setAll(target, i -> get(start + i));
        return this;
    }

    public DoubleBuffer put(double value) {
        return put(reserve(1), value);
    }

    public DoubleBuffer put(int index, double value) {
        bytes.putDouble(checkIndex(index, 1) * Double.BYTES, value);
        return this;
    }

    public DoubleBuffer put(double[] source) {
        int index = reserve(source.length);
        for (double value : source) {
            put(index++, value);
        }
        return this;
    }

    @Override
    public boolean hasArray() {
        return false;
    }

    @Override
    public DoubleBuffer clear() {
        return (DoubleBuffer) super.clear();
    }

    @Override
    public DoubleBuffer flip() {
        return (DoubleBuffer) super.flip();
    }

    @Override
    public DoubleBuffer rewind() {
        return (DoubleBuffer) super.rewind();
    }
}
