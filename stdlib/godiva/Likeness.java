package godiva;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The comparisons {@code ===} and {@code ====}. A pair of objects is assumed alike while it is being compared, which
 * makes cycles end; a list of the pairs still to look at keeps depth from costing stack.
 */
final class Likeness {
    private final boolean deep;
    /** Whether a list may stand for any vector or set, because one operand was written as {@code { }}. */
    private final boolean literal;
    /** The comparison for which this one tries to pair members of two unordered collections. */
    private final Likeness outer;
    private final set assumed = new set();
    private final list pending = new list();

    private Likeness(boolean deep, boolean literal, Likeness outer) {
        this.deep = deep;
        this.literal = literal;
        this.outer = outer;
    }

    static boolean oneLevel(dynamic a, dynamic b, boolean literal) {
        return new Likeness(false, literal, null).compare(a, b);
    }

    static boolean deep(dynamic a, dynamic b, boolean literal) {
        return new Likeness(true, literal, null).compare(a, b);
    }

    private boolean compare(dynamic a, dynamic b) {
        if (!enqueue(a, b)) {
            return false;
        }
        for (int i = 0; i < pending.size(); i++) {
            Pair pair = (Pair) Values.reference(pending.at(i));
            if (!haveLikeParts(pair.a, pair.b)) {
                return false;
            }
        }
        return true;
    }

    /** False if the two are plainly unlike. Otherwise they are alike, or will be compared. */
    private boolean enqueue(dynamic a, dynamic b) {
        Object left = Values.peek(a);
        Object right = Values.peek(b);
        if (Heap.isAtomic(left) || Heap.isAtomic(right) || left == right) {
            return equal(a, b);
        }
        dynamic pair = Values.ofReference(new Pair(left, right));
        for (Likeness comparison = this; comparison != null; comparison = comparison.outer) {
            if (comparison.assumed.contains(pair)) {
                return true;
            }
        }
        assumed.add(pair);
        pending.add(pair);
        return true;
    }

    private boolean mayBeAlike(dynamic a, dynamic b) {
        return deep ? enqueue(a, b) : equal(a, b);
    }

    /** A field of a class type holds an {@code int} in its box. */
    private static boolean equal(dynamic a, dynamic b) {
        return Comparisons.equal(Values.ofObject(Values.toObject(a)), Values.ofObject(Values.toObject(b)));
    }

    private boolean haveLikeParts(Object a, Object b) {
        if (Aggregates.isVector(a) && Aggregates.isVector(b)) {
            return areOneKind(a, b) && haveLikeElements(Cursor.over(Values.ofReference(a)), b);
        } else if (isSet(a) && standsForSet(b) || standsForSet(a) && isSet(b)) {
            return haveLikeEntries(entries(a), entries(b));
        } else if (a instanceof table && b instanceof table || a instanceof Map && b instanceof Map) {
            return haveLikeEntries(entries(a), entries(b));
        } else if (a.getClass() != b.getClass()) {
            return false;
        } else if (a instanceof Collection) {
            return haveLikeElements(Cursor.over(Values.ofReference(a)), b);
        } else if (a instanceof StringBuilder || a instanceof StringBuffer) {
            return a.toString().equals(b.toString());
        }
        dynamic[] left = Heap.references(a);
        dynamic[] right = Heap.references(b);
        for (int part = 0; part < left.length; part++) {
            if (!mayBeAlike(left[part], right[part])) {
                return false;
            }
        }
        return Heap.haveSameScalars(a, b);
    }

    private boolean areOneKind(Object a, Object b) {
        return literal || a instanceof list == b instanceof list && a instanceof List == b instanceof List;
    }

    private boolean standsForSet(Object object) {
        return isSet(object) || literal && object instanceof list;
    }

    private static boolean isSet(Object object) {
        return object instanceof set || object instanceof Set;
    }

    private boolean haveLikeElements(Cursor left, Object b) {
        Cursor right = Cursor.over(Values.ofReference(b));
        while (left.advance()) {
            if (!right.advance() || !mayBeAlike(left.current, right.current)) {
                return false;
            }
        }
        return !right.advance();
    }

    /** A new table with the entries of a mapping, or with the members of a set as its keys. */
    private static table entries(Object collection) {
        if (collection instanceof table entries) {
            return entries.copy();
        }
        table entries = new table();
        if (collection instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.put(Values.ofObject(entry.getKey()), Values.ofObject(entry.getValue()));
            }
        } else {
            for (Cursor members = Cursor.over(Values.ofReference(collection)); members.advance(); ) {
                entries.put(members.current, null);
            }
        }
        return entries;
    }

    /** Pairs each entry of {@code left} with one of {@code right}, from which it is then removed. */
    private boolean haveLikeEntries(table left, table right) {
        if (left.size() != right.size()) {
            return false;
        }
        for (Cursor keys = left.keyCursor(), values = left.valueCursor(); keys.advance() && values.advance(); ) {
            dynamic key = keys.current;
            if (deep && !Heap.isAtomic(Values.peek(key))) {
                if (!removeLikeEntry(right, key, values.current)) {
                    return false;
                }
            } else if (right.contains(key) && mayBeAlike(values.current, right.valueOrDefault(right.find(key)))) {
                right.remove(key);
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean removeLikeEntry(table entries, dynamic key, dynamic value) {
        for (Cursor keys = entries.keyCursor(), values = entries.valueCursor(); keys.advance() && values.advance(); ) {
            Likeness trial = new Likeness(true, literal, this);
            if (trial.enqueue(value, values.current) && trial.compare(key, keys.current)) {
                entries.remove(keys.current);
                return true;
            }
        }
        return false;
    }

    private static final class Pair {
        final Object a;
        final Object b;

        Pair(Object a, Object b) {
            this.a = a;
            this.b = b;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Pair pair && pair.a == a && pair.b == b;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(a) + System.identityHashCode(b);
        }
    }
}
