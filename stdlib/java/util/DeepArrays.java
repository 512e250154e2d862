package java.util;

/** Equality, hash codes and text that look inside arrays of any type, at any depth. */
final class DeepArrays {
    private DeepArrays() {}

    static boolean equal(Object a, Object b) {
        if (a == b) return true;
        if (a == null || b == null) return false;
        if (a instanceof Object[] left && b instanceof Object[] right) {
            if (left.length != right.length) return false;
            for (int i = 0; i < left.length; i++) {
                if (!equal(left[i], right[i])) return false;
            }
            return true;
        }
        if (a instanceof int[] left && b instanceof int[] right) return Arrays.equals(left, right);
        if (a instanceof long[] left && b instanceof long[] right) return Arrays.equals(left, right);
        if (a instanceof double[] left && b instanceof double[] right) return Arrays.equals(left, right);
        if (a instanceof char[] left && b instanceof char[] right) return Arrays.equals(left, right);
        if (a instanceof boolean[] left && b instanceof boolean[] right) return Arrays.equals(left, right);
        if (a instanceof byte[] left && b instanceof byte[] right) return Arrays.equals(left, right);
        if (a instanceof short[] left && b instanceof short[] right) return Arrays.equals(left, right);
        if (a instanceof float[] left && b instanceof float[] right) return Arrays.equals(left, right);
        return a.equals(b);
    }

    static int hash(Object value) {
        if (value instanceof Object[] array) {
            int hash = 1;
            for (Object element : array) hash = 31 * hash + hash(element);
            return hash;
        }
        if (value instanceof int[] array) return Arrays.hashCode(array);
        if (value instanceof long[] array) return Arrays.hashCode(array);
        if (value instanceof double[] array) return Arrays.hashCode(array);
        if (value instanceof char[] array) return Arrays.hashCode(array);
        if (value instanceof boolean[] array) return Arrays.hashCode(array);
        if (value instanceof byte[] array) return Arrays.hashCode(array);
        if (value instanceof short[] array) return Arrays.hashCode(array);
        if (value instanceof float[] array) return Arrays.hashCode(array);
        return Objects.hashCode(value);
    }

    /** {@code enclosing} holds the arrays being shown around this value, to cut cycles short. */
    static String show(Object value, Object[] enclosing) {
        if (value instanceof Object[] array) {
            for (Object outer : enclosing) {
                if (outer == array) return "[...]";
            }
            Object[] path = Arrays.copyAsObjects(enclosing, enclosing.length + 1);
            path[enclosing.length] = array;
            StringBuilder text = new StringBuilder("[");
            for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(show(array[i], path));
            return text.append("]").toString();
        }
        if (value instanceof int[] array) return Arrays.toString(array);
        if (value instanceof long[] array) return Arrays.toString(array);
        if (value instanceof double[] array) return Arrays.toString(array);
        if (value instanceof char[] array) return Arrays.toString(array);
        if (value instanceof boolean[] array) return Arrays.toString(array);
        if (value instanceof byte[] array) return Arrays.toString(array);
        if (value instanceof short[] array) return Arrays.toString(array);
        if (value instanceof float[] array) return Arrays.toString(array);
        return String.valueOf(value);
    }
}
