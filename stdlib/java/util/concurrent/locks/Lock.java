package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;

/** A lock, which the one thread always gets at once. */
public interface Lock {
    void lock();

    void lockInterruptibly() throws InterruptedException;

    boolean tryLock();

    boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException;

    void unlock();

    default Condition newCondition() {
        throw new UnsupportedOperationException();
    }
}
