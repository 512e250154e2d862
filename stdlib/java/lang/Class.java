package java.lang;

import java.io.Serializable;
import mvm.Machine;

/** A class's identity and name. There is no reflection on its members. */
public final class Class<T> implements Serializable {
    private static final int NONE = -1;
    private static final String ARRAY_CODES = "ZBCSIJFD";
    private static final String PRIMITIVES = "boolean byte    char    short   int     long    float   double  void    ";
    private static final int PRIMITIVE_WIDTH = 8;

    private static Class<?>[] classes;
    private static Class<?>[] primitives;

    final int number;
    private final String name;
    /** Null until it is asked for. */
    private Class<? super T> superclass;

    private Class(int number, String name) {
        this.number = number;
        this.name = name;
    }

    /** The one instance for a class of the machine. The compiler calls this for a class literal. */
    static Class<?> of(int number) {
        Class<?>[] known = classes;
        if (known != null && number < known.length && known[number] != null) {
            return known[number];
        }
        return register(number);
    }

    private static Class<?> register(int number) {
        if (classes == null || number >= classes.length) {
            Class<?>[] larger = new Class<?>[2 * number + 1];
            if (classes != null) {
                System.arraycopy(classes, 0, larger, 0, classes.length);
            }
            classes = larger;
        }
        return classes[number] = new Class<Object>(number, Machine.className(number));
    }

    /** The compiler calls this for {@code int.class} and its like. */
    static Class<?> primitive(String name) {
        if (primitives == null) {
            primitives = new Class<?>[PRIMITIVES.length() / PRIMITIVE_WIDTH];
        }
        int index = PRIMITIVES.indexOf(name) / PRIMITIVE_WIDTH;
        if (primitives[index] == null) {
            primitives[index] = new Class<Object>(NONE, name);
        }
        return primitives[index];
    }

    public String getName() {
        return name;
    }

    public String getTypeName() {
        return typeName(name);
    }

    private static String typeName(String name) {
        if (name.charAt(0) != '[') {
            return name;
        }
        char code = name.charAt(1);
        if (code == '[' || code == 'L') {
            return typeName(code == '[' ? name.substring(1) : name.substring(2, name.length() - 1)).concat("[]");
        }
        int start = ARRAY_CODES.indexOf(code) * PRIMITIVE_WIDTH;
        return PRIMITIVES.substring(start, start + PRIMITIVE_WIDTH).trim().concat("[]");
    }

    public String getSimpleName() {
        String full = getTypeName();
        int start = Math.max(full.lastIndexOf('.'), full.lastIndexOf('$')) + 1;
        while (start < full.length() && isDigit(full.charAt(start))) {
            start++;
        }
        return full.substring(start);
    }

    /** Null for a local or anonymous class, and for what is nested in one. */
    public String getCanonicalName() {
        for (int i = 1; i < name.length(); i++) {
            if (name.charAt(i - 1) == '$' && isDigit(name.charAt(i))) {
                return null;
            }
        }
        return getTypeName().replace('$', '.');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public String getPackageName() {
        String full = getTypeName();
        return full.substring(0, Math.max(0, full.lastIndexOf('.')));
    }

    public boolean isArray() {
        return name.charAt(0) == '[';
    }

    public Class<?> getComponentType() {
        if (!isArray()) {
            return null;
        }
        return name.length() > 2 ? of(element(number)) : primitive(getTypeName().replace("[]", ""));
    }

    public Class<?> componentType() {
        return getComponentType();
    }

    public String descriptorString() {
        if (isPrimitive()) {
            return String.valueOf(ARRAY_CODES.concat("V").charAt(PRIMITIVES.indexOf(name) / PRIMITIVE_WIDTH));
        }
        return (isArray() ? name : "L" + name + ";").replace('.', '/');
    }

    public boolean isPrimitive() {
        return number == NONE;
    }

    public boolean isAnonymousClass() {
        return getSimpleName().isEmpty();
    }

    public boolean isLocalClass() {
        return !isAnonymousClass() && !isArray() && isDigit(name.charAt(name.lastIndexOf('$') + 1));
    }

    public boolean isMemberClass() {
        return !isArray() && name.endsWith("$".concat(getSimpleName()));
    }

    public boolean isEnum() {
        return (Object) getSuperclass() == Enum.class;
    }

    public boolean isRecord() {
        return (Object) getSuperclass() == Record.class;
    }

    public boolean isInterface() {
        return !isPrimitive() && isInterface(number);
    }

    public Class<? super T> getSuperclass() {
        if (superclass == null && !isPrimitive() && !isInterface()) {
            int[] line = ancestors(number);
            for (int i = 1; i < line.length && superclass == null; i++) {
                superclass = isInterface(line[i]) ? null : (Class<? super T>) of(line[i]);
            }
        }
        return superclass;
    }

    public boolean isInstance(Object object) {
        return object != null && !isPrimitive() && isSubclass(Machine.classOf(object), number);
    }

    public boolean isAssignableFrom(Class<?> other) {
        return this == other || !isPrimitive() && !other.isPrimitive() && isSubclass(other.number, number);
    }

    public T cast(Object object) {
        if (object != null && !isInstance(object)) {
            throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + name);
        }
        return (T) object;
    }

    public <U> Class<? extends U> asSubclass(Class<U> parent) {
        if (!parent.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return (Class<? extends U>) this;
    }

    public T[] getEnumConstants() {
        return isEnum() ? (T[]) Machine.copy(enumConstants(number)) : null;
    }

    public boolean desiredAssertionStatus() {
        return false;
    }

    @Override
    public String toString() {
        return isPrimitive() ? name : (isInterface() ? "interface " : "class ").concat(name);
    }

    @Intrinsic("enum_constants")
    static native Object[] enumConstants(int classNumber);

    @Intrinsic("is_interface")
    static native boolean isInterface(int classNumber);

    /** The class itself, then its supers depth first. */
    @Native("class.ancestors")
    private static native int[] ancestors(int classNumber);

    @Native("class.is_subclass")
    private static native boolean isSubclass(int classNumber, int superNumber);

    @Native("class.element")
    private static native int element(int arrayClassNumber);
}
