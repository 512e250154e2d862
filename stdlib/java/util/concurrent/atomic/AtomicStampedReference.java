package java.util.concurrent.atomic;

/** A reference and a stamp that change together. */
public class AtomicStampedReference<V> {
    private V reference;
    private int stamp;

    public AtomicStampedReference(V reference, int stamp) {
        this.reference = reference;
        this.stamp = stamp;
    }

    public V getReference() {
        return reference;
    }

    public int getStamp() {
        return stamp;
    }

    public V get(int[] holder) {
        holder[0] = stamp;
        return reference;
    }

    public void set(V reference, int stamp) {
        this.reference = reference;
        this.stamp = stamp;
    }

    public boolean compareAndSet(V expected, V newReference, int expectedStamp, int newStamp) {
        if (reference != expected || stamp != expectedStamp) return false;
        reference = newReference;
        stamp = newStamp;
        return true;
    }

    public boolean weakCompareAndSet(V expected, V newReference, int expectedStamp, int newStamp) {
        return compareAndSet(expected, newReference, expectedStamp, newStamp);
    }

    public boolean attemptStamp(V expected, int newStamp) {
        return compareAndSet(expected, expected, stamp, newStamp);
    }
}
