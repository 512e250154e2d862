package java.lang.ref;

/** A weak reference together with a strong one, which the machine drops when memory would otherwise run out. */
public class SoftReference<T> extends Reference<T> {
    private final Object[] anchor = new Object[1];

    public SoftReference(T referent) {
        this(referent, null);
    }

    public SoftReference(T referent, ReferenceQueue<? super T> queue) {
        super(referent, queue);
        anchor[0] = referent;
        soften(anchor);
    }

    @Override
    public T get() {
        // Something else may have kept it alive when the anchor was dropped.
        if (anchor[0] == null) anchor[0] = referent();
        return (T) anchor[0];
    }

    @Override
    public void clear() {
        anchor[0] = null;
        super.clear();
    }

    @Native("reference.soften")
    private static native void soften(Object[] array);
}
