package java.util.concurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.ListIterator;
import java.util.function.Consumer;
import mvm.util.ImmutableList;

/** A list whose iterators see it as it was when they were made. With one thread, it is they that copy it. */
public class CopyOnWriteArrayList<E> extends ArrayList<E> {
    public CopyOnWriteArrayList() {}

    public CopyOnWriteArrayList(Collection<? extends E> source) {
        super(source);
    }

    public CopyOnWriteArrayList(E[] source) {
        super(Arrays.asList(source));
    }

    public boolean addIfAbsent(E element) {
        return !contains(element) && add(element);
    }

    public int addAllAbsent(Collection<? extends E> other) {
        int count = 0;
        for (E element : other) {
            if (addIfAbsent(element)) count++;
        }
        return count;
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return new ImmutableList<E>(toArray()).listIterator(index);
    }

    public void forEach(Consumer<? super E> action) {
        for (E element : this) action.accept(element);
    }
}
