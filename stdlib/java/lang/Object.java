package java.lang;

import mvm.Machine;

/** The root of all classes. */
public class Object {
    public Object() {}

    public boolean equals(Object other) {
        return this == other;
    }

    public int hashCode() {
        return Machine.identityHash(this);
    }

    public String toString() {
        String name = Machine.className(Machine.classOf(this));
        return name.concat("@").concat(Machine.digits(hashCode() & 0xffffffffL, 16));
    }

    public final Class<?> getClass() {
        return Class.of(Machine.classOf(this));
    }

    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) {
            throw new CloneNotSupportedException(Machine.className(Machine.classOf(this)));
        }
        return Machine.copy(this);
    }

    /** Never called by the machine. */
    protected void finalize() throws Throwable {}
}
