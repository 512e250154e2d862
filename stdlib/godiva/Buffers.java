package godiva;

/** Lets an array of any type collect the results of a generator. */
final class Buffers {
    private Buffers() {}

    @Native("array.new_like")
    private static native Object newLike(Object array, int length);

    @Native("array.length")
    private static native int length(Object array);

    static Object resize(Object array, int length) {
        if (length == length(array)) {
            return array;
        }
        Object resized = newLike(array, length);
        System.arraycopy(array, 0, resized, 0, Math.min(length, length(array)));
        return resized;
    }
}
