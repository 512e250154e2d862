package java.nio;

/** A position and a limit in an array. */
public abstract class Buffer {
    private static final int UNMARKED = -1;

    private final int capacity;
    private int position;
    private int limit;
    private int mark = UNMARKED;

    Buffer(int capacity) {
        this.capacity = capacity;
        limit = capacity;
    }

    static int checkCapacity(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("capacity < 0: (" + capacity + " < 0)");
        }
        return capacity;
    }

    /** Moves past {@code count} elements that are being read, and gives the index of the first. */
    final int take(int count) {
        if (count > remaining()) {
            throw new BufferUnderflowException();
        }
        return (position += count) - count;
    }

    /** The same for elements that are being written. */
    final int reserve(int count) {
        if (count > remaining()) {
            throw new BufferOverflowException();
        }
        return take(count);
    }

    final int checkIndex(int index, int count) {
        if (index < 0 || count > limit - index) {
            throw new IndexOutOfBoundsException();
        }
        return index;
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

    public boolean hasArray() {
        return true;
    }

    public Buffer position(int index) {
        if (index < 0 || index > limit) {
            throw new IllegalArgumentException(index < 0 ? "newPosition < 0: (" + index + " < 0)"
                    : "newPosition > limit: (" + index + " > " + limit + ")");
        }
        position = index;
        mark = mark > index ? UNMARKED : mark;
        return this;
    }

    public Buffer limit(int index) {
        if (index < 0 || index > capacity) {
            throw new IllegalArgumentException(index < 0 ? "newLimit < 0: (" + index + " < 0)"
                    : "newLimit > capacity: (" + index + " > " + capacity + ")");
        }
        limit = index;
        return position(Math.min(position, index));
    }

    public Buffer mark() {
        mark = position;
        return this;
    }

    public Buffer reset() {
        if (mark == UNMARKED) {
            throw new InvalidMarkException();
        }
        return position(mark);
    }

    public Buffer clear() {
        return limit(capacity).rewind();
    }

    public Buffer flip() {
        return limit(position).rewind();
    }

    public Buffer rewind() {
        mark = UNMARKED;
        return position(0);
    }
}
