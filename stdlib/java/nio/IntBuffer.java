package java.nio;

import mvm.Ranges;

/** A buffer of {@code int} values, in an array or in the bytes of another buffer. */
public abstract class IntBuffer extends Buffer implements Comparable<IntBuffer> {
    /** Null for a view. */
    private final int[] array;

    IntBuffer(int[] array, int capacity) {
        super(capacity);
        this.array = array;
    }

    private int load(int index) {
        return array != null ? array[offset + index] : viewed.getInt((offset + index) * Integer.BYTES);
    }

    private void store(int index, int value) {
        if (array != null) {
            array[offset + index] = value;
        } else {
            viewed.putInt((offset + index) * Integer.BYTES, value);
        }
    }

    @Override
    final void loadInto(int index, Object target, int at) {
        ((int[]) target)[at] = load(index);
    }

    @Override
    final void storeFrom(int index, Object source, int at) {
        store(index, ((int[]) source)[at]);
    }

    static IntBuffer viewOf(ByteBuffer bytes) {
        return (IntBuffer) new Instance(null, bytes.remaining() / Integer.BYTES).lookAt(bytes);
    }

    public ByteOrder order() {
        return viewed == null ? ByteOrder.nativeOrder() : viewed.order();
    }

    public static IntBuffer allocate(int capacity) {
        return wrap(new int[checkCapacity(capacity)]);
    }

    public static IntBuffer wrap(int[] array) {
        return new Instance(array, array.length);
    }

    public static IntBuffer wrap(int[] array, int offset, int length) {
        Ranges.checkSlice(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    @Override
    final Object elements() {
        return array;
    }

    @Override
    public final int[] array() {
        checkArray();
        return array;
    }

    @Override
    public IntBuffer slice() {
        return (IntBuffer) window(position(), remaining());
    }

    @Override
    public IntBuffer slice(int index, int length) {
        return (IntBuffer) window(checkRange(index, length), length);
    }

    @Override
    public IntBuffer duplicate() {
        return (IntBuffer) copy(false);
    }

    public IntBuffer asReadOnlyBuffer() {
        return (IntBuffer) copy(true);
    }

    public IntBuffer compact() {
        moveRestToStart();
        return this;
    }

    @Override
    public IntBuffer position(int index) {
        super.position(index);
        return this;
    }

    @Override
    public IntBuffer limit(int index) {
        super.limit(index);
        return this;
    }

    @Override
    public IntBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public IntBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public IntBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public IntBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public IntBuffer rewind() {
        super.rewind();
        return this;
    }

    public int get() {
        return load(take(1));
    }

    public int get(int index) {
        return load(checkIndex(index, 1));
    }

    public IntBuffer get(int[] target) {
        return get(target, 0, target.length);
    }

    public IntBuffer get(int[] target, int at, int length) {
        Ranges.checkSlice(at, length, target.length);
        copyOut(take(length), target, at, length);
        return this;
    }

    public IntBuffer get(int index, int[] target) {
        return get(index, target, 0, target.length);
    }

    public IntBuffer get(int index, int[] target, int at, int length) {
        checkRange(index, length);
        Ranges.checkSlice(at, length, target.length);
        copyOut(index, target, at, length);
        return this;
    }

    public IntBuffer put(int value) {
        store(reserve(1), value);
        return this;
    }

    public IntBuffer put(int index, int value) {
        store(checkStore(index, 1), value);
        return this;
    }

    public final IntBuffer put(int[] source) {
        return put(source, 0, source.length);
    }

    public IntBuffer put(int[] source, int at, int length) {
        checkWritable();
        Ranges.checkSlice(at, length, source.length);
        copyIn(reserve(length), source, at, length);
        return this;
    }

    public IntBuffer put(int index, int[] source) {
        return put(index, source, 0, source.length);
    }

    public IntBuffer put(int index, int[] source, int at, int length) {
        checkWritable();
        checkRange(index, length);
        Ranges.checkSlice(at, length, source.length);
        copyIn(index, source, at, length);
        return this;
    }

    public IntBuffer put(IntBuffer source) {
        putRest(source);
        return this;
    }

    public IntBuffer put(int index, IntBuffer source, int at, int length) {
        putRange(index, source, at, length);
        return this;
    }

    public int mismatch(IntBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(IntBuffer other) {
        return compareRest(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof IntBuffer buffer && hasSameRest(buffer);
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
        return new int[length];
    }

    private static final class Instance extends IntBuffer {
        Instance(int[] array, int capacity) {
            super(array, capacity);
        }
    }

    @Override
    final int compareAt(int index, Buffer other, int otherIndex) {
        return Integer.compare(load(index), ((IntBuffer) other).load(otherIndex));
    }

    @Override
    public String toString() {
        return describe("Int");
    }
}
