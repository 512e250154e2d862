import java.lang.invoke.MethodType;
import java.util.*;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes random sequences. It plays each step on the JDK at once, so that the next can use its result. */
final class Generator {
    private static final int MAX_STEPS = 8;

    private final List<Expression> expressions;
    private final Driver driver;
    private final Random random = new Random();
    private final Map<Integer, Object> samples = new TreeMap<>();
    private final Map<Class<?>, List<Integer>> samplesByType = new HashMap<>();
    private final Map<Class<?>, List<Integer>> makersByType = new HashMap<>();
    private final Map<Class<?>, List<Integer>> methodsByOwner = new HashMap<>();
    private final List<Integer> elements;
    private final int nothing;
    private Sequence sequence;

    Generator(List<Expression> expressions, Driver driver) throws Throwable {
        this.expressions = expressions;
        this.driver = driver;
        for (int number : numbers(Expression::isSample)) {
            samples.put(number, driver.evaluate(number, null));
        }
        elements = numbers(expression -> expression.source().matches("\\d"));
        nothing = numbers(expression -> expression.source().equals("null")).get(0);
    }

    private List<Integer> numbers(Predicate<Expression> wanted) {
        return IntStream.range(0, expressions.size()).filter(n -> wanted.test(expressions.get(n))).boxed().toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Fills {@code empty} with a sequence that uses {@code target}, if a receiver for it can be made. */
    void generate(int target, long seed, Sequence empty) {
        random.setSeed(new SplittableRandom(seed).nextLong());
        driver.results.clear();
        sequence = empty;
        Expression member = expressions.get(target);
        if (!member.hasReceiver()) {
            play(target, nothing);
        } else if (make(member.owner())) {
            for (int i = random.nextInt(3); i > 0; i--) {
                continueFrom(0);
            }
            play(target, ~0);
        } else {
            return;
        }
        for (int length = random.nextInt(MAX_STEPS + 1), tries = 0; tries < length; tries++) {
            int last = sequence.steps().size() - 1;
            continueFrom(random.nextBoolean() ? last : random.nextInt(last + 1));
        }
    }

    /** Starts the sequence with an object of a class: a sample, or what a constructor or factory gives. */
    private boolean make(Class<?> type) {
        List<Integer> makers = makersByType.computeIfAbsent(type, wanted -> numbers(expression ->
                !expression.isSample() && !expression.hasReceiver() && wanted.isAssignableFrom(expression.result())));
        for (int tries = 0; tries < 20; tries++) {
            List<Integer> choices = samplesOf(type).isEmpty() || random.nextInt(3) == 0 ? makers : samplesOf(type);
            if (!choices.isEmpty()) {
                play(pick(choices), nothing);
                if (driver.results.get(0) != null) {
                    return true;
                }
                driver.results.clear();
                sequence.steps().clear();
                sequence.outcomes().clear();
            }
        }
        return false;
    }

    /** Calls some method on the result of an earlier step. */
    private void continueFrom(int index) {
        Object receiver = driver.results.get(index);
        Class<?> declared = expressions.get(sequence.steps().get(index)[0]).result();
        if (receiver == null || declared.isPrimitive()) {
            return;
        }
        Class<?> owner = index == 0 && declared == Object.class ? receiver.getClass() : declared;
        List<Integer> methods = methodsByOwner.computeIfAbsent(owner, type -> numbers(expression ->
                expression.hasReceiver() && expression.owner().isAssignableFrom(type)));
        if (!methods.isEmpty()) {
            play(pick(methods), ~index);
        }
    }

    private void play(int number, int receiver) {
        Expression expression = expressions.get(number);
        int[] step = new int[1 + expression.operands().size()];
        step[0] = number;
        for (int i = 1; i < step.length; i++) {
            step[i] = i == 1 && expression.hasReceiver() ? receiver : operand(expression.operands().get(i - 1));
        }
        String outcome = driver.play(step);
        if (driver.thrown instanceof VirtualMachineError error) {
            throw error;
        }
        if (driver.thrown instanceof ThreadDeath || driver.thrown instanceof SecurityException) {
            throw new IllegalStateException("the call went too far");
        }
        sequence.steps().add(step);
        sequence.outcomes().add(outcome);
    }

    private int operand(Class<?> type) {
        if ((type == Object.class || type == int.class) && random.nextInt(10) < 7) {
            return pick(elements);
        }
        if (type.isPrimitive()) {
            return pick(samplesOf(MethodType.methodType(type).wrap().returnType()));
        }
        List<Integer> earlier = IntStream.range(0, driver.results.size())
                .filter(index -> isSafeOperand(type, index)).mapToObj(index -> ~index).toList();
        List<Integer> choices = samplesOf(type == Object.class ? String.class : type);
        if (!earlier.isEmpty() && (choices.isEmpty() || random.nextInt(4) == 0)) {
            choices = earlier;
        }
        return choices.isEmpty() || random.nextInt(16) == 0 ? nothing : pick(choices);
    }

    /** Goes by the declared type, as the object's class may differ in mvm. Most objects hash by their identity. */
    private boolean isSafeOperand(Class<?> type, int index) {
        Object value = driver.results.get(index);
        Expression source = expressions.get(sequence.steps().get(index)[0]);
        boolean fits = type.isInstance(value) && (source.isSample() || type.isAssignableFrom(source.result()));
        return fits && (type != Object.class || value.hashCode() != System.identityHashCode(value));
    }

    private List<Integer> samplesOf(Class<?> type) {
        return samplesByType.computeIfAbsent(type,
                wanted -> samples.keySet().stream().filter(number -> wanted.isInstance(samples.get(number))).toList());
    }
}
