import java.util.*;

// Causes, suppressed exceptions, stack traces and the names of classes.
public class Throwables {
    enum Sign {
        PLUS {},
        MINUS
    }

    static class Custom extends RuntimeException {
        Custom() {
            super("custom");
        }
    }

    static Exception make(int depth) {
        return depth == 0 ? new Custom() : make(depth - 1);
    }

    interface Probe {
        Object get() throws Exception;
    }

    static void show(Probe probe) {
        try {
            System.out.println(probe.get());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    public static void main(String[] args) throws Exception {
        Exception outer = new IllegalStateException("outer", make(1));
        outer.addSuppressed(new Custom());
        outer.getCause().addSuppressed(outer);
        outer.printStackTrace(System.out);
        StackTraceElement top = make(0).getStackTrace()[0];
        print(top.getClassName(), top.getMethodName(), top.getFileName(), top.getLineNumber());
        print(Thread.currentThread().getStackTrace()[1].getMethodName(), Thread.currentThread().getName());
        print(new RuntimeException(new Error("e")).getMessage(), new Exception((String) null), new AssertionError(4));
        show(() -> outer.initCause(null));
        Object anonymous = new Object() {};
        for (Object value : List.of(1, new int[0][], new String[0], new Custom(), anonymous, Sign.PLUS)) {
            Class<?> type = value.getClass();
            print(type, type.getSimpleName(), type.getTypeName(), type.getCanonicalName(), type.isArray(),
                    type.isEnum());
        }
        print(Sign.PLUS.getDeclaringClass(), Sign.class.getEnumConstants(), int.class, Number.class.isInstance(1));
        print(Comparable.class, Custom.class.getSuperclass(), Integer.TYPE.getSuperclass(),
                String.class.getSuperclass());
        show(() -> Enum.valueOf(Sign.class, "TIMES"));
        show(() -> String.class.cast(1));
    }
}
