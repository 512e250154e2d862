package java.lang;

import mvm.Launcher;
import mvm.Machine;

/** The running machine. */
public class Runtime {
    private static final Runtime CURRENT = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() {
        return CURRENT;
    }

    public int availableProcessors() {
        return 1;
    }

    public long maxMemory() {
        return heapLimit();
    }

    public long totalMemory() {
        return heapLimit();
    }

    public long freeMemory() {
        return heapLimit() - heapUsed();
    }

    public void gc() {
        System.gc();
    }

    public void exit(int status) {
        System.exit(status);
    }

    public void halt(int status) {
        Machine.exit(status);
    }

    public void addShutdownHook(Thread hook) {
        new Launcher.LastAction() {
            @Override
            protected void perform() {
                try {
                    hook.run();
                } catch (Throwable thrown) {
                    System.err.print("Exception in thread \"" + hook.getName() + "\" ");
                    thrown.printStackTrace();
                }
            }
        }.schedule();
    }

    @Native("host.heap_limit")
    private static native long heapLimit();

    @Native("host.heap_used")
    private static native long heapUsed();
}
