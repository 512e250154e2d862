package java.util;

/** Refuses an element of the wrong class. */
final class TypeGuard extends Guard {
    private final Class<?> type;
    private final String container;
    private final String role;

    TypeGuard(Class<?> type) {
        this(type, "collection", "element");
    }

    TypeGuard(Class<?> type, String container, String role) {
        this.type = Objects.requireNonNull(type);
        this.container = container;
        this.role = role;
    }

    static Guard ofKeys(Class<?> type) {
        return new TypeGuard(type, "map", "key");
    }

    static Guard ofValues(Class<?> type) {
        return new TypeGuard(type, "map", "value");
    }

    <T> T admit(T element) {
        if (element == null || type.isInstance(element)) return element;
        throw new ClassCastException("Attempt to insert " + element.getClass() + " " + role + " into " + container
                + " with " + role + " type " + type);
    }

    /** Checks a copy, so that either all are stored or none. */
    <T> Collection<? extends T> admitAll(Collection<? extends T> elements) {
        List<T> copy = new ArrayList<>(elements);
        for (T element : copy) admit(element);
        return copy;
    }

    Guard ofEntries() {
        return new EntryGuard(this);
    }
}
