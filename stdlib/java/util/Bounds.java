package java.util;

/** Index checks and their exceptions, kept out of the callers' hot paths. */
final class Bounds {
    private Bounds() {}

    static IndexOutOfBoundsException outsideLength(long index, long length) {
        return new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    static IndexOutOfBoundsException outsideSize(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    /** Checks a place to insert at, which may be the end. */
    static void checkPosition(int index, int size) {
        if (index < 0 || index > size) throw outsideSize(index, size);
    }

    static void checkSubList(int from, int to, int size) {
        if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
        if (to > size) throw new IndexOutOfBoundsException("toIndex = " + to);
        checkOrdered(from, to);
    }

    static void checkArrayRange(int from, int to, int length) {
        checkOrdered(from, to);
        if (from < 0) throw new ArrayIndexOutOfBoundsException(from);
        if (to > length) throw new ArrayIndexOutOfBoundsException(to);
    }

    static void checkStreamRange(int from, int to, int length) {
        if (from > to) throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        checkArrayRange(from, to, length);
    }

    /** The length of a copy of a range, which may reach past the end of its array. */
    static int copyLength(int from, int to) {
        if (from > to) throw new IllegalArgumentException(from + " > " + to);
        return to - from;
    }

    private static void checkOrdered(int from, int to) {
        if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    }
}
