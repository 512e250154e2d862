package java.util.concurrent.locks;

import java.util.Date;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.Waiting;

/** How often the one thread holds a lock. */
final class Holds {
    int count;

    void release() {
        check();
        count--;
    }

    String describe() {
        return count == 0 ? "[Unlocked]" : "[Locked by thread " + Thread.currentThread().getName() + "]";
    }

    private void check() {
        if (count == 0) throw new IllegalMonitorStateException();
    }

    Condition newCondition() {
        return new Unsignalled();
    }

    /** Nobody waits on a condition while its lock is held. */
    int waitersOf(Condition condition) {
        if (!(Objects.requireNonNull(condition) instanceof Unsignalled own && own.holds() == this)) {
            throw new IllegalArgumentException("not owner");
        }
        check();
        return 0;
    }

    /** A condition that no other thread can signal, so a wait always lasts its whole time. */
    private final class Unsignalled implements Condition {
        Holds holds() {
            return Holds.this;
        }

        public void await() throws InterruptedException {
            Waiting.checkInterrupt();
            awaitUninterruptibly();
        }

        public void awaitUninterruptibly() {
            check();
            throw Waiting.deadlock("a condition");
        }

        public long awaitNanos(long nanos) throws InterruptedException {
            long start = System.nanoTime();
            await(nanos, TimeUnit.NANOSECONDS);
            return Math.max(nanos, 0) - (System.nanoTime() - start);
        }

        public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
            Objects.requireNonNull(unit);
            Waiting.checkInterrupt();
            check();
            return Waiting.until(false, timeout, unit);
        }

        public boolean awaitUntil(Date deadline) throws InterruptedException {
            return await(deadline.getTime() - System.currentTimeMillis(), TimeUnit.MILLISECONDS);
        }

        public void signal() {
            check();
        }

        public void signalAll() {
            check();
        }
    }
}
