package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.Waiting;

/** Two counting locks. A writer may also read, but a reader may not start to write. */
public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {
    private final Holds reads = new Holds();
    private final Holds writes = new Holds();
    private final ReadLock readLock = new ReadLock(this);
    private final WriteLock writeLock = new WriteLock(this);
    private final boolean fair;

    public ReentrantReadWriteLock() {
        this(false);
    }

    public ReentrantReadWriteLock(boolean fair) {
        this.fair = fair;
    }

    public ReadLock readLock() {
        return readLock;
    }

    public WriteLock writeLock() {
        return writeLock;
    }

    public int getReadLockCount() {
        return reads.count;
    }

    public int getReadHoldCount() {
        return reads.count;
    }

    public int getWriteHoldCount() {
        return writes.count;
    }

    public boolean isWriteLocked() {
        return writes.count > 0;
    }

    public boolean isWriteLockedByCurrentThread() {
        return writes.count > 0;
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
        return writes.waitersOf(condition);
    }

    public String toString() {
        return super.toString() + "[Write locks = " + writes.count + ", Read locks = " + reads.count + "]";
    }

    public static class ReadLock implements Lock, Serializable {
        private final Holds reads;

        protected ReadLock(ReentrantReadWriteLock owner) {
            reads = owner.reads;
        }

        public void lock() {
            reads.count++;
        }

        public void lockInterruptibly() throws InterruptedException {
            Waiting.checkInterrupt();
            reads.count++;
        }

        public boolean tryLock() {
            reads.count++;
            return true;
        }

        public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
            return Waiting.until(true, timeout, unit) && tryLock();
        }

        public void unlock() {
            reads.release();
        }

        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }

        public String toString() {
            return super.toString() + "[Read locks = " + reads.count + "]";
        }
    }

    public static class WriteLock implements Lock, Serializable {
        private final Holds reads;
        private final Holds writes;

        protected WriteLock(ReentrantReadWriteLock owner) {
            reads = owner.reads;
            writes = owner.writes;
        }

        private boolean isAvailable() {
            return writes.count > 0 || reads.count == 0;
        }

        public void lock() {
            if (!tryLock()) throw Waiting.deadlock("its own read lock");
        }

        public void lockInterruptibly() throws InterruptedException {
            Waiting.checkInterrupt();
            lock();
        }

        public boolean tryLock() {
            if (!isAvailable()) return false;
            writes.count++;
            return true;
        }

        public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
            return Waiting.until(isAvailable(), timeout, unit) && tryLock();
        }

        public void unlock() {
            writes.release();
        }

        public Condition newCondition() {
            return writes.newCondition();
        }

        public boolean isHeldByCurrentThread() {
            return writes.count > 0;
        }

        public int getHoldCount() {
            return writes.count;
        }

        public String toString() {
            return super.toString() + writes.describe();
        }
    }
}
