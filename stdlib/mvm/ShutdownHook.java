package mvm;

/** Runs a thread's code when the program ends. */
public final class ShutdownHook extends Launcher.LastAction {
    private static ShutdownHook latest;
    private static boolean isShuttingDown;

    private final Thread thread;
    private final ShutdownHook earlier = latest;
    private boolean isRemoved;

    private ShutdownHook(Thread thread) {
        this.thread = thread;
    }

    private static ShutdownHook find(Thread thread) {
        if (isShuttingDown) {
            throw new IllegalStateException("Shutdown in progress");
        }
        if (thread == null) {
            throw new NullPointerException();
        }
        ShutdownHook hook = latest;
        while (hook != null && (hook.thread != thread || hook.isRemoved)) {
            hook = hook.earlier;
        }
        return hook;
    }

    public static void add(Thread thread) {
        if (find(thread) != null) {
            throw new IllegalArgumentException("Hook previously registered");
        }
        if (thread.isAlive()) {
            throw new IllegalArgumentException("Hook already running");
        }
        latest = new ShutdownHook(thread);
        latest.schedule();
    }

    public static boolean remove(Thread thread) {
        ShutdownHook hook = find(thread);
        if (hook != null) {
            hook.isRemoved = true;
        }
        return hook != null;
    }

    @Override
    protected void perform() {
        isShuttingDown = true;
        try {
            if (!isRemoved) {
                thread.run();
            }
        } catch (Throwable thrown) {
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            thrown.printStackTrace();
        }
    }
}
