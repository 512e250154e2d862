import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** The generated program: every expression that both compilers accept, each under its number. */
final class Program {
    private static final String FILE = "Calls.java";
    private static final int CASES_PER_METHOD = 100;
    /** A run that uses this much of the processor, or waits this long, without finishing a step is taken to hang. */
    private static final Duration MAX_WORK = Duration.ofSeconds(20);
    private static final int MAX_WAIT_SECONDS = 600;
    private static final String IMPORTS = "import java.io.*; import java.math.*; import java.util.*; "
            + "import java.util.function.*; import java.util.stream.*; import java.time.*;";

    final List<Expression> expressions;
    final List<Expression> absent = new ArrayList<>();
    private final Path folder;
    private final String mvm;
    private final Map<Integer, Expression> expressionByLine = new HashMap<>();

    Program(List<Expression> wanted, Path home, Path folder, String mvm) throws IOException, InterruptedException {
        this.expressions = new ArrayList<>(wanted);
        this.folder = folder;
        this.mvm = mvm;
        Files.copy(home.resolve("Driver.java"), folder.resolve("Driver.java"), StandardCopyOption.REPLACE_EXISTING);
        do {
            write();
        } while (dropRefused(checkWithMvm(), "--> Calls.java:(\\d+)", absent)
                || dropRefused(compileWithJavac(), "Calls.java:(\\d+): error", new ArrayList<>()));
    }

    private void write() throws IOException {
        List<String> lines = new ArrayList<>(List.of(IMPORTS, "public class Calls extends Driver {"));
        StringBuilder dispatch = new StringBuilder();
        expressionByLine.clear();
        for (int first = 0; first < expressions.size(); first += CASES_PER_METHOD) {
            int end = Math.min(first + CASES_PER_METHOD, expressions.size());
            dispatch.append("if (n < %d) return from%d(n, a); ".formatted(end, first));
            lines.add("static Object from%d(int n, Object[] a) throws Throwable { switch (n) {".formatted(first));
            for (int number = first; number < end; number++) {
                lines.add("case " + number + ": " + expressions.get(number).statement());
                expressionByLine.put(lines.size(), expressions.get(number));
            }
            lines.add("} return null; }");
        }
        lines.add("protected Object evaluate(int n, Object[] a) throws Throwable { " + dispatch + "return null; }");
        lines.add("public static void main(String[] options) throws IOException { new Calls().playInput(options); } }");
        Files.write(folder.resolve(FILE), lines);
    }

    /** Takes out the expressions that a compiler complained of, and tells whether there were any. */
    private boolean dropRefused(Optional<String> complaints, String linePattern, List<Expression> dropped) {
        if (complaints.isEmpty()) {
            return false;
        }
        List<Expression> refused = Pattern.compile(linePattern).matcher(complaints.get()).results()
                .map(found -> expressionByLine.get(Integer.valueOf(found.group(1))))
                .filter(Objects::nonNull).distinct().toList();
        if (refused.isEmpty()) {
            throw new IllegalStateException("the generated program does not compile:\n" + complaints.get());
        }
        dropped.addAll(refused);
        return expressions.removeAll(new HashSet<>(refused));
    }

    private Optional<String> checkWithMvm() throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(mvm, "check", FILE);
        Process check = command.directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(check.getInputStream().readAllBytes());
        // A warning has a location too.
        return check.waitFor() == 0 ? Optional.empty() : Optional.of(output.replaceAll("(?m)^warning.*\n.*", ""));
    }

    private Optional<String> compileWithJavac() {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, output, output, "-nowarn", "-proc:none",
                "-Xmaxerrs", "10000", "-implicit:none", "-Xprefer:newer", "-d", folder.toString(),
                folder.resolve(FILE).toString());
        return status == 0 ? Optional.empty() : Optional.of(output.toString());
    }

    /** The program on the JDK. Each call loads it afresh, so that its lambdas have other identities. */
    Driver load() throws IOException, ReflectiveOperationException {
        ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
        return (Driver) loader.loadClass("Calls").getConstructor().newInstance();
    }

    /** A line for each step that mvm finished, and then, if it stopped early, one that says why. */
    List<String> runOnMvm(List<Sequence> sequences, boolean showsMessages) throws IOException, InterruptedException {
        Path input = Files.write(folder.resolve("steps.txt"), sequences.stream().map(Sequence::script).toList());
        Path output = folder.resolve("output.txt");
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder command = new ProcessBuilder(new ArrayList<>(List.of(mvm, "run", "--jit=off", FILE)));
        if (showsMessages) {
            command.command().add("messages");
        }
        command.environment().put("TZ", "UTC");
        Process run = command.directory(folder.toFile()).redirectInput(input.toFile())
                .redirectOutput(output.toFile()).redirectError(errors.toFile()).start();
        awaitOrEnd(run, output);
        List<String> lines = new ArrayList<>(Files.readAllLines(output));
        if (run.exitValue() != 0) {
            lines.add("hangs or ends with status " + run.exitValue() + ": " + Files.readString(errors));
        }
        return lines;
    }

    private static void awaitOrEnd(Process run, Path output) throws IOException, InterruptedException {
        long size = 0;
        Duration workAtProgress = Duration.ZERO;
        for (int waited = 0; !run.waitFor(1, TimeUnit.SECONDS); waited++) {
            Duration work = run.info().totalCpuDuration().orElse(workAtProgress);
            if (Files.size(output) > size) {
                size = Files.size(output);
                workAtProgress = work;
                waited = 0;
            } else if (work.minus(workAtProgress).compareTo(MAX_WORK) > 0 || waited > MAX_WAIT_SECONDS) {
                run.destroyForcibly();
            }
        }
    }
}
