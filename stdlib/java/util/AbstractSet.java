package java.util;

/** Adds the equality of sets to {@link AbstractCollection}. */
public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    protected AbstractSet() {}

    public boolean equals(Object object) {
        if (object == this) return true;
        if (!(object instanceof Set<?> other) || other.size() != size()) return false;
        try {
            return containsAll(other);
        } catch (ClassCastException | NullPointerException notAnElement) {
            return false;
        }
    }

    public int hashCode() {
        int sum = 0;
        for (E element : this) sum += Objects.hashCode(element);
        return sum;
    }

    /** Walks the smaller of the two collections. */
    public boolean removeAll(Collection<?> other) {
        if (size() <= other.size()) return super.removeAll(other);
        boolean changed = false;
        for (Object element : other) changed |= remove(element);
        return changed;
    }
}
