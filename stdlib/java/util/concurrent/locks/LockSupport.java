package java.util.concurrent.locks;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.Waiting;

/** Lets the one thread sleep unless it has a permit. Other threads never run, so a permit for one has no effect. */
public class LockSupport {
    private static boolean hasPermit;
    private static Object blocker;

    private LockSupport() {}

    public static void unpark(Thread thread) {
        hasPermit |= thread == Thread.currentThread();
    }

    private static boolean takePermit() {
        boolean mayGoOn = hasPermit || Thread.currentThread().isInterrupted();
        hasPermit = false;
        return mayGoOn;
    }

    public static void park() {
        if (!takePermit()) throw Waiting.deadlock("a permit");
    }

    public static void park(Object reason) {
        park();
        blocker = null;
    }

    public static void parkNanos(long nanos) {
        try {
            if (nanos > 0 && !takePermit()) TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void parkNanos(Object reason, long nanos) {
        parkNanos(nanos);
        blocker = null;
    }

    public static void parkUntil(long deadline) {
        long now = System.currentTimeMillis();
        parkNanos(deadline <= now ? 1 : TimeUnit.MILLISECONDS.toNanos(deadline - now));
    }

    public static void parkUntil(Object reason, long deadline) {
        parkUntil(deadline);
        blocker = null;
    }

    public static void setCurrentBlocker(Object reason) {
        blocker = reason;
    }

    public static Object getBlocker(Thread thread) {
        return Objects.requireNonNull(thread) == Thread.currentThread() ? blocker : null;
    }
}
