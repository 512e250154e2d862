package java.util;

import java.io.Serializable;

/** A doubly linked list. */
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private Link<E> first;
    private Link<E> last;
    private int size;

    private static final class Link<E> {
        E element;
        Link<E> previous;
        Link<E> next;
    }

    public LinkedList() {}

    public LinkedList(Collection<? extends E> source) {
        addAll(source);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public E get(int index) {
        return linkAt(index).element;
    }

    public E set(int index, E element) {
        Link<E> link = linkAt(index);
        E old = link.element;
        link.element = element;
        return old;
    }

    public boolean add(E element) {
        insertBefore(null, element);
        return true;
    }

    public void add(int index, E element) {
        insertBefore(index == size ? null : linkAt(index), element);
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    public E remove(int index) {
        return unlink(linkAt(index));
    }

    public void clear() {
        while (first != null) unlink(first);
        modCount++;
    }

    public void addFirst(E element) {
        insertBefore(first, element);
    }

    public void addLast(E element) {
        insertBefore(null, element);
    }

    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    public E removeFirst() {
        if (first == null) throw new NoSuchElementException();
        return unlink(first);
    }

    public E pollFirst() {
        return first == null ? null : unlink(first);
    }

    public E getFirst() {
        if (first == null) throw new NoSuchElementException();
        return first.element;
    }

    public E peekFirst() {
        return first == null ? null : first.element;
    }

    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    public E removeLast() {
        if (last == null) throw new NoSuchElementException();
        return unlink(last);
    }

    public E pollLast() {
        return last == null ? null : unlink(last);
    }

    public E getLast() {
        if (last == null) throw new NoSuchElementException();
        return last.element;
    }

    public E peekLast() {
        return last == null ? null : last.element;
    }

    public boolean offer(E element) {
        return add(element);
    }

    public E remove() {
        return removeFirst();
    }

    public E poll() {
        return first == null ? null : unlink(first);
    }

    public E element() {
        return getFirst();
    }

    public E peek() {
        return first == null ? null : first.element;
    }

    public void push(E element) {
        addFirst(element);
    }

    public E pop() {
        return removeFirst();
    }

    public boolean removeFirstOccurrence(Object element) {
        return remove(element);
    }

    public boolean removeLastOccurrence(Object element) {
        return removeFirstMatch(descendingIterator(), element);
    }

    public ListIterator<E> listIterator(int index) {
        return new Cursor(index);
    }

    public Iterator<E> descendingIterator() {
        ListIterator<E> cursor = new Cursor(size);
        return new Iterator<E>() {
            public boolean hasNext() {
                return cursor.hasPrevious();
            }

            public E next() {
                return cursor.previous();
            }

            public void remove() {
                cursor.remove();
            }
        };
    }

    public Object clone() {
        try {
            LinkedList<E> copy = (LinkedList<E>) super.clone();
            copy.first = null;
            copy.last = null;
            copy.size = 0;
            for (Link<E> link = first; link != null; link = link.next) copy.insertBefore(null, link.element);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private Link<E> linkAt(int index) {
        if (index < 0 || index >= size) throw Bounds.outsideSize(index, size);
        Link<E> link;
        if (index < size / 2) {
            for (link = first; index > 0; index--) link = link.next;
        } else {
            for (link = last; index < size - 1; index++) link = link.previous;
        }
        return link;
    }

    /** A null {@code successor} stands for the end. */
    private void insertBefore(Link<E> successor, E element) {
        Link<E> link = new Link<>();
        link.element = element;
        link.next = successor;
        link.previous = successor == null ? last : successor.previous;
        if (link.previous == null) {
            first = link;
        } else {
            link.previous.next = link;
        }
        if (successor == null) {
            last = link;
        } else {
            successor.previous = link;
        }
        size++;
        modCount++;
    }

    private E unlink(Link<E> link) {
        if (link.previous == null) {
            first = link.next;
        } else {
            link.previous.next = link.next;
        }
        if (link.next == null) {
            last = link.previous;
        } else {
            link.next.previous = link.previous;
        }
        size--;
        modCount++;
        return link.element;
    }

    private final class Cursor implements ListIterator<E> {
        private Link<E> ahead;
        private Link<E> returned;
        private int position;
        private int expectedModCount = modCount;

        Cursor(int index) {
            ahead = index == size ? null : linkAt(index);
            position = index;
        }

        public boolean hasNext() {
            return position < size;
        }

        public boolean hasPrevious() {
            return position > 0;
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public E next() {
            checkUnchanged();
            Link<E> link = ahead;
            if (link == null) throw new NoSuchElementException();
            returned = link;
            ahead = link.next;
            position++;
            return link.element;
        }

        public E previous() {
            checkUnchanged();
            if (position == 0) throw new NoSuchElementException();
            ahead = ahead == null ? last : ahead.previous;
            returned = ahead;
            position--;
            return ahead.element;
        }

        public void set(E element) {
            editable().element = element;
        }

        public void remove() {
            if (editable() == ahead) {
                ahead = ahead.next;
            } else {
                position--;
            }
            unlink(returned);
            returned = null;
            expectedModCount = modCount;
        }

        public void add(E element) {
            checkUnchanged();
            insertBefore(ahead, element);
            position++;
            returned = null;
            expectedModCount = modCount;
        }

        private Link<E> editable() {
            checkUnchanged();
            if (returned == null) throw new IllegalStateException();
            return returned;
        }

        private void checkUnchanged() {
            if (modCount != expectedModCount) throw new ConcurrentModificationException();
        }
    }
}
