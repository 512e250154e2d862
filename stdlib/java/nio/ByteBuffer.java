package java.nio;

import java.util.Arrays;

/** A buffer over an array of {@code byte}. */
public final class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    private final byte[] bytes;
    /** Where index 0 lies in the array. */
    private final int base;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    private ByteBuffer(byte[] bytes, int base, int capacity) {
        super(capacity);
        this.bytes = bytes;
        this.base = base;
    }

    public static ByteBuffer allocate(int capacity) {
        return wrap(new byte[checkCapacity(capacity)]);
    }

    public static ByteBuffer wrap(byte[] bytes) {
        return new ByteBuffer(bytes, 0, bytes.length);
    }

    public static ByteBuffer wrap(byte[] bytes, int offset, int length) {
        return wrap(bytes).limit(offset + length).position(offset);
    }

    public byte[] array() {
        return bytes;
    }

    public int arrayOffset() {
        return base;
    }

    public ByteBuffer slice() {
        return slice(position(), remaining());
    }

    public ByteBuffer slice(int index, int length) {
        return new ByteBuffer(bytes, base + checkIndex(index, length), checkCapacity(length));
    }

    public ByteBuffer duplicate() {
        return new ByteBuffer(bytes, base, capacity()).limit(limit()).position(position());
    }

    public IntBuffer asIntBuffer() {
        return new IntBuffer(slice().order(order));
    }

    public LongBuffer asLongBuffer() {
        return new LongBuffer(slice().order(order));
    }

    public DoubleBuffer asDoubleBuffer() {
        return new DoubleBuffer(slice().order(order));
    }

    public byte get() {
        return bytes[base + take(1)];
    }

    public byte get(int index) {
        return bytes[base + checkIndex(index, 1)];
    }

    public ByteBuffer get(byte[] target) {
        return get(target, 0, target.length);
    }

    public ByteBuffer get(byte[] target, int offset, int length) {
        System.arraycopy(bytes, base + take(length), target, offset, length);
        return this;
    }

    public ByteBuffer put(byte value) {
        return put(reserve(1), value);
    }

    public ByteBuffer put(int index, byte value) {
        bytes[base + checkIndex(index, 1)] = value;
        return this;
    }

    public ByteBuffer put(byte[] source) {
        return put(source, 0, source.length);
    }

    public ByteBuffer put(byte[] source, int offset, int length) {
        System.arraycopy(source, offset, bytes, base + reserve(length), length);
        return this;
    }

    public ByteBuffer put(ByteBuffer source) {
        put(source.bytes, source.base + source.position(), source.remaining());
        source.take(source.remaining());
        return this;
    }

    public ByteBuffer compact() {
        int start = position();
        int count = remaining();
        return clear().put(bytes, base + start, count);
    }

    public static ByteBuffer allocateDirect(int capacity) {
        return allocate(capacity);
    }

    public ByteOrder order() {
        return order;
    }

    public ByteBuffer order(ByteOrder order) {
        this.order = order;
        return this;
    }

    private int shift(int position, int size) {
        return 8 * (order == ByteOrder.BIG_ENDIAN ? size - 1 - position : position);
    }

    private long load(int index, int size) {
        checkIndex(index, size);
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits |= (bytes[base + index + i] & 0xffL) << shift(i, size);
        }
        return bits;
    }

    private ByteBuffer store(int index, int size, long bits) {
        checkIndex(index, size);
        for (int i = 0; i < size; i++) {
            bytes[base + index + i] = (byte) (bits >> shift(i, size));
        }
        return this;
    }

    public char getChar() {
        return getChar(take(2));
    }

    public char getChar(int index) {
        return (char) load(index, 2);
    }

    public ByteBuffer putChar(char value) {
        return putChar(reserve(2), value);
    }

    public ByteBuffer putChar(int index, char value) {
        return store(index, 2, value);
    }

    public short getShort() {
        return getShort(take(2));
    }

    public short getShort(int index) {
        return (short) load(index, 2);
    }

    public ByteBuffer putShort(short value) {
        return putShort(reserve(2), value);
    }

    public ByteBuffer putShort(int index, short value) {
        return store(index, 2, value);
    }

    public int getInt() {
        return getInt(take(4));
    }

    public int getInt(int index) {
        return (int) load(index, 4);
    }

    public ByteBuffer putInt(int value) {
        return putInt(reserve(4), value);
    }

    public ByteBuffer putInt(int index, int value) {
        return store(index, 4, value);
    }

    public long getLong() {
        return getLong(take(8));
    }

    public long getLong(int index) {
        return load(index, 8);
    }

    public ByteBuffer putLong(long value) {
        return putLong(reserve(8), value);
    }

    public ByteBuffer putLong(int index, long value) {
        return store(index, 8, value);
    }

    public float getFloat() {
        return getFloat(take(4));
    }

    public float getFloat(int index) {
        return Float.intBitsToFloat((int) load(index, 4));
    }

    public ByteBuffer putFloat(float value) {
        return putFloat(reserve(4), value);
    }

    public ByteBuffer putFloat(int index, float value) {
        return store(index, 4, Float.floatToRawIntBits(value));
    }

    public double getDouble() {
        return getDouble(take(8));
    }

    public double getDouble(int index) {
        return Double.longBitsToDouble(load(index, 8));
    }

    public ByteBuffer putDouble(double value) {
        return putDouble(reserve(8), value);
    }

    public ByteBuffer putDouble(int index, double value) {
        return store(index, 8, Double.doubleToRawLongBits(value));
    }

    @Override
    public int compareTo(ByteBuffer other) {
        return Arrays.compare(rest(), other.rest());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ByteBuffer buffer && Arrays.equals(rest(), buffer.rest());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rest());
    }

    private byte[] rest() {
        return Arrays.copyOfRange(bytes, base + position(), base + limit());
    }

    @Override
    public String toString() {
        return "java.nio.HeapByteBuffer[pos=" + position() + " lim=" + limit() + " cap=" + capacity() + "]";
    }

    @Override
    public ByteBuffer position(int index) {
        return (ByteBuffer) super.position(index);
    }

    @Override
    public ByteBuffer limit(int index) {
        return (ByteBuffer) super.limit(index);
    }

    @Override
    public ByteBuffer mark() {
        return (ByteBuffer) super.mark();
    }

    @Override
    public ByteBuffer reset() {
        return (ByteBuffer) super.reset();
    }

    @Override
    public ByteBuffer clear() {
        return (ByteBuffer) super.clear();
    }

    @Override
    public ByteBuffer flip() {
        return (ByteBuffer) super.flip();
    }

    @Override
    public ByteBuffer rewind() {
        return (ByteBuffer) super.rewind();
    }
}
