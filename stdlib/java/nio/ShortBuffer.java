package java.nio;

import mvm.Ranges;

/** A buffer of {@code short} values, in an array or in the bytes of another buffer. */
public abstract class ShortBuffer extends Buffer implements Comparable<ShortBuffer> {
    /** Null for a view. */
    private final short[] array;

    ShortBuffer(short[] array, int capacity) {
        super(capacity);
        this.array = array;
    }

    private short load(int index) {
        return array != null ? array[offset + index] : viewed.getShort((offset + index) * Short.BYTES);
    }

    private void store(int index, short value) {
        if (array != null) {
            array[offset + index] = value;
        } else {
            viewed.putShort((offset + index) * Short.BYTES, value);
        }
    }

    @Override
    final void loadInto(int index, Object target, int at) {
        ((short[]) target)[at] = load(index);
    }

    @Override
    final void storeFrom(int index, Object source, int at) {
        store(index, ((short[]) source)[at]);
    }

    static ShortBuffer viewOf(ByteBuffer bytes) {
        return (ShortBuffer) new Instance(null, bytes.remaining() / Short.BYTES).lookAt(bytes);
    }

    public ByteOrder order() {
        return viewed == null ? ByteOrder.nativeOrder() : viewed.order();
    }

    public static ShortBuffer allocate(int capacity) {
        return wrap(new short[checkCapacity(capacity)]);
    }

    public static ShortBuffer wrap(short[] array) {
        return new Instance(array, array.length);
    }

    public static ShortBuffer wrap(short[] array, int offset, int length) {
        Ranges.checkSlice(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    @Override
    final Object elements() {
        return array;
    }

    @Override
    public final short[] array() {
        checkArray();
        return array;
    }

    @Override
    public ShortBuffer slice() {
        return (ShortBuffer) window(position(), remaining());
    }

    @Override
    public ShortBuffer slice(int index, int length) {
        return (ShortBuffer) window(checkRange(index, length), length);
    }

    @Override
    public ShortBuffer duplicate() {
        return (ShortBuffer) copy(false);
    }

    public ShortBuffer asReadOnlyBuffer() {
        return (ShortBuffer) copy(true);
    }

    public ShortBuffer compact() {
        moveRestToStart();
        return this;
    }

    @Override
    public ShortBuffer position(int index) {
        super.position(index);
        return this;
    }

    @Override
    public ShortBuffer limit(int index) {
        super.limit(index);
        return this;
    }

    @Override
    public ShortBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public ShortBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public ShortBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public ShortBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public ShortBuffer rewind() {
        super.rewind();
        return this;
    }

    public short get() {
        return load(take(1));
    }

    public short get(int index) {
        return load(checkIndex(index, 1));
    }

    public ShortBuffer get(short[] target) {
        return get(target, 0, target.length);
    }

    public ShortBuffer get(short[] target, int at, int length) {
        Ranges.checkSlice(at, length, target.length);
        copyOut(take(length), target, at, length);
        return this;
    }

    public ShortBuffer get(int index, short[] target) {
        return get(index, target, 0, target.length);
    }

    public ShortBuffer get(int index, short[] target, int at, int length) {
        checkRange(index, length);
        Ranges.checkSlice(at, length, target.length);
        copyOut(index, target, at, length);
        return this;
    }

    public ShortBuffer put(short value) {
        store(reserve(1), value);
        return this;
    }

    public ShortBuffer put(int index, short value) {
        store(checkStore(index, 1), value);
        return this;
    }

    public final ShortBuffer put(short[] source) {
        return put(source, 0, source.length);
    }

    public ShortBuffer put(short[] source, int at, int length) {
        checkWritable();
        Ranges.checkSlice(at, length, source.length);
        copyIn(reserve(length), source, at, length);
        return this;
    }

    public ShortBuffer put(int index, short[] source) {
        return put(index, source, 0, source.length);
    }

    public ShortBuffer put(int index, short[] source, int at, int length) {
        checkWritable();
        checkRange(index, length);
        Ranges.checkSlice(at, length, source.length);
        copyIn(index, source, at, length);
        return this;
    }

    public ShortBuffer put(ShortBuffer source) {
        putRest(source);
        return this;
    }

    public ShortBuffer put(int index, ShortBuffer source, int at, int length) {
        putRange(index, source, at, length);
        return this;
    }

    public int mismatch(ShortBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(ShortBuffer other) {
        return compareRest(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ShortBuffer buffer && hasSameRest(buffer);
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
        return new short[length];
    }

    private static final class Instance extends ShortBuffer {
        Instance(short[] array, int capacity) {
            super(array, capacity);
        }
    }

    @Override
    final int compareAt(int index, Buffer other, int otherIndex) {
        return Short.compare(load(index), ((ShortBuffer) other).load(otherIndex));
    }

    @Override
    public String toString() {
        return describe("Short");
    }
}
