package java.lang;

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
        System.exit(status);
    }

    @Native("host.heap_limit")
    private static native long heapLimit();

    @Native("host.heap_used")
    private static native long heapUsed();
}
