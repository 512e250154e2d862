package godiva;

/** Reads arrays whose type is known only at run time. */
final class AnyArray {
    private AnyArray() {}

    /** Gives -1 for what is no array. */
    static int length(Object value) {
        if (value instanceof Object[] objects) {
            return objects.length;
        } else if (value instanceof int[] ints) {
            return ints.length;
        } else if (value instanceof double[] doubles) {
            return doubles.length;
        } else if (value instanceof long[] longs) {
            return longs.length;
        } else if (value instanceof char[] chars) {
            return chars.length;
        } else if (value instanceof boolean[] truths) {
            return truths.length;
        } else if (value instanceof float[] floats) {
            return floats.length;
        } else if (value instanceof short[] shorts) {
            return shorts.length;
        } else if (value instanceof byte[] bytes) {
            return bytes.length;
        }
        return value instanceof dynamic[] values ? values.length : -1;
    }

    static dynamic get(Object array, int index) {
        if (array instanceof Object[] objects) {
            return Values.ofObject(objects[index]);
        } else if (array instanceof int[] ints) {
            return Values.ofInt(ints[index]);
        } else if (array instanceof double[] doubles) {
            return Values.ofReference(doubles[index]);
        } else if (array instanceof long[] longs) {
            return Values.ofReference(longs[index]);
        } else if (array instanceof char[] chars) {
            return Values.ofReference(chars[index]);
        } else if (array instanceof boolean[] truths) {
            return Values.ofReference(truths[index]);
        } else if (array instanceof float[] floats) {
            return Values.ofReference(floats[index]);
        } else if (array instanceof short[] shorts) {
            return Values.ofReference(shorts[index]);
        } else if (array instanceof byte[] bytes) {
            return Values.ofReference(bytes[index]);
        }
        return ((dynamic[]) array)[index];
    }
}
