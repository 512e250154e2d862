package java.util;

import java.io.Serializable;

/** The order of {@link Comparable}, which a null comparator stands for. */
final class NaturalOrder implements Comparator<Object>, Serializable {
    private static NaturalOrder instance;

    static <T> Comparator<T> get() {
        if (instance == null) instance = new NaturalOrder();
        return (Comparator<T>) instance;
    }

    static Comparator<Object> ifNull(Comparator<?> order) {
        return order == null ? NaturalOrder.<Object>get() : (Comparator<Object>) order;
    }

    public int compare(Object a, Object b) {
        return ((Comparable<Object>) a).compareTo(b);
    }

    /** The JDK's is the constant of an enum. */
    public String toString() {
        return "INSTANCE";
    }
}
