package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Guard;
import java.util.GuardedList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.stream.Stream;
import mvm.util.ImmutableList;

/** A list whose iterators see it as it was when they were made. With one thread, it is they that copy it. */
public class CopyOnWriteArrayList<E> extends GuardedList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    /** Keeps the copy that iterators share until the next change. */
    private static final class Snapshots extends Guard {
        List<?> latest;
        /** Tells of a change that was under way when the copy was made. */
        int modCount;

        void change() {
            latest = null;
        }
    }

    public CopyOnWriteArrayList() {
        super(new ArrayList<E>(), new Snapshots());
    }

    public CopyOnWriteArrayList(Collection<? extends E> source) {
        super(new ArrayList<E>(source), new Snapshots());
    }

    public CopyOnWriteArrayList(E[] source) {
        this(Arrays.asList(source));
    }

    private List<E> snapshot() {
        Snapshots snapshots = (Snapshots) guard;
        int modCount = ((ArrayList<E>) source).modCount;
        if (snapshots.latest == null || snapshots.modCount != modCount) {
            snapshots.latest = new ImmutableList<E>(source.toArray());
            snapshots.modCount = modCount;
        }
        return (List<E>) snapshots.latest;
    }

    private int checked(int index) {
        if (index >= 0 && index < source.size()) return index;
        throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + source.size());
    }

    public E get(int index) {
        return super.get(checked(index));
    }

    public E set(int index, E element) {
        return super.set(checked(index), element);
    }

    public E remove(int index) {
        return super.remove(checked(index));
    }

    public int indexOf(E element, int from) {
        for (int i = from; i < size(); i++) {
            if (Objects.equals(element, get(i))) return i;
        }
        return -1;
    }

    public int lastIndexOf(E element, int from) {
        while (from >= 0 && !Objects.equals(element, get(from))) from--;
        return Math.max(from, -1);
    }

    public boolean addIfAbsent(E element) {
        return !contains(element) && add(element);
    }

    public int addAllAbsent(Collection<? extends E> other) {
        int before = size();
        for (E element : other) addIfAbsent(element);
        return size() - before;
    }

    public Iterator<E> iterator() {
        return snapshot().iterator();
    }

    public ListIterator<E> listIterator(int index) {
        return snapshot().listIterator(index);
    }

    public Spliterator<E> spliterator() {
        return Arrays.spliterator((E[]) toArray());
    }

    public Stream<E> stream() {
        return snapshot().stream();
    }

    public List<E> subList(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return super.subList(from, to);
    }

    public Object clone() {
        try {
            CopyOnWriteArrayList<E> copy = (CopyOnWriteArrayList<E>) super.clone();
            copy.source = new ArrayList<E>(source);
            copy.guard = new Snapshots();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
