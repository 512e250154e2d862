package java.nio;

import mvm.Machine;
import mvm.Ranges;

/** A position and a limit in a row of elements, and all that buffers do which does not depend on the elements' type. */
public abstract class Buffer {
    private static final int UNMARKED = -1;

    private int capacity;
    private int position;
    private int limit;
    private int mark = UNMARKED;
    /** Where its first element is in the array or the viewed buffer, counted in elements. */
    int offset;
    /** What holds the elements if no array does. */
    ByteBuffer viewed;
    boolean readOnly;
    boolean direct;

    Buffer(int capacity) {
        this.capacity = capacity;
        limit = capacity;
    }

    /** The array, or null. */
    abstract Object elements();

    abstract Object newArray(int length);

    abstract int compareAt(int index, Buffer other, int otherIndex);

    /** Copies one element to an array, for a buffer that has none. */
    void loadInto(int index, Object target, int at) {
        System.arraycopy(elements(), offset + index, target, at, 1);
    }

    void storeFrom(int index, Object source, int at) {
        System.arraycopy(source, at, elements(), offset + index, 1);
    }

    /** Told of every change to the array. */
    void stored(int index, int count) {}

    static int checkCapacity(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("capacity < 0: (" + capacity + " < 0)");
        }
        return capacity;
    }

    final void checkWritable() {
        if (readOnly) {
            throw new ReadOnlyBufferException();
        }
    }

    final void checkArray() {
        if (elements() == null || direct) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
    }

    final int checkIndex(int index, int count) {
        if (index < 0 || count > limit - index) {
            throw new IndexOutOfBoundsException();
        }
        return index;
    }

    final int checkStore(int index, int count) {
        checkWritable();
        return checkIndex(index, count);
    }

    final int checkRange(int index, int count) {
        Ranges.checkSlice(index, count, limit);
        return index;
    }

    /** Moves past {@code count} elements that are being read, and gives the index of the first. */
    final int take(int count) {
        int first = position;
        if (count > limit - first) {
            throw new BufferUnderflowException();
        }
        position = first + count;
        return first;
    }

    /** The same for elements that are being written. */
    final int reserve(int count) {
        checkWritable();
        if (count > remaining()) {
            throw new BufferOverflowException();
        }
        return take(count);
    }

    /** The position, as an index of the array. */
    final int start() {
        return offset + position;
    }

    /** The limit, as an index of the array. */
    final int end() {
        return offset + limit;
    }

    /** Moves past elements that were written straight into the array. */
    final void filled(int count) {
        stored(take(count), count);
    }

    final void copyOut(int index, Object target, int at, int count) {
        if (elements() != null) {
            System.arraycopy(elements(), offset + index, target, at, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            loadInto(index + i, target, at + i);
        }
    }

    final void copyIn(int index, Object source, int at, int count) {
        if (elements() != null) {
            System.arraycopy(source, at, elements(), offset + index, count);
            stored(index, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            storeFrom(index + i, source, at + i);
        }
    }

    final void putRange(int index, Buffer source, int at, int count) {
        checkWritable();
        checkRange(index, count);
        source.checkRange(at, count);
        if (source.elements() != null) {
            copyIn(index, source.elements(), source.offset + at, count);
            return;
        }
        // The two may be views of the same bytes.
        Object between = newArray(count);
        source.copyOut(at, between, 0, count);
        copyIn(index, between, 0, count);
    }

    final void putRest(Buffer source) {
        if (source == this && !readOnly) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        checkWritable();
        int count = source.remaining();
        putRange(reserve(count), source, source.take(count), count);
    }

    final void moveRestToStart() {
        int count = remaining();
        putRange(0, this, position, count);
        clear();
        position = count;
    }

    /** Another buffer with the same elements. */
    Buffer copy(boolean asReadOnly) {
        Buffer copy = (Buffer) Machine.copy(this);
        copy.readOnly |= asReadOnly;
        return copy;
    }

    final Buffer window(int index, int length) {
        Buffer window = copy(false);
        window.offset += index;
        window.capacity = length;
        return window.clear();
    }

    /** Makes this a view of what remains of {@code bytes}, in the order that they have now. */
    final Buffer lookAt(ByteBuffer bytes) {
        viewed = bytes.slice().order(bytes.order());
        readOnly = bytes.readOnly;
        direct = bytes.direct;
        return this;
    }

    final int firstDifference(Buffer other) {
        int shared = Math.min(remaining(), other.remaining());
        for (int i = 0; i < shared; i++) {
            if (compareAt(position + i, other, other.position + i) != 0) {
                return i;
            }
        }
        return remaining() == other.remaining() ? -1 : shared;
    }

    final boolean hasSameRest(Buffer other) {
        return remaining() == other.remaining() && firstDifference(other) < 0;
    }

    final int compareRest(Buffer other) {
        int index = firstDifference(other);
        boolean isPrefix = index < 0 || index == remaining() || index == other.remaining();
        return isPrefix ? remaining() - other.remaining() : compareAt(position + index, other, other.position + index);
    }

    /** With the name that the JDK's class for this kind of buffer has. */
    final String describe(String type) {
        String name = (direct ? "Direct" : viewed == null ? "Heap" : "ByteBufferAs") + type + "Buffer"
                + (readOnly ? "R" : "");
        String order = "";
        if (viewed != null) {
            // The order of a direct view is named by whether it is the machine's own: unswapped or swapped.
            order = viewed.order() == ByteOrder.BIG_ENDIAN ? direct ? "S" : "B" : direct ? "U" : "L";
        }
        return "java.nio." + name + order + "[pos=" + position + " lim=" + limit + " cap=" + capacity + "]";
    }

    public final int capacity() {
        return capacity;
    }

    public final int position() {
        return position;
    }

    public final int limit() {
        return limit;
    }

    public final int remaining() {
        return limit - position;
    }

    public final boolean hasRemaining() {
        return position < limit;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean isDirect() {
        return direct;
    }

    public boolean hasArray() {
        return elements() != null && !direct && !readOnly;
    }

    public int arrayOffset() {
        checkArray();
        return offset;
    }

    public abstract Object array();

    public abstract Buffer slice();

    public abstract Buffer slice(int index, int length);

    public abstract Buffer duplicate();

    public Buffer position(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("newPosition < 0: (" + index + " < 0)");
        }
        if (index > limit) {
            throw new IllegalArgumentException("newPosition > limit: (" + index + " > " + limit + ")");
        }
        position = index;
        mark = mark > index ? UNMARKED : mark;
        return this;
    }

    public Buffer limit(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("newLimit < 0: (" + index + " < 0)");
        }
        if (index > capacity) {
            throw new IllegalArgumentException("newLimit > capacity: (" + index + " > " + capacity + ")");
        }
        limit = index;
        position = Math.min(position, index);
        mark = mark > index ? UNMARKED : mark;
        return this;
    }

    public Buffer mark() {
        mark = position;
        return this;
    }

    public Buffer reset() {
        if (mark == UNMARKED) {
            throw new InvalidMarkException();
        }
        position = mark;
        return this;
    }

    public Buffer clear() {
        limit = capacity;
        return rewind();
    }

    public Buffer flip() {
        limit = position;
        return rewind();
    }

    public Buffer rewind() {
        mark = UNMARKED;
        position = 0;
        return this;
    }
}
