package java.util.concurrent;

/** Something that is due after a while. */
public interface Delayed extends Comparable<Delayed> {
    long getDelay(TimeUnit unit);
}
