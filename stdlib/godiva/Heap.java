package godiva;

import java.math.BigInteger;

/** Looks into objects of any class. An object's references are its fields or elements that are not primitive. */
final class Heap {
    private Heap() {}

    /** A new object with the same fields or elements. No constructor runs. */
    @Native("object.clone")
    static native Object duplicate(Object object);

    @Native("object.references")
    static native dynamic[] references(Object object);

    @Native("object.set_references")
    static native void setReferences(Object object, dynamic[] values);

    /** Whether two objects have one class, and equal primitive fields. */
    @Native("object.scalars_equal")
    static native boolean haveSameScalars(Object a, Object b);

    /** Whether a copy of this would be the thing itself. */
    static boolean isAtomic(Object object) {
        return object == null || object instanceof String || object instanceof Integer || object instanceof Double
                || object instanceof Long || object instanceof Character || object instanceof Boolean
                || object instanceof BigInteger || object instanceof Float || object instanceof Short
                || object instanceof Byte || object instanceof Enum || object instanceof Class;
    }
}
