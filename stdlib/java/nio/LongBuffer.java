package java.nio;

import mvm.Ranges;

/** A buffer of {@code long} values, in an array or in the bytes of another buffer. */
public abstract class LongBuffer extends Buffer implements Comparable<LongBuffer> {
    /** Null for a view. */
    private final long[] array;

    LongBuffer(long[] array, int capacity) {
        super(capacity);
        this.array = array;
    }

    private long load(int index) {
        return array != null ? array[offset + index] : viewed.getLong((offset + index) * Long.BYTES);
    }

    private void store(int index, long value) {
        if (array != null) {
            array[offset + index] = value;
        } else {
            viewed.putLong((offset + index) * Long.BYTES, value);
        }
    }

    @Override
    final void loadInto(int index, Object target, int at) {
        ((long[]) target)[at] = load(index);
    }

    @Override
    final void storeFrom(int index, Object source, int at) {
        store(index, ((long[]) source)[at]);
    }

    static LongBuffer viewOf(ByteBuffer bytes) {
        return (LongBuffer) new Instance(null, bytes.remaining() / Long.BYTES).lookAt(bytes);
    }

    public ByteOrder order() {
        return viewed == null ? ByteOrder.nativeOrder() : viewed.order();
    }

    public static LongBuffer allocate(int capacity) {
        return wrap(new long[checkCapacity(capacity)]);
    }

    public static LongBuffer wrap(long[] array) {
        return new Instance(array, array.length);
    }

    public static LongBuffer wrap(long[] array, int offset, int length) {
        Ranges.checkSlice(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    @Override
    final Object elements() {
        return array;
    }

    @Override
    public final long[] array() {
        checkArray();
        return array;
    }

    @Override
    public LongBuffer slice() {
        return (LongBuffer) window(position(), remaining());
    }

    @Override
    public LongBuffer slice(int index, int length) {
        return (LongBuffer) window(checkRange(index, length), length);
    }

    @Override
    public LongBuffer duplicate() {
        return (LongBuffer) copy(false);
    }

    public LongBuffer asReadOnlyBuffer() {
        return (LongBuffer) copy(true);
    }

    public LongBuffer compact() {
        moveRestToStart();
        return this;
    }

    @Override
    public LongBuffer position(int index) {
        super.position(index);
        return this;
    }

    @Override
    public LongBuffer limit(int index) {
        super.limit(index);
        return this;
    }

    @Override
    public LongBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public LongBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public LongBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public LongBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public LongBuffer rewind() {
        super.rewind();
        return this;
    }

    public long get() {
        return load(take(1));
    }

    public long get(int index) {
        return load(checkIndex(index, 1));
    }

    public LongBuffer get(long[] target) {
        return get(target, 0, target.length);
    }

    public LongBuffer get(long[] target, int at, int length) {
        Ranges.checkSlice(at, length, target.length);
        copyOut(take(length), target, at, length);
        return this;
    }

    public LongBuffer get(int index, long[] target) {
        return get(index, target, 0, target.length);
    }

    public LongBuffer get(int index, long[] target, int at, int length) {
        checkRange(index, length);
        Ranges.checkSlice(at, length, target.length);
        copyOut(index, target, at, length);
        return this;
    }

    public LongBuffer put(long value) {
        store(reserve(1), value);
        return this;
    }

    public LongBuffer put(int index, long value) {
        store(checkStore(index, 1), value);
        return this;
    }

    public final LongBuffer put(long[] source) {
        return put(source, 0, source.length);
    }

    public LongBuffer put(long[] source, int at, int length) {
        checkWritable();
        Ranges.checkSlice(at, length, source.length);
        copyIn(reserve(length), source, at, length);
        return this;
    }

    public LongBuffer put(int index, long[] source) {
        return put(index, source, 0, source.length);
    }

    public LongBuffer put(int index, long[] source, int at, int length) {
        checkWritable();
        checkRange(index, length);
        Ranges.checkSlice(at, length, source.length);
        copyIn(index, source, at, length);
        return this;
    }

    public LongBuffer put(LongBuffer source) {
        putRest(source);
        return this;
    }

    public LongBuffer put(int index, LongBuffer source, int at, int length) {
        putRange(index, source, at, length);
        return this;
    }

    public int mismatch(LongBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(LongBuffer other) {
        return compareRest(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongBuffer buffer && hasSameRest(buffer);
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
        return new long[length];
    }

    private static final class Instance extends LongBuffer {
        Instance(long[] array, int capacity) {
            super(array, capacity);
        }
    }

    @Override
    final int compareAt(int index, Buffer other, int otherIndex) {
        return Long.compare(load(index), ((LongBuffer) other).load(otherIndex));
    }

    @Override
    public String toString() {
        return describe("Long");
    }
}
