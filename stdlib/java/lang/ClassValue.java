package java.lang;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A value for each class, computed when it is first asked for. */
public abstract class ClassValue<T> {
    private final Map<Class<?>, T> values = new HashMap<>();

    protected ClassValue() {}

    protected abstract T computeValue(Class<?> type);

    public T get(Class<?> type) {
        if (!values.containsKey(Objects.requireNonNull(type))) {
            values.putIfAbsent(type, computeValue(type));
        }
        return values.get(type);
    }

    public void remove(Class<?> type) {
        values.remove(Objects.requireNonNull(type));
    }
}
