package java.util.concurrent;

/** Waiting, for the one thread. Nothing can change meanwhile, so a wait without an end is an error. */
final class Waiting {
    private Waiting() {}

    static void checkInterrupt() throws InterruptedException {
        if (Thread.interrupted()) throw new InterruptedException();
    }

    /** Returns only if there is no need to wait. */
    static void until(boolean isReady, String what) throws InterruptedException {
        checkInterrupt();
        if (!isReady) throw deadlock(what);
    }

    static IllegalStateException deadlock(String what) {
        return new IllegalStateException("deadlock: the only thread waits on ".concat(what));
    }

    /** Lets the time pass unless there is no need to wait, and gives {@code isReady}. */
    static boolean until(boolean isReady, long timeout, TimeUnit unit) throws InterruptedException {
        long nanos = unit.toNanos(timeout);
        checkInterrupt();
        if (!isReady) TimeUnit.NANOSECONDS.sleep(nanos);
        return isReady;
    }
}
