package java.nio;

import mvm.Ranges;

/** A buffer of bytes, which can be read and written as any primitive type. */
public abstract class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    /** Even a direct buffer has one, although it does not show it. */
    final byte[] array;
    private boolean isLittleEndian;

    ByteBuffer(byte[] array, int capacity) {
        super(capacity);
        this.array = array;
    }

    public static ByteBuffer allocateDirect(int capacity) {
        return MappedByteBuffer.of(new byte[checkCapacity(capacity)], null);
    }

    private byte load(int index) {
        return array[offset + index];
    }

    private void store(int index, byte value) {
        array[offset + index] = value;
        stored(index, 1);
    }

    @Override
    final Buffer copy(boolean asReadOnly) {
        ByteBuffer copy = (ByteBuffer) super.copy(asReadOnly);
        copy.isLittleEndian = false;
        return copy;
    }

    public static ByteBuffer allocate(int capacity) {
        return wrap(new byte[checkCapacity(capacity)]);
    }

    public static ByteBuffer wrap(byte[] array) {
        return new Instance(array, array.length);
    }

    public static ByteBuffer wrap(byte[] array, int offset, int length) {
        Ranges.checkSlice(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    @Override
    final Object elements() {
        return array;
    }

    @Override
    public final byte[] array() {
        checkArray();
        return array;
    }

    @Override
    public ByteBuffer slice() {
        return (ByteBuffer) window(position(), remaining());
    }

    @Override
    public ByteBuffer slice(int index, int length) {
        return (ByteBuffer) window(checkRange(index, length), length);
    }

    @Override
    public ByteBuffer duplicate() {
        return (ByteBuffer) copy(false);
    }

    public ByteBuffer asReadOnlyBuffer() {
        return (ByteBuffer) copy(true);
    }

    public ByteBuffer compact() {
        moveRestToStart();
        return this;
    }

    @Override
    public ByteBuffer position(int index) {
        super.position(index);
        return this;
    }

    @Override
    public ByteBuffer limit(int index) {
        super.limit(index);
        return this;
    }

    @Override
    public ByteBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public ByteBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public ByteBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public ByteBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public ByteBuffer rewind() {
        super.rewind();
        return this;
    }

    public byte get() {
        return load(take(1));
    }

    public byte get(int index) {
        return load(checkIndex(index, 1));
    }

    public ByteBuffer get(byte[] target) {
        return get(target, 0, target.length);
    }

    public ByteBuffer get(byte[] target, int at, int length) {
        Ranges.checkSlice(at, length, target.length);
        copyOut(take(length), target, at, length);
        return this;
    }

    public ByteBuffer get(int index, byte[] target) {
        return get(index, target, 0, target.length);
    }

    public ByteBuffer get(int index, byte[] target, int at, int length) {
        checkRange(index, length);
        Ranges.checkSlice(at, length, target.length);
        copyOut(index, target, at, length);
        return this;
    }

    public ByteBuffer put(byte value) {
        store(reserve(1), value);
        return this;
    }

    public ByteBuffer put(int index, byte value) {
        store(checkStore(index, 1), value);
        return this;
    }

    public final ByteBuffer put(byte[] source) {
        return put(source, 0, source.length);
    }

    public ByteBuffer put(byte[] source, int at, int length) {
        checkWritable();
        Ranges.checkSlice(at, length, source.length);
        copyIn(reserve(length), source, at, length);
        return this;
    }

    public ByteBuffer put(int index, byte[] source) {
        return put(index, source, 0, source.length);
    }

    public ByteBuffer put(int index, byte[] source, int at, int length) {
        checkWritable();
        checkRange(index, length);
        Ranges.checkSlice(at, length, source.length);
        copyIn(index, source, at, length);
        return this;
    }

    public ByteBuffer put(ByteBuffer source) {
        putRest(source);
        return this;
    }

    public ByteBuffer put(int index, ByteBuffer source, int at, int length) {
        putRange(index, source, at, length);
        return this;
    }

    public int mismatch(ByteBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(ByteBuffer other) {
        return compareRest(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ByteBuffer buffer && hasSameRest(buffer);
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = limit() - 1; i >= position(); i--) {
            hash = 31 * hash + (int) load(i);
        }
        return hash;
    }

    @Override
    final Object newArray(int length) {
        return new byte[length];
    }

    private static final class Instance extends ByteBuffer {
        Instance(byte[] array, int capacity) {
            super(array, capacity);
        }
    }

    @Override
    final int compareAt(int index, Buffer other, int otherIndex) {
        return load(index) - ((ByteBuffer) other).load(otherIndex);
    }

    public final ByteOrder order() {
        return isLittleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    public final ByteBuffer order(ByteOrder order) {
        isLittleEndian = order != ByteOrder.BIG_ENDIAN;
        return this;
    }

    /** The elements count as starting at an aligned address. */
    public final int alignmentOffset(int index, int unitSize) {
        if (index < 0) {
            throw new IllegalArgumentException("Index less than zero: " + index);
        }
        if (unitSize < 1 || (unitSize & unitSize - 1) != 0) {
            throw new IllegalArgumentException("Unit size not a power of two: " + unitSize);
        }
        if (unitSize > Long.BYTES && !direct) {
            throw new UnsupportedOperationException("Unit size unsupported for non-direct buffers: " + unitSize);
        }
        return offset + index & unitSize - 1;
    }

    public final ByteBuffer alignedSlice(int unitSize) {
        int start = position() + (-alignmentOffset(position(), unitSize) & unitSize - 1);
        int end = limit() - alignmentOffset(limit(), unitSize);
        return start > end ? slice(position(), 0) : slice(start, end - start);
    }

    private int loadPair(int index) {
        int first = array[offset + index] & 0xff;
        int second = array[offset + index + 1] & 0xff;
        return isLittleEndian ? second << 8 | first : first << 8 | second;
    }

    private int loadInt(int index) {
        return isLittleEndian ? loadPair(index + 2) << 16 | loadPair(index)
                : loadPair(index) << 16 | loadPair(index + 2);
    }

    private long loadLong(int index) {
        long first = loadInt(index) & 0xffffffffL;
        long second = loadInt(index + 4) & 0xffffffffL;
        return isLittleEndian ? second << 32 | first : first << 32 | second;
    }

    private ByteBuffer storeBits(int index, long bits, int size) {
        for (int i = 0; i < size; i++) {
            array[offset + index + (isLittleEndian ? i : size - 1 - i)] = (byte) (bits >> 8 * i);
        }
        stored(index, size);
        return this;
    }

    public char getChar() {
        return (char) loadPair(take(2));
    }

    public char getChar(int index) {
        return (char) loadPair(checkIndex(index, 2));
    }

    public ByteBuffer putChar(char value) {
        return storeBits(reserve(2), value, 2);
    }

    public ByteBuffer putChar(int index, char value) {
        return storeBits(checkStore(index, 2), value, 2);
    }

    public CharBuffer asCharBuffer() {
        return CharBuffer.viewOf(this);
    }

    public short getShort() {
        return (short) loadPair(take(2));
    }

    public short getShort(int index) {
        return (short) loadPair(checkIndex(index, 2));
    }

    public ByteBuffer putShort(short value) {
        return storeBits(reserve(2), value, 2);
    }

    public ByteBuffer putShort(int index, short value) {
        return storeBits(checkStore(index, 2), value, 2);
    }

    public ShortBuffer asShortBuffer() {
        return ShortBuffer.viewOf(this);
    }

    public int getInt() {
        return loadInt(take(4));
    }

    public int getInt(int index) {
        return loadInt(checkIndex(index, 4));
    }

    public ByteBuffer putInt(int value) {
        return storeBits(reserve(4), value, 4);
    }

    public ByteBuffer putInt(int index, int value) {
        return storeBits(checkStore(index, 4), value, 4);
    }

    public IntBuffer asIntBuffer() {
        return IntBuffer.viewOf(this);
    }

    public long getLong() {
        return loadLong(take(8));
    }

    public long getLong(int index) {
        return loadLong(checkIndex(index, 8));
    }

    public ByteBuffer putLong(long value) {
        return storeBits(reserve(8), value, 8);
    }

    public ByteBuffer putLong(int index, long value) {
        return storeBits(checkStore(index, 8), value, 8);
    }

    public LongBuffer asLongBuffer() {
        return LongBuffer.viewOf(this);
    }

    public float getFloat() {
        return Float.intBitsToFloat(loadInt(take(4)));
    }

    public float getFloat(int index) {
        return Float.intBitsToFloat(loadInt(checkIndex(index, 4)));
    }

    public ByteBuffer putFloat(float value) {
        return storeBits(reserve(4), Float.floatToRawIntBits(value), 4);
    }

    public ByteBuffer putFloat(int index, float value) {
        return storeBits(checkStore(index, 4), Float.floatToRawIntBits(value), 4);
    }

    public FloatBuffer asFloatBuffer() {
        return FloatBuffer.viewOf(this);
    }

    public double getDouble() {
        return Double.longBitsToDouble(loadLong(take(8)));
    }

    public double getDouble(int index) {
        return Double.longBitsToDouble(loadLong(checkIndex(index, 8)));
    }

    public ByteBuffer putDouble(double value) {
        return storeBits(reserve(8), Double.doubleToRawLongBits(value), 8);
    }

    public ByteBuffer putDouble(int index, double value) {
        return storeBits(checkStore(index, 8), Double.doubleToRawLongBits(value), 8);
    }

    public DoubleBuffer asDoubleBuffer() {
        return DoubleBuffer.viewOf(this);
    }

    @Override
    public String toString() {
        return describe("Byte");
    }
}
