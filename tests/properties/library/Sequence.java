import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Steps in the form that {@link Driver} plays, and what each gave on the JDK. */
record Sequence(List<int[]> steps, List<String> outcomes) {
    Sequence() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    Sequence prefix(int length) {
        return new Sequence(List.copyOf(steps.subList(0, length)), List.copyOf(outcomes.subList(0, length)));
    }

    String script() {
        return steps.stream()
                .map(step -> Arrays.stream(step).mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
    }

    /** The steps as Java. */
    String source(List<Expression> expressions) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < steps.size(); index++) {
            int[] step = steps.get(index);
            String line = expressions.get(step[0]).source().replaceAll("\\([\\w.\\[\\]]+\\) (a\\[\\d+])", "$1");
            for (int i = 1; i < step.length; i++) {
                String operand = step[i] < 0 ? "v" + ~step[i] : expressions.get(step[i]).source();
                line = line.replace("a[" + (i - 1) + "]", operand);
            }
            text.append("    v" + index + " = " + line.replaceAll("\\bjava(\\.[a-z]+)+\\.", "") + "\n");
        }
        return text.toString();
    }
}
