package java.lang;

import java.io.Serializable;
import mvm.Enums;
import mvm.Machine;

/** The superclass of enums. */
public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
    private final String name;
    private final int ordinal;

    protected Enum(String name, int ordinal) {
        this.name = name;
        this.ordinal = ordinal;
    }

    public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        Object[] constants = type.getEnumConstants();
        if (constants == null) {
            throw new IllegalArgumentException(type.getName().concat(" is not an enum class"));
        }
        Enum<?>[] values = new Enum<?>[constants.length];
        System.arraycopy(constants, 0, values, 0, values.length);
        return (T) Enums.valueOf(values, name, type.getCanonicalName());
    }

    public final String name() {
        return name;
    }

    public final int ordinal() {
        return ordinal;
    }

    public final Class<E> getDeclaringClass() {
        Class<?> type = getClass();
        return (Class<E>) (type.isEnum() ? type : type.getSuperclass());
    }

    @Override
    public final int compareTo(E other) {
        if (Machine.classOf(this) != Machine.classOf(other) && getDeclaringClass() != other.getDeclaringClass()) {
            throw new ClassCastException();
        }
        return ordinal - other.ordinal();
    }

    @Override
    public String toString() {
        return name;
    }

    protected final Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    protected final void finalize() {}
}
