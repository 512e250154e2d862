package java.nio;

import mvm.Ranges;

/** A buffer of {@code float} values, in an array or in the bytes of another buffer. */
public abstract class FloatBuffer extends Buffer implements Comparable<FloatBuffer> {
    /** Null for a view. */
    private final float[] array;

    FloatBuffer(float[] array, int capacity) {
        super(capacity);
        this.array = array;
    }

    private float load(int index) {
        return array != null ? array[offset + index] : viewed.getFloat((offset + index) * Float.BYTES);
    }

    private void store(int index, float value) {
        if (array != null) {
            array[offset + index] = value;
        } else {
            viewed.putFloat((offset + index) * Float.BYTES, value);
        }
    }

    @Override
    final void loadInto(int index, Object target, int at) {
        ((float[]) target)[at] = load(index);
    }

    @Override
    final void storeFrom(int index, Object source, int at) {
        store(index, ((float[]) source)[at]);
    }

    static FloatBuffer viewOf(ByteBuffer bytes) {
        return (FloatBuffer) new Instance(null, bytes.remaining() / Float.BYTES).lookAt(bytes);
    }

    public ByteOrder order() {
        return viewed == null ? ByteOrder.nativeOrder() : viewed.order();
    }

    public static FloatBuffer allocate(int capacity) {
        return wrap(new float[checkCapacity(capacity)]);
    }

    public static FloatBuffer wrap(float[] array) {
        return new Instance(array, array.length);
    }

    public static FloatBuffer wrap(float[] array, int offset, int length) {
        Ranges.checkSlice(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    @Override
    final Object elements() {
        return array;
    }

    @Override
    public final float[] array() {
        checkArray();
        return array;
    }

    @Override
    public FloatBuffer slice() {
        return (FloatBuffer) window(position(), remaining());
    }

    @Override
    public FloatBuffer slice(int index, int length) {
        return (FloatBuffer) window(checkRange(index, length), length);
    }

    @Override
    public FloatBuffer duplicate() {
        return (FloatBuffer) copy(false);
    }

    public FloatBuffer asReadOnlyBuffer() {
        return (FloatBuffer) copy(true);
    }

    public FloatBuffer compact() {
        moveRestToStart();
        return this;
    }

    @Override
    public FloatBuffer position(int index) {
        super.position(index);
        return this;
    }

    @Override
    public FloatBuffer limit(int index) {
        super.limit(index);
        return this;
    }

    @Override
    public FloatBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public FloatBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public FloatBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public FloatBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public FloatBuffer rewind() {
        super.rewind();
        return this;
    }

    public float get() {
        return load(take(1));
    }

    public float get(int index) {
        return load(checkIndex(index, 1));
    }

    public FloatBuffer get(float[] target) {
        return get(target, 0, target.length);
    }

    public FloatBuffer get(float[] target, int at, int length) {
        Ranges.checkSlice(at, length, target.length);
        copyOut(take(length), target, at, length);
        return this;
    }

    public FloatBuffer get(int index, float[] target) {
        return get(index, target, 0, target.length);
    }

    public FloatBuffer get(int index, float[] target, int at, int length) {
        checkRange(index, length);
        Ranges.checkSlice(at, length, target.length);
        copyOut(index, target, at, length);
        return this;
    }

    public FloatBuffer put(float value) {
        store(reserve(1), value);
        return this;
    }

    public FloatBuffer put(int index, float value) {
        store(checkStore(index, 1), value);
        return this;
    }

    public final FloatBuffer put(float[] source) {
        return put(source, 0, source.length);
    }

    public FloatBuffer put(float[] source, int at, int length) {
        checkWritable();
        Ranges.checkSlice(at, length, source.length);
        copyIn(reserve(length), source, at, length);
        return this;
    }

    public FloatBuffer put(int index, float[] source) {
        return put(index, source, 0, source.length);
    }

    public FloatBuffer put(int index, float[] source, int at, int length) {
        checkWritable();
        checkRange(index, length);
        Ranges.checkSlice(at, length, source.length);
        copyIn(index, source, at, length);
        return this;
    }

    public FloatBuffer put(FloatBuffer source) {
        putRest(source);
        return this;
    }

    public FloatBuffer put(int index, FloatBuffer source, int at, int length) {
        putRange(index, source, at, length);
        return this;
    }

    public int mismatch(FloatBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(FloatBuffer other) {
        return compareRest(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FloatBuffer buffer && hasSameRest(buffer);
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
        return new float[length];
    }

    private static final class Instance extends FloatBuffer {
        Instance(float[] array, int capacity) {
            super(array, capacity);
        }
    }

    /** The two zeros are equal here. */
    @Override
    final int compareAt(int index, Buffer other, int otherIndex) {
        float ours = load(index);
        float theirs = ((FloatBuffer) other).load(otherIndex);
        return ours == theirs ? 0 : Float.compare(ours, theirs);
    }

    @Override
    public String toString() {
        return describe("Float");
    }
}
