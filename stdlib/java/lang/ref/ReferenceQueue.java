package java.lang.ref;

/** The references whose referents have died, the latest first. */
public class ReferenceQueue<T> {
    /** How long {@code remove} sleeps before it collects again. */
    private static final long PAUSE_MILLIS = 100;

    private Reference<?> top;

    public ReferenceQueue() {}

    public Reference<? extends T> poll() {
        Reference.deliverCleared();
        Reference<?> taken = top;
        if (taken == null) return null;
        top = taken.successor == taken ? null : taken.successor;
        taken.successor = null;
        return (Reference<? extends T>) taken;
    }

    public Reference<? extends T> remove() throws InterruptedException {
        return remove(0);
    }

    /** Nothing allocates while the program waits, so this starts the collections itself. */
    public Reference<? extends T> remove(long timeout) throws InterruptedException {
        if (timeout < 0) throw new IllegalArgumentException("Negative timeout value");
        long start = System.nanoTime();
        Reference<? extends T> found = poll();
        while (found == null) {
            System.gc();
            found = poll();
            long left = timeout == 0 ? PAUSE_MILLIS : timeout - (System.nanoTime() - start) / 1_000_000;
            if (found != null || left <= 0) break;
            Thread.sleep(Math.min(left, PAUSE_MILLIS));
        }
        return found;
    }

    void push(Reference<?> reference) {
        reference.successor = top == null ? reference : top;
        top = reference;
    }
}
