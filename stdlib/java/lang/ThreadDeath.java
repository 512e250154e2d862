package java.lang;

/** Ends a thread that was stopped. */
public class ThreadDeath extends Error {
    public ThreadDeath() {}
}
