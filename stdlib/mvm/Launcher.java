package mvm;

/** The start and the end of a Java program. */
public final class Launcher {
    private static LastAction lastActions;

    private Launcher() {}

    @Native("process.arguments")
    public static native String[] arguments();

    public static void uncaught(Throwable thrown) {
        System.err.print("Exception in thread \"main\" ");
        thrown.printStackTrace();
        exit(1);
    }

    public static void exit(int status) {
        finish();
        Machine.exit(status);
    }

    /** Performs the actions that were put off until the end, latest first. */
    public static void finish() {
        while (lastActions != null) {
            LastAction action = lastActions;
            lastActions = action.next;
            action.perform();
        }
    }

    /** No {@link Runnable}, because every program would then reach all the {@code run} methods that it has. */
    public abstract static class LastAction {
        private LastAction next;

        protected abstract void perform();

        /** Whether it waits for all the actions that do not. */
        protected boolean isCleanup() {
            return false;
        }

        public final void schedule() {
            LastAction before = null;
            for (next = lastActions; isCleanup() && next != null && !next.isCleanup(); next = next.next) {
                before = next;
            }
            if (before == null) {
                lastActions = this;
            } else {
                before.next = this;
            }
        }
    }
}
