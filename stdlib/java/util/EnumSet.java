package java.util;

import java.io.Serializable;

/** The keys of an {@link EnumMap}. */
public final class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    private final EnumMap<E, E> members;

    private EnumSet(EnumMap<E, E> members) {
        this.members = members;
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
        return new EnumSet<E>(new EnumMap<E, E>(type));
    }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
        return complementOf(noneOf(type));
    }

    public static <E extends Enum<E>> EnumSet<E> of(E element) {
        EnumSet<E> set = noneOf(element.getDeclaringClass());
        set.add(element);
        return set;
    }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E element : rest) set.add(element);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E first, E last) {
        if (first.ordinal() > last.ordinal()) throw new IllegalArgumentException(first + " > " + last);
        EnumSet<E> set = of(last);
        for (int ordinal = first.ordinal(); ordinal < last.ordinal(); ordinal++) set.add(
            set.members.universe()[ordinal]
        );
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> other) {
        E[] universe = other.members.universe();
        EnumSet<E> set = new EnumSet<E>(new EnumMap<E, E>(universe));
        for (E element : universe) {
            if (!other.contains(element)) set.add(element);
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> source) {
        if (source instanceof EnumSet) return ((EnumSet<E>) source).clone();
        if (source.isEmpty()) throw new IllegalArgumentException("Collection is empty");
        EnumSet<E> set = of(source.iterator().next());
        set.addAll(source);
        return set;
    }

    public int size() {
        return members.size();
    }

    public boolean contains(Object element) {
        return members.containsKey(element);
    }

    public boolean add(E element) {
        return members.put(element, element) == null;
    }

    public boolean remove(Object element) {
        return members.remove(element) != null;
    }

    public Iterator<E> iterator() {
        return members.keySet().iterator();
    }

    public EnumSet<E> clone() {
        return new EnumSet<E>(members.clone());
    }
}
