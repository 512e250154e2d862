import java.util.function.Supplier;

/** What is thrown is cast first, if its type was erased. */
public class ThrowErased {
    static <X extends Exception> void raise(Supplier<X> supplier) throws X {
        throw supplier.get();
    }

    static void raiseState(Supplier<IllegalStateException> supplier) {
        throw supplier.get();
    }

    @SuppressWarnings("unchecked")
    static <T> Supplier<T> polluted(Object value) {
        return () -> (T) value;
    }

    static void show(Runnable action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            System.out.println(thrown.getClass().getSimpleName());
        }
    }

    public static void main(String[] args) {
        show(() -> raiseState(IllegalStateException::new));
        show(() -> raiseState(polluted("text")));
        show(() -> raiseState(polluted(new ArithmeticException())));
        show(() -> ThrowErased.<RuntimeException>raise(polluted(new ArithmeticException())));
        show(() -> ThrowErased.<RuntimeException>raise(polluted(new Error())));
    }
}
