package java.nio;

import mvm.Ranges;

/** A buffer of {@code double} values, in an array or in the bytes of another buffer. */
public abstract class DoubleBuffer extends Buffer implements Comparable<DoubleBuffer> {
    /** Null for a view. */
    private final double[] array;

    DoubleBuffer(double[] array, int capacity) {
        super(capacity);
        this.array = array;
    }

    private double load(int index) {
        return array != null ? array[offset + index] : viewed.getDouble((offset + index) * Double.BYTES);
    }

    private void store(int index, double value) {
        if (array != null) {
            array[offset + index] = value;
        } else {
            viewed.putDouble((offset + index) * Double.BYTES, value);
        }
    }

    @Override
    final void loadInto(int index, Object target, int at) {
        ((double[]) target)[at] = load(index);
    }

    @Override
    final void storeFrom(int index, Object source, int at) {
        store(index, ((double[]) source)[at]);
    }

    static DoubleBuffer viewOf(ByteBuffer bytes) {
        return (DoubleBuffer) new Instance(null, bytes.remaining() / Double.BYTES).lookAt(bytes);
    }

    public ByteOrder order() {
        return viewed == null ? ByteOrder.nativeOrder() : viewed.order();
    }

    public static DoubleBuffer allocate(int capacity) {
        return wrap(new double[checkCapacity(capacity)]);
    }

    public static DoubleBuffer wrap(double[] array) {
        return new Instance(array, array.length);
    }

    public static DoubleBuffer wrap(double[] array, int offset, int length) {
        Ranges.checkSlice(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    @Override
    final Object elements() {
        return array;
    }

    @Override
    public final double[] array() {
        checkArray();
        return array;
    }

    @Override
    public DoubleBuffer slice() {
        return (DoubleBuffer) window(position(), remaining());
    }

    @Override
    public DoubleBuffer slice(int index, int length) {
        return (DoubleBuffer) window(checkRange(index, length), length);
    }

    @Override
    public DoubleBuffer duplicate() {
        return (DoubleBuffer) copy(false);
    }

    public DoubleBuffer asReadOnlyBuffer() {
        return (DoubleBuffer) copy(true);
    }

    public DoubleBuffer compact() {
        moveRestToStart();
        return this;
    }

    @Override
    public DoubleBuffer position(int index) {
        super.position(index);
        return this;
    }

    @Override
    public DoubleBuffer limit(int index) {
        super.limit(index);
        return this;
    }

    @Override
    public DoubleBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public DoubleBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public DoubleBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public DoubleBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public DoubleBuffer rewind() {
        super.rewind();
        return this;
    }

    public double get() {
        return load(take(1));
    }

    public double get(int index) {
        return load(checkIndex(index, 1));
    }

    public DoubleBuffer get(double[] target) {
        return get(target, 0, target.length);
    }

    public DoubleBuffer get(double[] target, int at, int length) {
        Ranges.checkSlice(at, length, target.length);
        copyOut(take(length), target, at, length);
        return this;
    }

    public DoubleBuffer get(int index, double[] target) {
        return get(index, target, 0, target.length);
    }

    public DoubleBuffer get(int index, double[] target, int at, int length) {
        checkRange(index, length);
        Ranges.checkSlice(at, length, target.length);
        copyOut(index, target, at, length);
        return this;
    }

    public DoubleBuffer put(double value) {
        store(reserve(1), value);
        return this;
    }

    public DoubleBuffer put(int index, double value) {
        store(checkStore(index, 1), value);
        return this;
    }

    public final DoubleBuffer put(double[] source) {
        return put(source, 0, source.length);
    }

    public DoubleBuffer put(double[] source, int at, int length) {
        checkWritable();
        Ranges.checkSlice(at, length, source.length);
        copyIn(reserve(length), source, at, length);
        return this;
    }

    public DoubleBuffer put(int index, double[] source) {
        return put(index, source, 0, source.length);
    }

    public DoubleBuffer put(int index, double[] source, int at, int length) {
        checkWritable();
        checkRange(index, length);
        Ranges.checkSlice(at, length, source.length);
        copyIn(index, source, at, length);
        return this;
    }

    public DoubleBuffer put(DoubleBuffer source) {
        putRest(source);
        return this;
    }

    public DoubleBuffer put(int index, DoubleBuffer source, int at, int length) {
        putRange(index, source, at, length);
        return this;
    }

    public int mismatch(DoubleBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(DoubleBuffer other) {
        return compareRest(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DoubleBuffer buffer && hasSameRest(buffer);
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
        return new double[length];
    }

    private static final class Instance extends DoubleBuffer {
        Instance(double[] array, int capacity) {
            super(array, capacity);
        }
    }

    /** The two zeros are equal here. */
    @Override
    final int compareAt(int index, Buffer other, int otherIndex) {
        double ours = load(index);
        double theirs = ((DoubleBuffer) other).load(otherIndex);
        return ours == theirs ? 0 : Double.compare(ours, theirs);
    }

    @Override
    public String toString() {
        return describe("Double");
    }
}
