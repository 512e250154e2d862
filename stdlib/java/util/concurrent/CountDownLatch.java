package java.util.concurrent;

/** A count that can be waited on until it is zero. */
public class CountDownLatch {
    private int count;

    public CountDownLatch(int count) {
        if (count < 0) throw new IllegalArgumentException("count < 0");
        this.count = count;
    }

    public void await() throws InterruptedException {
        Waiting.until(count == 0, "a latch");
    }

    public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
        return Waiting.until(count == 0, timeout, unit);
    }

    public void countDown() {
        if (count > 0) count--;
    }

    public long getCount() {
        return count;
    }

    public String toString() {
        return super.toString() + "[Count = " + count + "]";
    }
}
