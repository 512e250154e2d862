package godiva;

import java.math.BigInteger;
import mvm.Launcher;

/**
 * One call of a Godiva function from another language. Its frame holds that language's atoms for nothing, false and
 * true, and then the arguments. The result takes the first place, so a call without one gives nothing.
 */
public final class Exported {
    private static final int FIRST_ARGUMENT = 3;

    private final dynamic[] frame;
    private final Foreign foreign;

    public Exported(Object frame) {
        this.frame = (dynamic[]) frame;
        foreign = new Foreign(this.frame[0], this.frame[1], this.frame[2]);
    }

    public dynamic argument(int index) {
        return foreign.receive(frame[FIRST_ARGUMENT + index]);
    }

    // These are for the parameter types that a dynamic integer, string or list does not convert to by itself.

    public long longArgument(int index) {
        return toLong(argument(index));
    }

    public char charArgument(int index) {
        dynamic value = argument(index);
        if (Values.peek(value) instanceof String text && text.length() == 1) {
            return text.charAt(0);
        }
        throw Values.misfit("cannot convert", value, " to char");
    }

    public int[] intsArgument(int index) {
        Object elements = listArgument(index);
        int[] numbers = new int[Aggregates.length(elements)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Numbers.castToBigint(Aggregates.get(elements, i)).intValueExact();
        }
        return numbers;
    }

    public long[] longsArgument(int index) {
        Object elements = listArgument(index);
        long[] numbers = new long[Aggregates.length(elements)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = toLong(Aggregates.get(elements, i));
        }
        return numbers;
    }

    public String[] stringsArgument(int index) {
        Object elements = listArgument(index);
        String[] strings = new String[Aggregates.length(elements)];
        for (int i = 0; i < strings.length; i++) {
            strings[i] = (String) Values.toObject(Aggregates.get(elements, i));
        }
        return strings;
    }

    private Object listArgument(int index) {
        dynamic value = argument(index);
        if (Values.peek(value) instanceof list elements) {
            return elements;
        }
        throw Values.misfit("cannot convert", value, " to an array");
    }

    private static long toLong(dynamic value) {
        BigInteger number = Numbers.castToBigint(value);
        return number.longValueExact();
    }

    public void give(Object result) {
        frame[0] = foreign.send(Values.ofObject(result));
    }

    /** Runs the shutdown hooks, closes the logs and so on, as the end of a Godiva program does. */
    public static void finish() {
        Launcher.finish();
    }

    /** What the other language is told of an exception. */
    public static String describe(Throwable thrown) {
        boolean isWrapper = thrown instanceof ExceptionInInitializerError && thrown.getCause() != null;
        return (isWrapper ? thrown.getCause() : thrown).toString();
    }
}
