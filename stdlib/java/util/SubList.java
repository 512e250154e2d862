package java.util;

/** A live window on a list. Its {@code modCount} is the one it last saw in the whole list. */
final class SubList<E> extends AbstractList<E> implements RandomAccess {
    private final AbstractList<E> whole;

    /** The window that this one was cut from, if any, which grows and shrinks with it. */
    private SubList<E> outer;
    private final int offset;
    private int size;

    SubList(AbstractList<E> whole, int from, int to) {
        this.whole = whole;
        offset = from;
        size = to - from;
        modCount = whole.modCount;
    }

    public int size() {
        if (modCount != whole.modCount) throw new ConcurrentModificationException();
        return size;
    }

    public E get(int index) {
        return whole.get(offset + Objects.checkIndex(index, size()));
    }

    public E set(int index, E element) {
        return whole.set(offset + Objects.checkIndex(index, size()), element);
    }

    public void add(int index, E element) {
        Bounds.checkPosition(index, size());
        whole.add(offset + index, element);
        resized(1);
    }

    public E remove(int index) {
        E removed = whole.remove(offset + Objects.checkIndex(index, size()));
        resized(-1);
        return removed;
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size(), other);
    }

    public void clear() {
        whole.removeRange(offset, offset + size());
        resized(-size);
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size());
        SubList<E> inner = new SubList<>(whole, offset + from, offset + to);
        inner.outer = this;
        return inner;
    }

    private void resized(int change) {
        for (SubList<E> window = this; window != null; window = window.outer) {
            window.size += change;
            window.modCount = whole.modCount;
        }
    }
}
