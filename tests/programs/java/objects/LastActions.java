import java.io.File;

// What is put off until the end happens when main returns: first the hooks, then the deletions.
public class LastActions {
    public static void main(String[] args) throws Exception {
        File file = File.createTempFile("last", null);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook: " + file.exists())));
        file.deleteOnExit();
        System.out.println("main: " + file.exists());
    }
}
