package java.util;

/** The fail-fast iterator of a list that is reached by index. */
final class IndexCursor<E> implements ListIterator<E> {
    private final AbstractList<E> list;
    private int position;

    /** The index of the element returned last, or -1 if it may not be changed. */
    private int last = -1;
    private int expectedModCount;

    IndexCursor(AbstractList<E> list, int position) {
        this.list = list;
        this.position = position;
        expectedModCount = list.modCount;
    }

    public boolean hasNext() {
        return position != list.size();
    }

    public boolean hasPrevious() {
        return position != 0;
    }

    public int nextIndex() {
        return position;
    }

    public int previousIndex() {
        return position - 1;
    }

    public E next() {
        checkUnchanged();
        if (position >= list.size()) throw new NoSuchElementException();
        E element = list.get(position);
        last = position++;
        return element;
    }

    public E previous() {
        checkUnchanged();
        if (position == 0) throw new NoSuchElementException();
        last = --position;
        return list.get(last);
    }

    public void set(E element) {
        checkEditable();
        list.set(last, element);
        expectedModCount = list.modCount;
    }

    public void remove() {
        checkEditable();
        list.remove(last);
        resumeAt(last);
    }

    public void add(E element) {
        checkUnchanged();
        list.add(position, element);
        resumeAt(position + 1);
    }

    private void resumeAt(int index) {
        position = index;
        last = -1;
        expectedModCount = list.modCount;
    }

    private void checkEditable() {
        if (last < 0) throw new IllegalStateException();
        checkUnchanged();
    }

    private void checkUnchanged() {
        if (list.modCount != expectedModCount) throw new ConcurrentModificationException();
    }
}
