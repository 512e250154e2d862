package godiva;

import java.util.List;

/** One view of all vectors, which are arrays, lists and Java lists. With tables they make up the aggregates. */
final class Aggregates {
    private Aggregates() {}

    static boolean isAggregate(Object value) {
        return value instanceof table || isVector(value);
    }

    static boolean isVector(Object value) {
        return value instanceof list || value instanceof List || AnyArray.length(value) >= 0;
    }

    static int length(Object vector) {
        if (vector instanceof list elements) {
            return elements.size();
        }
        return vector instanceof List<?> elements ? elements.size() : AnyArray.length(vector);
    }

    static dynamic get(Object vector, int index) {
        if (vector instanceof list elements) {
            return elements.at(index);
        }
        return vector instanceof List<?> elements ? Values.ofObject(elements.get(index)) : AnyArray.get(vector, index);
    }

    /** Converts as an assignment does, or, if {@code narrowing}, as a compound assignment does. */
    @SuppressWarnings("unchecked")
    static void set(Object vector, int index, dynamic value, boolean narrowing) {
        if (vector instanceof list elements) {
            elements.replace(index, value);
        } else if (vector instanceof List) {
            ((List<Object>) vector).set(index, Values.toObject(value));
        } else if (narrowing) {
            setNarrowing(vector, index, value);
        } else {
            setElement(vector, index, value);
        }
    }

    /** Converts the values into the elements of a new array. */
    static Object fill(Object array, dynamic[] values) {
        for (int i = 0; i < values.length; i++) {
            setElement(array, i, values[i]);
        }
        return array;
    }

    private static void setNarrowing(Object array, int index, dynamic value) {
        if (array instanceof int[] ints) {
            ints[index] = Numbers.castToInt(value);
        } else if (array instanceof long[] longs) {
            longs[index] = Numbers.castToLong(value);
        } else if (array instanceof float[] floats) {
            floats[index] = Numbers.castToFloat(value);
        } else if (array instanceof char[] chars) {
            chars[index] = (char) Numbers.castToInt(value);
        } else if (array instanceof short[] shorts) {
            shorts[index] = (short) Numbers.castToInt(value);
        } else if (array instanceof byte[] bytes) {
            bytes[index] = (byte) Numbers.castToInt(value);
        } else {
            setElement(array, index, value);
        }
    }

    private static void setElement(Object array, int index, dynamic value) {
        if (array instanceof int[] ints) {
            ints[index] = Numbers.toInt(value);
        } else if (array instanceof double[] doubles) {
            doubles[index] = Numbers.toDouble(value);
        } else if (array instanceof long[] longs) {
            longs[index] = Numbers.toLong(value);
        } else if (array instanceof float[] floats) {
            floats[index] = Numbers.toFloat(value);
        } else if (array instanceof char[] chars) {
            chars[index] = Numbers.toChar(value);
        } else if (array instanceof short[] shorts) {
            shorts[index] = Numbers.toShort(value);
        } else if (array instanceof byte[] bytes) {
            bytes[index] = Numbers.toByte(value);
        } else if (array instanceof boolean[] truths) {
            truths[index] = Values.isTrue(value);
        } else if (array instanceof dynamic[] values) {
            values[index] = value;
        } else {
            ((Object[]) array)[index] = Values.toObject(value);
        }
    }

    /** What to throw when two aggregates cannot be paired. */
    static IllegalArgumentException mismatch(Object a, Object b) {
        return new IllegalArgumentException("the shapes differ: " + shape(a) + " and " + shape(b));
    }

    /** The lengths along the first elements, as {@code [2][3]}. A list may contain itself, so the walk is bounded. */
    private static String shape(Object aggregate) {
        String shape = "";
        for (int depth = 0; depth < 16 && isVector(aggregate); depth++) {
            int length = length(aggregate);
            shape += "[" + length + "]";
            aggregate = length == 0 ? null : Values.peek(get(aggregate, 0));
        }
        return aggregate instanceof table entries ? shape + "{" + entries.size() + " keys}" : shape;
    }
}
