package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.Waiting;

/** A lock that counts how often it is held. */
public class ReentrantLock implements Lock, Serializable {
    private final Holds holds = new Holds();
    private final boolean fair;

    public ReentrantLock() {
        this(false);
    }

    public ReentrantLock(boolean fair) {
        this.fair = fair;
    }

    public void lock() {
        holds.count++;
    }

    public void lockInterruptibly() throws InterruptedException {
        Waiting.checkInterrupt();
        holds.count++;
    }

    public boolean tryLock() {
        holds.count++;
        return true;
    }

    public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
        return Waiting.until(true, timeout, unit) && tryLock();
    }

    public void unlock() {
        holds.release();
    }

    public Condition newCondition() {
        return holds.newCondition();
    }

    public int getHoldCount() {
        return holds.count;
    }

    public boolean isLocked() {
        return holds.count > 0;
    }

    public boolean isHeldByCurrentThread() {
        return holds.count > 0;
    }

    protected Thread getOwner() {
        return holds.count > 0 ? Thread.currentThread() : null;
    }

    public final boolean isFair() {
        return fair;
    }

    public final boolean hasQueuedThreads() {
        return false;
    }

    public final boolean hasQueuedThread(Thread thread) {
        Objects.requireNonNull(thread);
        return false;
    }

    public final int getQueueLength() {
        return 0;
    }

    public boolean hasWaiters(Condition condition) {
        return getWaitQueueLength(condition) > 0;
    }

    public int getWaitQueueLength(Condition condition) {
        return holds.waitersOf(condition);
    }

    public String toString() {
        return super.toString() + holds.describe();
    }
}
