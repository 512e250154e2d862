package godiva;

/** What the arithmetic operators do to values of any type: numbers, text, sets and aggregates. */
final class Operators {
    private Operators() {}

    /** {@code a op b}, with one of {@link Arithmetic}'s operators. */
    static dynamic apply(int op, dynamic a, dynamic b) {
        if (op < Arithmetic.AND && Values.peek(a) instanceof Double x && Values.peek(b) instanceof Double y) {
            return Values.ofReference(Arithmetic.onDoubles(op, x, y));
        }
        return applyToOthers(op, a, b);
    }

    private static dynamic applyToOthers(int op, dynamic a, dynamic b) {
        Object left = Values.peek(a);
        Object right = Values.peek(b);
        if (isNumber(a, left) && isNumber(b, right)) {
            return Arithmetic.apply(op, a, b);
        } else if (op == Arithmetic.ADD && (left instanceof String || right instanceof String)) {
            return Values.ofReference(Printing.text(a).concat(Printing.text(b)));
        } else if (left instanceof set members) {
            return update(op, Values.ofReference(members.copy()), b);
        } else if (left instanceof table entries && removesKey(op, right)) {
            return update(op, Values.ofReference(entries.copy()), b);
        }
        Zip zip = Zip.over(new dynamic[] {a, b});
        if (zip == null) {
            return Arithmetic.apply(op, a, b);
        }
        while (zip.advance()) {
            zip.put(apply(op, zip.get(0), zip.get(1)));
        }
        return zip.result();
    }

    /** {@code a op= b}. Gives the variable's new value, which is {@code a} if that changes in place. */
    static dynamic update(int op, dynamic a, dynamic b) {
        Object left = Values.peek(a);
        if (isNumber(a, left)) {
            return apply(op, a, b);
        } else if (left instanceof list elements && op == Arithmetic.ADD) {
            elements.append(b);
        } else if (left instanceof set members) {
            updateSet(op, members, b);
        } else if (left instanceof table entries && removesKey(op, Values.peek(b))) {
            entries.remove(b);
        } else if (Aggregates.isAggregate(left)) {
            updateElements(op, a, b);
        } else {
            return apply(op, a, b);
        }
        return a;
    }

    /** {@code a - b} or {@code a / b} as a whole statement, which removes from a set or table in place. */
    static dynamic standAlone(int op, dynamic a, dynamic b) {
        Object left = Values.peek(a);
        boolean removes = left instanceof set || left instanceof table && removesKey(op, Values.peek(b));
        return removes ? update(op, a, b) : apply(op, a, b);
    }

    private static boolean isNumber(dynamic value, Object reference) {
        return Values.isInt(value) || reference instanceof Double || reference instanceof Long;
    }

    private static boolean removesKey(int op, Object right) {
        return op == Arithmetic.SUBTRACT && !(right instanceof table);
    }

    private static void updateSet(int op, set members, dynamic b) {
        set others = Values.peek(b) instanceof set right ? right : null;
        if (op == Arithmetic.DIVIDE || op == Arithmetic.SUBTRACT && others == null) {
            members.remove(b);
        } else if (others == null || op > Arithmetic.MULTIPLY) {
            throw Arithmetic.undefined(Arithmetic.symbol(op), Values.ofReference(members), b);
        } else if (op == Arithmetic.ADD) {
            members.addAll(others);
        } else if (op == Arithmetic.SUBTRACT) {
            members.removeAll(others);
        } else {
            members.retainAll(others);
        }
    }

    private static void updateElements(int op, dynamic a, dynamic b) {
        Zip zip = Zip.over(new dynamic[] {a, b});
        while (zip.advance()) {
            dynamic element = zip.get(0);
            // A table's default is shared by all missing keys, so it must not change.
            if (Aggregates.isAggregate(Values.peek(element)) && !zip.isDefault(0)) {
                updateElements(op, element, zip.get(1));
                zip.put(element);
            } else {
                zip.put(apply(op, element, zip.get(1)));
            }
        }
        zip.overwriteFirst();
    }

    /** A prefix {@code - / <? >?}, which has no result for an empty aggregate. */
    @Fallible
    static dynamic reduce(int op, dynamic value) {
        dynamic result = total(op, value);
        return Values.peek(result) instanceof NoResult ? Values.fail() : result;
    }

    /** A prefix operator: folds the last dimension of an aggregate, or gives a number its sign. */
    static dynamic total(int op, dynamic value) {
        if (Values.isInt(value) && op == Arithmetic.SUBTRACT) {
            return Values.ofInt(-Values.intOf(value));
        } else if (Aggregates.isAggregate(Values.peek(value)) || Values.peek(value) instanceof set) {
            return fold(op, value);
        } else if (op == Arithmetic.SUBTRACT) {
            return Arithmetic.negate(value);
        } else if (op != Arithmetic.ADD || Numbers.kindOf(value) == Numbers.NONE) {
            throw Values.misfit("cannot apply prefix " + Arithmetic.symbol(op) + " to", value, "");
        }
        return Arithmetic.apply(Arithmetic.MULTIPLY, value, Values.ofInt(1));
    }

    private static dynamic fold(int op, dynamic aggregate) {
        Cursor cursor = Cursor.over(aggregate);
        if (!cursor.advance()) {
            boolean hasIdentity = op == Arithmetic.ADD || op == Arithmetic.MULTIPLY;
            return hasIdentity ? Values.ofInt(op == Arithmetic.ADD ? 0 : 1) : Values.ofReference(new NoResult());
        }
        dynamic result = cursor.current;
        if (Aggregates.isAggregate(Values.peek(result)) && Aggregates.isAggregate(Values.peek(aggregate))) {
            return foldRows(op, aggregate);
        }
        while (cursor.advance()) {
            dynamic next = cursor.current;
            if (op == Arithmetic.ADD && Values.isInt(result) && Values.isInt(next)) {
                result = Values.ofInt(Values.intOf(result) + Values.intOf(next));
            } else {
                result = apply(op, result, next);
            }
        }
        return result;
    }

    private static dynamic foldRows(int op, dynamic rows) {
        Zip zip = Zip.over(new dynamic[] {rows});
        while (zip.advance()) {
            dynamic row = zip.get(0);
            dynamic result = Aggregates.isAggregate(Values.peek(row)) ? fold(op, row) : row;
            if (Values.peek(result) instanceof NoResult) {
                return result;
            }
            zip.put(result);
        }
        return zip.result();
    }

    /** Juxtaposition, when no operand is known beforehand to be a string. */
    static dynamic juxtapose(dynamic[] operands) {
        for (dynamic operand : operands) {
            if (Values.peek(operand) instanceof String) {
                StringBuilder text = new StringBuilder();
                for (dynamic part : operands) {
                    text.append(Printing.text(part));
                }
                return Values.ofReference(text.toString());
            }
        }
        list joined = new list();
        for (dynamic operand : operands) {
            joined.append(operand);
        }
        return Values.ofReference(joined);
    }

    private static final class NoResult {}
}
