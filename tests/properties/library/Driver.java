import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.*;
import java.util.stream.BaseStream;

/**
 * Plays sequences of calls and describes what they do. This same source runs on the JDK and on mvm.
 *
 * <p>A step is the number of an expression and its operands. An operand is the number of an expression that has none,
 * or the complement of the index of an earlier step, which stands for that step's result.
 */
public abstract class Driver {
    private static final int MAX_SHOWN = 600;
    private static final StringBuilder NOTES = new StringBuilder();

    final List<Object> results = new ArrayList<>();
    boolean showsMessages;
    /** What the last step threw. */
    Throwable thrown;

    protected abstract Object evaluate(int expression, Object[] a) throws Throwable;

    /** Lets a function that is passed to the library record how it was called. */
    protected static void note(Object value) {
        if (NOTES.length() < MAX_SHOWN) {
            NOTES.append(' ').append(show(value));
        }
    }

    /** Runs one step, and describes its outcome and the state of the sequence's first object. */
    String play(int[] step) {
        NOTES.setLength(0);
        Object result = null;
        String outcome;
        thrown = null;
        try {
            Object[] operands = new Object[step.length - 1];
            for (int i = 0; i < operands.length; i++) {
                operands[i] = step[i + 1] < 0 ? results.get(~step[i + 1]) : evaluate(step[i + 1], null);
            }
            result = evaluate(step[0], operands);
            outcome = show(result);
            for (Object operand : operands) {
                if (operand != null && operand.getClass().isArray()) {
                    note(operand);
                }
            }
        } catch (Throwable e) {
            thrown = e;
            boolean isFault = e instanceof NullPointerException || e instanceof ClassCastException;
            outcome = "throws " + e.getClass().getName() + (showsMessages && !isFault ? ": " + e.getMessage() : "");
        }
        results.add(result);
        String notes = NOTES.length() == 0 ? "" : "  seen:" + NOTES;
        return printable(outcome + notes + (results.size() == 1 ? "" : "  state: " + show(results.get(0))));
    }

    private static String show(Object value) {
        try {
            if (value instanceof Object[] array) {
                StringJoiner parts = new StringJoiner(", ", "{", "}");
                for (int i = 0; i < Math.min(array.length, MAX_SHOWN); i++) {
                    parts.add(show(array[i]));
                }
                return parts.toString();
            }
            if (value instanceof BaseStream || value instanceof Iterator || value instanceof Spliterator) {
                return "an object";
            }
            String text = Arrays.deepToString(new Object[] {value});
            boolean isIdentity = text.contains("@") && text.contains("@" + Integer.toHexString(value.hashCode()));
            return isIdentity && !(value instanceof CharSequence) ? "an object" : text.substring(1, text.length() - 1);
        } catch (RuntimeException e) {
            return "unprintable by " + e.getClass().getName();
        }
    }

    private static String printable(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), MAX_SHOWN); i++) {
            char c = text.charAt(i);
            result.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "\\u{" + Integer.toHexString(c) + "}");
        }
        return text.length() > MAX_SHOWN ? result + "... hash " + text.hashCode() : result.toString();
    }

    /** Plays the input, which has a step on each line and an empty line after each sequence. */
    protected void playInput(String[] options) throws IOException {
        showsMessages = options.length > 0;
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            if (line.isEmpty()) {
                results.clear();
                continue;
            }
            StringTokenizer numbers = new StringTokenizer(line);
            int[] step = new int[numbers.countTokens()];
            Arrays.setAll(step, i -> Integer.parseInt(numbers.nextToken()));
            System.out.println(play(step));
            System.out.flush();
        }
    }
}
