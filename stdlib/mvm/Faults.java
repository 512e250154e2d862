package mvm;

/** Turns the machine's faults into Java's exceptions. */
public final class Faults {
    private static final int NULL_POINTER = 0;
    private static final int DIVIDE_BY_ZERO = 1;
    private static final int INDEX_OUT_OF_BOUNDS = 2;
    private static final int NEGATIVE_LENGTH = 3;
    private static final int BAD_CAST = 4;
    private static final int BAD_ELEMENT_STORE = 5;
    private static final int STACK_OVERFLOW = 6;
    private static final int OUT_OF_MEMORY = 7;
    private static final int UNEXPECTED_FAILURE = 8;
    private static final int ILLEGAL_ARGUMENT = 10;
    private static final int ARITHMETIC = 11;
    private static final int STRING_INDEX = 14;

    private Faults() {}

    public static Throwable create(int kind, String message) {
        String detail = message == null || message.length() == 0 ? null : message;
        switch (kind) {
            case NULL_POINTER:
                return new NullPointerException(detail);
            case DIVIDE_BY_ZERO:
            case ARITHMETIC:
                return new ArithmeticException(detail);
            case INDEX_OUT_OF_BOUNDS:
                return new ArrayIndexOutOfBoundsException(detail);
            case STRING_INDEX:
                return new StringIndexOutOfBoundsException(detail);
            case NEGATIVE_LENGTH:
                return new NegativeArraySizeException(detail);
            case BAD_CAST:
                return new ClassCastException(detail);
            case BAD_ELEMENT_STORE:
                return new ArrayStoreException(detail);
            case STACK_OVERFLOW:
                return new StackOverflowError();
            case OUT_OF_MEMORY:
                return new OutOfMemoryError("Java heap space");
            case UNEXPECTED_FAILURE:
                return new IllegalStateException("Godiva code failed where Java code needs a result");
            case ILLEGAL_ARGUMENT:
                return new IllegalArgumentException(detail);
            default:
                return new RuntimeException(detail);
        }
    }
}
