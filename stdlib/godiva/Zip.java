package godiva;

import java.util.ArrayList;
import java.util.List;
import java.util.Vector;

/**
 * One level of an element-wise operation. It steps through the corresponding elements of the operands that are
 * aggregates, repeats the others, and gathers a result for each step.
 */
final class Zip {
    private final dynamic[] operands;
    /** Each operand that is an aggregate, and null for each that is not. */
    private final Object[] aggregates;
    private final Object first;
    /** For tables, the keys that all of them answer. */
    private final list keys;
    private final dynamic[] results;
    private int index = -1;

    private Zip(dynamic[] operands, Object[] aggregates, Object first) {
        this.operands = operands;
        this.aggregates = aggregates;
        this.first = first;
        keys = first instanceof table ? commonKeys() : null;
        results = new dynamic[keys == null ? Aggregates.length(first) : keys.size()];
    }

    /** Gives null if no operand is an aggregate. */
    static Zip over(dynamic[] operands) {
        Object[] aggregates = new Object[operands.length];
        Object first = null;
        for (int i = 0; i < operands.length; i++) {
            Object operand = Values.peek(operands[i]);
            if (Aggregates.isAggregate(operand)) {
                aggregates[i] = operand;
                if (first == null) {
                    first = operand;
                } else if (!haveOneShape(first, operand)) {
                    throw Aggregates.mismatch(first, operand);
                }
            }
        }
        return first == null ? null : new Zip(operands, aggregates, first);
    }

    /** Looks one level down, so that a matrix is not taken for a vector. The steps below check the rest. */
    private static boolean haveOneShape(Object a, Object b) {
        if (a instanceof table || b instanceof table) {
            return a instanceof table && b instanceof table;
        }
        int length = Aggregates.length(a);
        if (length != Aggregates.length(b)) {
            return false;
        }
        return length == 0 || hasRows(a) == hasRows(b);
    }

    private static boolean hasRows(Object vector) {
        return Aggregates.isAggregate(Values.peek(Aggregates.get(vector, 0)));
    }

    private list commonKeys() {
        set common = new set();
        for (Object aggregate : aggregates) {
            if (aggregate instanceof table entries) {
                for (Cursor cursor = entries.keyCursor(); cursor.advance(); ) {
                    if (allAnswer(cursor.current)) {
                        common.add(cursor.current);
                    }
                }
            }
        }
        return list.of(common.cursor());
    }

    private boolean allAnswer(dynamic key) {
        for (Object aggregate : aggregates) {
            if (aggregate instanceof table entries && !entries.hasDefault && entries.find(key) < 0) {
                return false;
            }
        }
        return true;
    }

    boolean advance() {
        return ++index < results.length;
    }

    dynamic get(int operand) {
        Object aggregate = aggregates[operand];
        if (aggregate instanceof table entries) {
            return entries.valueOrDefault(entries.find(keys.at(index)));
        }
        return aggregate == null ? operands[operand] : Aggregates.get(aggregate, index);
    }

    /** Whether {@link #get} gives a table's default for this step. */
    boolean isDefault(int operand) {
        return aggregates[operand] instanceof table entries && entries.find(keys.at(index)) < 0;
    }

    void put(dynamic result) {
        results[index] = result;
    }

    /** A new aggregate of the first one's kind. */
    dynamic result() {
        if (first instanceof list) {
            return Values.ofReference(new list(results));
        } else if (first instanceof table entries) {
            return Values.ofReference(fill(entries.emptyCopy()));
        } else if (first instanceof List) {
            List<Object> elements = first instanceof Vector ? new Vector<>() : new ArrayList<>();
            for (dynamic result : results) {
                elements.add(Values.toObject(result));
            }
            return Values.ofReference(elements);
        }
        return Values.ofReference(fillVector(newArray()));
    }

    /** Makes the results the elements of the first aggregate. */
    void overwriteFirst() {
        if (first instanceof table entries) {
            entries.clear();
            fill(entries);
        } else {
            fillVector(first);
        }
    }

    private table fill(table entries) {
        for (int i = 0; i < results.length; i++) {
            entries.put(keys.at(i), results[i]);
        }
        return entries;
    }

    private Object fillVector(Object vector) {
        for (int i = 0; i < results.length; i++) {
            Aggregates.set(vector, i, results[i], true);
        }
        return vector;
    }

    /** An array of a primitive type if all the results have it. */
    private Object newArray() {
        boolean ints = true, longs = true, doubles = true;
        for (dynamic result : results) {
            ints &= Values.isInt(result);
            longs &= Values.peek(result) instanceof Long;
            doubles &= Values.peek(result) instanceof Double;
        }
        if (results.length == 0 || !ints && !longs && !doubles) {
            return results;
        }
        return ints ? new int[results.length] : longs ? new long[results.length] : new double[results.length];
    }
}
