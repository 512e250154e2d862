package java.lang;

import java.io.Serializable;

/** A value that converts to the numeric primitive types. */
public abstract class Number implements Serializable {
    public abstract int intValue();

    public abstract long longValue();

    public abstract float floatValue();

    public abstract double doubleValue();

    public byte byteValue() {
        return (byte) intValue();
    }

    public short shortValue() {
        return (short) intValue();
    }

    /**
     * How the big numbers answer {@link java.util.Formatter}, which so never loads their classes: the unpadded text,
     * or null if the conversion does not apply. The precision is -1 if there is none.
     */
    String formatAs(char conversion, int precision) {
        return null;
    }
}
