package godiva;

import java.util.Iterator;

/** Distinct values in the order in which they were added. {@link FiniteSet} is the other kind of set. */
@SuppressWarnings("rawtypes")
public class set extends Keys implements Iterable {
    public set() {}

    @Override
    public int size() {
        return super.size();
    }

    @Override
    public final Iterator<Object> iterator() {
        return cursor();
    }

    @Override
    public final String toString() {
        return Printing.container(this, "{", cursor(), null, "}");
    }

    boolean contains(dynamic value) {
        return find(value) >= 0;
    }

    void add(dynamic value) {
        int hash = hash(value);
        if (find(value, hash) < 0) {
            append(value, hash);
        }
    }

    /** Walks the members as they are now. */
    Cursor cursor() {
        return keyCursor();
    }

    set emptyCopy() {
        return new set();
    }

    set copy() {
        set copy = new set();
        copy.copyEntries(this);
        return copy;
    }

    set complement() {
        throw new UnsupportedOperationException("only a finite set has a complement: make one with new set(universe)");
    }

    void addAll(set others) {
        for (Cursor cursor = others.cursor(); cursor.advance(); ) {
            add(cursor.current);
        }
    }

    void removeAll(set others) {
        for (Cursor cursor = (size() < others.size() ? this : others).cursor(); cursor.advance(); ) {
            if (others.contains(cursor.current)) {
                remove(cursor.current);
            }
        }
    }

    /** {@code S -= value}. */
    final void subtract(dynamic value) {
        if (Values.peek(value) instanceof set others) {
            removeAll(others);
        } else {
            remove(value);
        }
    }

    void retainAll(set others) {
        for (Cursor cursor = cursor(); cursor.advance(); ) {
            if (!others.contains(cursor.current)) {
                remove(cursor.current);
            }
        }
    }

    boolean isSubsetOf(set others) {
        if (size() > others.size()) {
            return false;
        }
        for (Cursor cursor = cursor(); cursor.advance(); ) {
            if (!others.contains(cursor.current)) {
                return false;
            }
        }
        return true;
    }

    final boolean isStrictSubsetOf(set others) {
        return size() < others.size() && isSubsetOf(others);
    }
}
