package java.io;

import java.util.Objects;

/** The name and type of a field, as classes list them for serialisation. */
public class ObjectStreamField implements Comparable<Object> {
    private final String name;
    private final Class<?> type;
    private final boolean isUnshared;
    private int offset;

    public ObjectStreamField(String name, Class<?> type) {
        this(name, type, false);
    }

    public ObjectStreamField(String name, Class<?> type, boolean isUnshared) {
        this.name = Objects.requireNonNull(name);
        this.type = Objects.requireNonNull(type);
        this.isUnshared = isUnshared;
    }

    public String getName() {
        return name;
    }

    public Class<?> getType() {
        return type;
    }

    public boolean isUnshared() {
        return isUnshared;
    }

    public boolean isPrimitive() {
        return type.isPrimitive();
    }

    public int getOffset() {
        return offset;
    }

    protected void setOffset(int offset) {
        this.offset = offset;
    }

    private String descriptor() {
        String typeName = type.getName().replace('.', '/');
        if (!isPrimitive()) {
            return typeName.startsWith("[") ? typeName : "L" + typeName + ";";
        }
        return typeName.equals("boolean") ? "Z" : typeName.equals("long") ? "J"
                : typeName.substring(0, 1).upperCase();
    }

    public char getTypeCode() {
        return descriptor().charAt(0);
    }

    public String getTypeString() {
        return isPrimitive() ? null : descriptor();
    }

    /** Primitive fields come first. */
    @Override
    public int compareTo(Object other) {
        ObjectStreamField field = (ObjectStreamField) other;
        return isPrimitive() == field.isPrimitive() ? name.compareTo(field.name) : isPrimitive() ? -1 : 1;
    }

    @Override
    public String toString() {
        return descriptor() + " " + name;
    }
}
