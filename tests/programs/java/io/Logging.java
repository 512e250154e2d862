import java.io.*;
import java.nio.file.*;
import java.time.Instant;
import java.util.logging.*;

public class Logging {
    static void work(Logger log) {
        log.info("plain {0}");
        log.log(Level.WARNING, "{0} of {1}", new Object[] {1, 2500});
        log.fine(() -> "lazy");
        log.entering("Type", "method", new Object[] {"x"});
    }

    public static void main(String[] args) throws Exception {
        System.setErr(System.out);
        String settings = """
                handlers = java.util.logging.ConsoleHandler
                java.util.logging.ConsoleHandler.level = FINE
                java.util.logging.SimpleFormatter.format = %2$s|%3$s|%4$s|%5$s%n
                app.level = FINER
                """;
        LogManager.getLogManager().readConfiguration(new ByteArrayInputStream(settings.getBytes()));
        Logger deep = Logger.getLogger("app.store.disk");
        work(deep);
        Logger middle = Logger.getLogger("app.store");
        middle.setLevel(Level.parse("900"));
        work(deep);
        System.out.println(deep.getParent().getName() + " " + middle.getParent().getName() + " " + middle.getLevel());

        deep.setLevel(Level.ALL);
        deep.setUseParentHandlers(false);
        MemoryHandler memory = new MemoryHandler(Logger.getLogger("").getHandlers()[0], 2, Level.SEVERE);
        deep.addHandler(memory);
        work(deep);
        deep.fine("context");
        deep.severe("grave");
        deep.removeHandler(memory);

        Path folder = Files.createTempDirectory("logs");
        FileHandler files = new FileHandler(folder + "/log%g", 100, 2);
        LogRecord record = new LogRecord(Level.CONFIG, "a < b");
        record.setInstant(Instant.ofEpochSecond(1_000_000_000, 1500));
        record.setSequenceNumber(7);
        files.publish(record);
        files.close();
        for (String name : new String[] {"log1", "log0"}) {
            System.out.print(Files.readString(folder.resolve(name)));
            Files.delete(folder.resolve(name));
        }
        Files.delete(folder);
    }
}
