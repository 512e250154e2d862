package mvm;

/** The start and the unhappy end of a Java program. */
public final class Launcher {
    private Launcher() {}

    @Native("process.arguments")
    public static native String[] arguments();

    public static void uncaught(Throwable thrown) {
        System.err.print("Exception in thread \"main\" ");
        thrown.printStackTrace();
        Machine.exit(1);
    }
}
