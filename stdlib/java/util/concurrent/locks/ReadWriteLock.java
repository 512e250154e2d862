package java.util.concurrent.locks;

/** A lock for readers and one for a writer. */
public interface ReadWriteLock {
    Lock readLock();

    Lock writeLock();
}
