package java.util;

import java.io.Serializable;

/** The opposite of an order. */
final class ReverseOrder<T> implements Comparator<T>, Serializable {
    static final Comparator<Object> OF_NATURAL = new ReverseOrder<Object>(NaturalOrder.<Object>get());

    final Comparator<T> original;

    ReverseOrder(Comparator<T> original) {
        this.original = original;
    }

    public int compare(T a, T b) {
        return original.compare(b, a);
    }

    public boolean equals(Object object) {
        return object instanceof ReverseOrder<?> other && original.equals(other.original);
    }

    public int hashCode() {
        return original.hashCode() ^ Integer.MIN_VALUE;
    }
}
