package java.util.concurrent.atomic;

/** A reference and a mark that change together. */
public class AtomicMarkableReference<V> {
    private V reference;
    private boolean mark;

    public AtomicMarkableReference(V reference, boolean mark) {
        this.reference = reference;
        this.mark = mark;
    }

    public V getReference() {
        return reference;
    }

    public boolean isMarked() {
        return mark;
    }

    public V get(boolean[] holder) {
        holder[0] = mark;
        return reference;
    }

    public void set(V reference, boolean mark) {
        this.reference = reference;
        this.mark = mark;
    }

    public boolean compareAndSet(V expected, V newReference, boolean expectedMark, boolean newMark) {
        if (reference != expected || mark != expectedMark) return false;
        reference = newReference;
        mark = newMark;
        return true;
    }

    public boolean weakCompareAndSet(V expected, V newReference, boolean expectedMark, boolean newMark) {
        return compareAndSet(expected, newReference, expectedMark, newMark);
    }

    public boolean attemptMark(V expected, boolean newMark) {
        return compareAndSet(expected, expected, mark, newMark);
    }
}
