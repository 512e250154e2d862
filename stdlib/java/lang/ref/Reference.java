package java.lang.ref;

/** Refers to an object without keeping it alive. The referent is in a table of the machine's, under a number. */
public abstract class Reference<T> {
    private final int number;

    /** The queue that it is to join; null if there is none, or once it has joined. */
    private ReferenceQueue<? super T> destination;

    /** While it is in a queue, the next one there, or itself if it is the last. Otherwise null. */
    Reference<?> successor;

    Reference(T referent, ReferenceQueue<? super T> queue) {
        // The machine holds cleared references until it is asked, and a program need never poll its queues.
        if (queue != null) deliverCleared();
        destination = queue;
        number = register(this, referent, queue != null);
        // Importing this also tells code generation that the program can see when its objects die.
        reachabilityFence(referent);
    }

    public T get() {
        return referent();
    }

    public final boolean refersTo(T object) {
        return referent() == object;
    }

    public void clear() {
        forget(this, number);
    }

    public boolean enqueue() {
        deliverCleared();
        clear();
        return joinQueue();
    }

    public boolean isEnqueued() {
        deliverCleared();
        return successor != null;
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    @Native("reference.keep_alive")
    public static native void reachabilityFence(Object object);

    final T referent() {
        return (T) lookUp(this, number);
    }

    private boolean joinQueue() {
        if (destination == null) return false;
        destination.push(this);
        destination = null;
        return true;
    }

    /** Puts the references that the collector has cleared into their queues. */
    static void deliverCleared() {
        for (Object cleared = nextCleared(); cleared != null; cleared = nextCleared()) {
            ((Reference<?>) cleared).joinQueue();
        }
    }

    @Native("reference.new")
    private static native int register(Object holder, Object referent, boolean notifies);

    @Native("reference.get")
    private static native Object lookUp(Object holder, int number);

    @Native("reference.clear")
    private static native void forget(Object holder, int number);

    @Native("reference.next_cleared")
    private static native Object nextCleared();
}
