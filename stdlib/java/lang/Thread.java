package java.lang;

import java.util.Objects;
import mvm.Machine;

/** The one thread that a program has. Others can be made but not started, so it is {@code start} that is refused. */
public class Thread implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;
    private static final Thread MAIN = new Thread("main");
    private static final int MAX_FRAMES = 1024;
    private static int unnamedCount;

    private final Runnable task;
    private String name;
    private boolean interrupted;
    private boolean daemon;
    private int priority = NORM_PRIORITY;

    public Thread() {
        this((Runnable) null);
    }

    public Thread(String name) {
        this(null, name);
    }

    public Thread(Runnable task) {
        this(task, "Thread-" + unnamedCount++);
    }

    public Thread(Runnable task, String name) {
        this.task = task;
        this.name = Objects.requireNonNull(name, "name cannot be null");
    }

    public static Thread currentThread() {
        return MAIN;
    }

    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        if (nanos < 0 || nanos > 999_999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        if (interrupted()) {
            throw new InterruptedException("sleep interrupted");
        }
        pause(millis, nanos);
    }

    public static boolean interrupted() {
        boolean was = MAIN.interrupted;
        MAIN.interrupted = false;
        return was;
    }

    public static void yield() {}

    public static void onSpinWait() {}

    public static void dumpStack() {
        new Exception("Stack trace").printStackTrace();
    }

    @Override
    public void run() {
        if (task != null) {
            task.run();
        }
    }

    public void interrupt() {
        interrupted = true;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    public boolean isAlive() {
        return this == MAIN;
    }

    public boolean isDaemon() {
        return daemon;
    }

    public final void setDaemon(boolean daemon) {
        if (isAlive()) {
            throw new IllegalThreadStateException();
        }
        this.daemon = daemon;
    }

    public State getState() {
        return isAlive() ? State.RUNNABLE : State.NEW;
    }

    public long getId() {
        return 1;
    }

    public int getPriority() {
        return priority;
    }

    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException();
        }
        this.priority = priority;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = Objects.requireNonNull(name, "name cannot be null");
    }

    /** Programs count on this method being the first element, although library frames are otherwise left out. */
    public StackTraceElement[] getStackTrace() {
        StackTraceElement[] callers = StackTraceElement.of(Machine.backtrace(MAX_FRAMES), "");
        StackTraceElement[] frames = new StackTraceElement[callers.length + 1];
        frames[0] = new StackTraceElement("java.lang.Thread", "getStackTrace", "Thread.java", -1);
        System.arraycopy(callers, 0, frames, 1, callers.length);
        return frames;
    }

    @Override
    public String toString() {
        return "Thread[" + name + "," + priority + ",main]";
    }

    @Native("clock.sleep")
    private static native void pause(long millis, int nanos);

    /** The stages of a thread's life. */
    public enum State {
        NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED
    }
}
