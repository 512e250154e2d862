package mvm;

/** Checks of index ranges. */
public final class Ranges {
    private Ranges() {}

    /** Demands that {@code count} elements from {@code offset} lie within {@code length}. */
    public static void checkSlice(int offset, int count, int length) {
        if (offset < 0 || count < 0 || count > length - offset) {
            throw new IndexOutOfBoundsException(
                    "Range [" + offset + ", " + offset + " + " + count + ") out of bounds for length " + length);
        }
    }
}
