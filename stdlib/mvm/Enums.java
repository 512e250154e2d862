package mvm;

/** Shared by the methods that the compiler generates for enums. */
public final class Enums {
    private Enums() {}

    public static Enum<?> valueOf(Enum<?>[] values, String name, String className) {
        if (name == null) {
            throw new NullPointerException("Name is null");
        }
        for (Enum<?> value : values) {
            if (value.name().equals(name)) {
                return value;
            }
        }
        throw new IllegalArgumentException("No enum constant " + className + "." + name);
    }
}
