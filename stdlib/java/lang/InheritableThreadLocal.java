package java.lang;

/** With one thread, a {@link ThreadLocal}. */
public class InheritableThreadLocal<T> extends ThreadLocal<T> {
    protected T childValue(T parentValue) {
        return parentValue;
    }
}
