import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Plays seeded sequences of library calls on the JDK and on mvm, and reports the members whose outcomes differ. */
public final class Tester {
    private final Path home = Path.of(System.getProperty("tester.home"));
    private final List<Class<?>> classes = new ArrayList<>();
    private final String mvm;
    private long seed;
    private int sequencesPerMember = 10;
    private Pattern only = Pattern.compile("");
    private boolean showsMessages;
    private boolean listsAbsent;
    private Path kept;

    /** The shortest sequence that ends in a difference at some member. */
    private record Difference(Sequence sequence, String outcome) {
        /** Whether a call with a null and another faulty argument was refused for the one here and the other there. */
        boolean isChoiceOfFault(Program program) {
            int last = sequence.steps().size() - 1;
            String expected = sequence.outcomes().get(last);
            boolean passesNull = Arrays.stream(sequence.steps().get(last)).skip(1).anyMatch(operand -> operand < 0
                    ? sequence.outcomes().get(~operand).startsWith("null")
                    : program.expressions.get(operand).source().equals("null"));
            boolean bothThrow = expected.startsWith("throws ") && outcome.startsWith("throws ");
            return passesNull && bothThrow && expected.contains("NullPointer") != outcome.contains("NullPointer");
        }
    }

    private Tester(Iterator<String> arguments) throws IOException, ClassNotFoundException {
        mvm = Path.of(arguments.next()).toAbsolutePath().toString();
        while (arguments.hasNext()) {
            String argument = arguments.next();
            switch (argument) {
                case "--seed" -> seed = Long.parseLong(arguments.next());
                case "--sequences" -> sequencesPerMember = Integer.parseInt(arguments.next());
                case "--only" -> only = Pattern.compile(arguments.next());
                case "--messages" -> showsMessages = true;
                case "--absent" -> listsAbsent = true;
                case "--keep" -> kept = Files.createDirectories(Path.of(arguments.next()).toAbsolutePath());
                default -> classes.addAll(Catalogue.classesNamed(argument));
            }
        }
    }

    public static void main(String[] arguments) throws Throwable {
        Tester tester = new Tester(List.of(arguments).iterator());
        Path folder = tester.kept != null ? tester.kept : Files.createTempDirectory("library-tester");
        boolean agrees;
        try {
            agrees = tester.run(folder);
        } finally {
            if (tester.kept == null) {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
                }
            }
        }
        System.exit(agrees ? 0 : 1);
    }

    private boolean run(Path folder) throws Throwable {
        Program program = new Program(new Catalogue(home).expressionsFor(classes), home, folder, mvm);
        List<Sequence> sequences = generate(program, new Sandbox(folder.toString()));
        SortedMap<String, Difference> differences = compare(program, sequences);
        differences.forEach((member, difference) -> {
            List<String> expected = difference.sequence.outcomes();
            System.out.printf("%s%n%s  java: %s%n  mvm:  %s%n", member, difference.sequence.source(program.expressions),
                    expected.get(expected.size() - 1), difference.outcome);
        });
        if (listsAbsent) {
            program.absent.forEach(expression -> System.out.println("absent: " + expression.name()));
        }
        int calls = sequences.stream().mapToInt(sequence -> sequence.steps().size()).sum();
        System.out.printf("%d calls in %d sequences; %d members differ; mvm lacks %d members and samples%n", calls,
                sequences.size(), differences.size(), program.absent.size());
        return calls > 0 && differences.isEmpty();
    }

    private List<Sequence> generate(Program program, Sandbox sandbox) throws Throwable {
        Driver first = program.load();
        Driver second = program.load();
        first.showsMessages = showsMessages;
        second.showsMessages = showsMessages;
        Generator generator = new Generator(program.expressions, first);
        List<Sequence> sequences = new ArrayList<>();
        for (int number = 0; number < program.expressions.size(); number++) {
            Expression member = program.expressions.get(number);
            if (member.isSample() || !classes.contains(member.owner()) || !only.matcher(member.name()).find()) {
                continue;
            }
            int target = number;
            for (int round = 0; round < (member.operands().isEmpty() ? 1 : sequencesPerMember); round++) {
                long sequenceSeed = Objects.hash(seed, member.name(), round);
                Sequence sequence = new Sequence();
                sandbox.run(() -> generator.generate(target, sequenceSeed, sequence));
                List<String> replayed = new ArrayList<>();
                second.results.clear();
                sandbox.run(() -> sequence.steps().forEach(step -> replayed.add(second.play(step))));
                // What the JDK does not repeat, as with a clock or an identity, cannot be compared.
                sequences.add(sequence.prefix(commonLength(sequence.outcomes(), replayed)));
            }
        }
        sequences.removeIf(sequence -> sequence.steps().isEmpty());
        return sequences;
    }

    private static int commonLength(List<String> some, List<String> others) {
        int length = 0;
        while (length < Math.min(some.size(), others.size()) && some.get(length).equals(others.get(length))) {
            length++;
        }
        return length;
    }

    private SortedMap<String, Difference> compare(Program program, List<Sequence> sequences) throws Exception {
        Pattern accepted = Catalogue.anyOf(home.resolve("accepted.txt"));
        SortedMap<String, Difference> differences = new TreeMap<>();
        List<String> output = List.of();
        for (int index = 0; index < sequences.size(); index++) {
            if (output.isEmpty()) {
                // Only a crash makes this happen twice.
                output = program.runOnMvm(sequences.subList(index, sequences.size()), showsMessages);
            }
            Sequence sequence = sequences.get(index);
            int agreed = commonLength(sequence.outcomes(), output);
            if (agreed < sequence.steps().size()) {
                Difference found = new Difference(sequence.prefix(agreed + 1), output.get(agreed));
                List<String> names =
                        found.sequence.steps().stream().map(step -> program.expressions.get(step[0]).name()).toList();
                String last = names.get(agreed) + " " + sequence.outcomes().get(agreed) + " / " + found.outcome;
                boolean isAccepted = Stream.concat(names.stream(), Stream.of(last)).anyMatch(accepted.asPredicate());
                if (!isAccepted && !found.isChoiceOfFault(program)) {
                    differences.merge(names.get(agreed), found,
                            (known, other) -> known.sequence.steps().size() <= agreed + 1 ? known : other);
                }
            }
            output = output.subList(Math.min(sequence.steps().size(), output.size()), output.size());
        }
        return differences;
    }
}
