package java.util.concurrent;

import java.io.Serializable;

/** A number of permits. */
public class Semaphore implements Serializable {
    private final boolean fair;
    private int permits;

    public Semaphore(int permits) {
        this(permits, false);
    }

    public Semaphore(int permits, boolean fair) {
        this.permits = permits;
        this.fair = fair;
    }

    private boolean has(int count) {
        if (count < 0) throw new IllegalArgumentException();
        return permits >= count;
    }

    public void acquire() throws InterruptedException {
        acquire(1);
    }

    public void acquire(int count) throws InterruptedException {
        Waiting.until(has(count), "a semaphore");
        permits -= count;
    }

    public void acquireUninterruptibly() {
        acquireUninterruptibly(1);
    }

    public void acquireUninterruptibly(int count) {
        if (!tryAcquire(count)) throw Waiting.deadlock("a semaphore");
    }

    public boolean tryAcquire() {
        return tryAcquire(1);
    }

    public boolean tryAcquire(int count) {
        if (!has(count)) return false;
        permits -= count;
        return true;
    }

    public boolean tryAcquire(long timeout, TimeUnit unit) throws InterruptedException {
        return tryAcquire(1, timeout, unit);
    }

    public boolean tryAcquire(int count, long timeout, TimeUnit unit) throws InterruptedException {
        return Waiting.until(has(count), timeout, unit) && tryAcquire(count);
    }

    public void release() {
        release(1);
    }

    public void release(int count) {
        if (count < 0) throw new IllegalArgumentException();
        if (permits + count < permits) throw new Error("Maximum permit count exceeded");
        permits += count;
    }

    protected void reducePermits(int count) {
        if (count < 0) throw new IllegalArgumentException();
        if (permits - count > permits) throw new Error("Permit count underflow");
        permits -= count;
    }

    public int availablePermits() {
        return permits;
    }

    public int drainPermits() {
        int drained = permits;
        permits = 0;
        return drained;
    }

    public boolean isFair() {
        return fair;
    }

    public final boolean hasQueuedThreads() {
        return false;
    }

    public final int getQueueLength() {
        return 0;
    }

    public String toString() {
        return super.toString() + "[Permits = " + permits + "]";
    }
}
