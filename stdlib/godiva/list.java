package godiva;

import java.util.Iterator;

/** A sequence that grows and shrinks at either end in constant time. */
@SuppressWarnings("rawtypes")
public final class list implements Iterable {
    /** The elements are {@code items[head]} to {@code items[head + count - 1]}. The other items are null. */
    private dynamic[] items;
    private int head;
    private int count;

    public list() {
        this(4);
    }

    list(int capacity) {
        items = new dynamic[capacity];
    }

    /** Takes over the array. */
    list(dynamic[] elements) {
        items = elements;
        count = elements.length;
    }

    static list of(Cursor cursor) {
        list elements = new list();
        while (cursor.advance()) {
            elements.add(cursor.current);
        }
        return elements;
    }

    public int size() {
        return count;
    }

    /** Removes and gives the first element. */
    @Fallible
    public dynamic pop() {
        return count == 0 ? Values.fail() : removeFirst();
    }

    public list push(dynamic element) {
        if (head == 0) {
            rearrange(Math.max(count, 4), Math.min(items.length - count, count));
        }
        items[--head] = element;
        count++;
        return this;
    }

    /** Pushes each in turn, so that the last ends up first. */
    public list push(dynamic first, dynamic second, dynamic... others) {
        push(first).push(second);
        // A lone null after the second arrives in place of the array.
        for (dynamic element : others == null ? new dynamic[1] : others) {
            push(element);
        }
        return this;
    }

    public list insert(dynamic element) {
        add(element);
        return this;
    }

    @Fallible
    public list insert(dynamic element, int position) {
        int index = position < 0 ? position + count : position;
        if (index < 0 || index > count) {
            Values.fail();
        } else if (index < count / 2) {
            push(null);
            System.arraycopy(items, head + 1, items, head, index);
        } else {
            add(null);
            System.arraycopy(items, head + index, items, head + index + 1, count - 1 - index);
        }
        items[head + index] = element;
        return this;
    }

    /** Removes and gives the last element. */
    @Fallible
    public dynamic delete() {
        return count == 0 ? Values.fail() : removeLast();
    }

    @Fallible
    public dynamic delete(int position) {
        int index = indexOf(position);
        if (index < 0) {
            return Values.fail();
        }
        dynamic removed = items[head + index];
        if (index < count / 2) {
            System.arraycopy(items, head, items, head + 1, index);
            removeFirst();
        } else {
            System.arraycopy(items, head + index + 1, items, head + index, count - 1 - index);
            removeLast();
        }
        return removed;
    }

    @Override
    public Iterator<Object> iterator() {
        return cursor();
    }

    @Override
    public String toString() {
        return Printing.container(this, "[", cursor(), null, "]");
    }

    /** The index that a subscript means, or a negative number if it is out of range. */
    int indexOf(int subscript) {
        return subscript < 0 ? subscript + count : subscript < count ? subscript : -1;
    }

    /** {@code L[i]}. */
    @Fallible
    dynamic get(int subscript) {
        int index = subscript < 0 ? subscript + count : subscript;
        return index < 0 || index >= count ? Values.fail() : items[head + index];
    }

    /** {@code L[i] = element}. */
    @Fallible
    void put(int subscript, dynamic element) {
        int index = subscript < 0 ? subscript + count : subscript;
        if (index < 0 || index >= count) {
            Values.fail();
        }
        items[head + index] = element;
    }

    dynamic at(int index) {
        return items[head + index];
    }

    void replace(int index, dynamic element) {
        items[head + index] = element;
    }

    void add(dynamic element) {
        if (head + count == items.length) {
            makeRoomAtEnd(1);
        }
        items[head + count++] = element;
    }

    void addAll(list others) {
        int added = others.count;
        if (added > items.length - head - count) {
            makeRoomAtEnd(added);
        }
        System.arraycopy(others.items, others.head, items, head + count, added);
        count += added;
    }

    /** {@code L += value}. */
    void append(dynamic value) {
        if (Values.peek(value) instanceof list others) {
            addAll(others);
        } else {
            add(value);
        }
    }

    boolean contains(dynamic value) {
        for (int i = 0; i < count; i++) {
            if (Comparisons.matches(value, at(i))) {
                return true;
            }
        }
        return false;
    }

    /** The elements from one index up to another. */
    list copy(int from, int to) {
        dynamic[] copied = new dynamic[to - from];
        System.arraycopy(items, head + from, copied, 0, to - from);
        return new list(copied);
    }

    Cursor cursor() {
        return new Cursor() {
            private int index;

            @Override
            boolean advance() {
                if (index >= count) {
                    return false;
                }
                current = at(index++);
                return true;
            }
        };
    }

    private dynamic removeFirst() {
        dynamic first = items[head];
        items[head++] = null;
        count--;
        return first;
    }

    dynamic removeLast() {
        dynamic last = items[head + --count];
        items[head + count] = null;
        return last;
    }

    private void makeRoomAtEnd(int wanted) {
        rearrange(Math.min(head, count / 2), Math.max(wanted, Math.max(count, 4)));
    }

    /** Moves the elements to a new array with so much room before and after them. */
    private void rearrange(int before, int after) {
        long capacity = (long) before + count + after;
        if (capacity > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("the list is too long");
        }
        dynamic[] moved = new dynamic[(int) capacity];
        System.arraycopy(items, head, moved, before, count);
        items = moved;
        head = before;
    }
}
