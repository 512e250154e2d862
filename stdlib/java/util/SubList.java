package java.util;

/** A live window on a list. Its {@code modCount} is the one it last saw in the whole list. */
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> whole;

    /** The window that this one was cut from, if any, which grows and shrinks with it. */
    private SubList<E> outer;
    private final int offset;
    private int size;

    private SubList(AbstractList<E> whole, int from, int to) {
        this.whole = whole;
        offset = from;
        size = to - from;
        modCount = whole.modCount;
    }

    static <E> SubList<E> of(AbstractList<E> whole, int from, int to) {
        return whole instanceof RandomAccess ? new Indexed<>(whole, from, to) : new SubList<>(whole, from, to);
    }

    public int size() {
        checkUnchanged();
        return size;
    }

    public E get(int index) {
        return whole.get(locate(index));
    }

    public E set(int index, E element) {
        return whole.set(locate(index), element);
    }

    public void add(int index, E element) {
        Bounds.checkPosition(index, size);
        checkUnchanged();
        whole.add(offset + index, element);
        resized(1);
    }

    public E remove(int index) {
        E removed = whole.remove(locate(index));
        resized(-1);
        return removed;
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        Bounds.checkPosition(index, size);
        int count = other.size();
        if (count == 0) return false;
        checkUnchanged();
        whole.addAll(offset + index, other);
        resized(count);
        return true;
    }

    protected void removeRange(int from, int to) {
        checkUnchanged();
        whole.removeRange(offset + from, offset + to);
        resized(from - to);
    }

    private void checkUnchanged() {
        if (modCount != whole.modCount) throw new ConcurrentModificationException();
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size);
        SubList<E> inner = of(whole, offset + from, offset + to);
        inner.outer = this;
        inner.modCount = modCount;
        return inner;
    }

    private void resized(int change) {
        for (SubList<E> window = this; window != null; window = window.outer) {
            window.size += change;
            window.modCount = whole.modCount;
        }
    }

    private int locate(int index) {
        Objects.checkIndex(index, size);
        checkUnchanged();
        return offset + index;
    }

    private static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> whole, int from, int to) {
            super(whole, from, to);
        }
    }
}
