package java.util;

import java.io.Serializable;

/** A set of an enum's constants, with a bit for each. */
public abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    final E[] universe;
    long[] words;

    EnumSet(E[] universe) {
        this.universe = universe;
        words = new long[(universe.length + 63) >> 6];
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
        E[] universe = type.getEnumConstants();
        if (universe == null) throw new ClassCastException(type + " not an enum");
        return new Bits<E>(universe);
    }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
        return complementOf(noneOf(type));
    }

    public static <E extends Enum<E>> EnumSet<E> of(E element) {
        return noneOf(element.getDeclaringClass()).with(element);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2) {
        return of(e1).with(e2);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3) {
        return of(e1, e2).with(e3);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4) {
        return of(e1, e2, e3).with(e4);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4, E e5) {
        return of(e1, e2, e3, e4).with(e5);
    }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E element : rest) set.add(element);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E first, E last) {
        if (first.compareTo(last) > 0) throw new IllegalArgumentException(first + " > " + last);
        EnumSet<E> set = of(last);
        for (int ordinal = first.ordinal(); ordinal < last.ordinal(); ordinal++) set.add(set.universe[ordinal]);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> other) {
        EnumSet<E> set = new Bits<E>(other.universe);
        for (E element : other.universe) {
            if (!other.contains(element)) set.add(element);
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> source) {
        return source.clone();
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> source) {
        if (source instanceof EnumSet) return ((EnumSet<E>) source).clone();
        if (source.isEmpty()) throw new IllegalArgumentException("Collection is empty");
        EnumSet<E> set = of(source.iterator().next());
        set.addAll(source);
        return set;
    }

    final EnumSet<E> with(E element) {
        add(element);
        return this;
    }

    public EnumSet<E> clone() {
        EnumSet<E> copy = new Bits<E>(universe);
        copy.words = words.clone();
        return copy;
    }

    private static final class Bits<E extends Enum<E>> extends EnumSet<E> {
        Bits(E[] universe) {
            super(universe);
        }

        public int size() {
            int count = 0;
            for (long word : words) count += Long.bitCount(word);
            return count;
        }

        private boolean has(int ordinal) {
            return (words[ordinal >> 6] & 1L << ordinal) != 0;
        }

        public boolean contains(Object element) {
            return EnumMap.isIn(universe, element) && has(((Enum<?>) element).ordinal());
        }

        public boolean add(E element) {
            int ordinal = EnumMap.ordinalIn(universe, element);
            boolean isNew = !has(ordinal);
            words[ordinal >> 6] |= 1L << ordinal;
            return isNew;
        }

        public boolean remove(Object element) {
            if (!contains(element)) return false;
            int ordinal = ((Enum<?>) element).ordinal();
            words[ordinal >> 6] &= ~(1L << ordinal);
            return true;
        }

        public void clear() {
            words = new long[words.length];
        }

        public Iterator<E> iterator() {
            return new Cursor();
        }

        /** Sees each word as it was when it got there. */
        private final class Cursor implements Iterator<E> {
            private int word;
            private long unseen = words.length == 0 ? 0 : words[0];
            private E returned;

            public boolean hasNext() {
                while (unseen == 0 && word + 1 < words.length) unseen = words[++word];
                return unseen != 0;
            }

            public E next() {
                if (!hasNext()) throw new NoSuchElementException();
                returned = universe[64 * word + Long.numberOfTrailingZeros(unseen)];
                unseen &= unseen - 1;
                return returned;
            }

            public void remove() {
                if (returned == null) throw new IllegalStateException();
                Bits.this.remove(returned);
                returned = null;
            }
        }
    }
}
