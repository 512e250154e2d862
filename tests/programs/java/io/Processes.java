import java.io.*;
import java.lang.ProcessBuilder.Redirect;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

public class Processes {
    static void show(String what, Callable<Object> action) {
        try {
            System.out.println(what + ": " + action.call());
        } catch (Exception e) {
            System.out.println(what + ": " + e);
        }
    }

    static ProcessBuilder shell(String script) {
        return new ProcessBuilder("sh", "-c", script);
    }

    static String outcome(Process process) throws Exception {
        return process.inputReader().lines().toList() + " " + process.errorReader().readLine() + " "
                + process.waitFor();
    }

    public static void main(String[] args) throws Exception {
        show("apart", () -> outcome(shell("echo out; echo err >&2; exit 3").start()));
        show("merged", () -> outcome(shell("echo out; echo err >&2").redirectErrorStream(true).start()));
        show("exec", () -> outcome(Runtime.getRuntime().exec("env", new String[] {"A=b=c"})));
        show("directory", () -> outcome(shell("pwd").directory(new File("/")).start()));
        show("missing", () -> new ProcessBuilder("/no/such/program").start());
        System.out.println("before");
        shell("echo inherited").inheritIO().start().waitFor();

        List<Process> pipeline = ProcessBuilder.startPipeline(List.of(shell("sort"), shell("tr a-z A-Z")));
        try (Writer in = pipeline.get(0).outputWriter()) {
            in.write("b\na\n");
        }
        show("pipeline", () -> outcome(pipeline.get(1)));

        File log = File.createTempFile("process", ".log");
        for (int i = 0; i < 2; i++) {
            shell("echo line").redirectOutput(Redirect.appendTo(log)).start().waitFor();
        }
        show("files", () -> outcome(shell("cat").redirectInput(log).start()));
        log.delete();

        Process waiting = new ProcessBuilder("sleep", "60").start();
        show("running", waiting::exitValue);
        show("patience", () -> waiting.waitFor(5, TimeUnit.MILLISECONDS));
        show("parent", () -> waiting.toHandle().parent().get().equals(ProcessHandle.current()));
        show("arguments", () -> Arrays.toString(waiting.info().arguments().get()));
        waiting.destroy();
        show("ended", () -> waiting.waitFor() + " " + waiting.toHandle().isAlive());
        show("environment", () -> System.getenv().get("PATH").equals(System.getenv("PATH")));
        show("console", System::console);

        Thread removed = new Thread(() -> System.out.println("removed"));
        Runtime.getRuntime().addShutdownHook(removed);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        show("remove", () -> Runtime.getRuntime().removeShutdownHook(removed));
    }
}
