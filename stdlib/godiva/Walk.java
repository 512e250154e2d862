package godiva;

/** Steps through nested aggregates for an element-wise call, going as deep as it takes for an overload to apply. */
final class Walk {
    /** The {@link Zip} of each level that is under way, the innermost last. */
    private final list levels = new list();
    private Zip innermost;
    /** Set when {@link #advance} has come to the end. */
    dynamic result;

    private Walk() {}

    /** Goes into operands that no overload of the method takes. There is no {@code walk} yet for the first. */
    static Walk descend(Walk walk, String method, dynamic[] operands) {
        Zip zip = Zip.over(operands);
        if (zip == null) {
            throw Values.noOverload(method, operands);
        }
        Walk deeper = walk == null ? new Walk() : walk;
        deeper.levels.add(Values.ofReference(deeper.innermost));
        deeper.innermost = zip;
        return deeper;
    }

    /** Moves to the next elements, and completes the levels that have none left. */
    boolean advance() {
        while (!innermost.advance()) {
            result = innermost.result();
            innermost = (Zip) Values.reference(levels.removeLast());
            if (innermost == null) {
                return false;
            }
            innermost.put(result);
        }
        return true;
    }

    dynamic get(int operand) {
        return innermost.get(operand);
    }

    void put(dynamic value) {
        innermost.put(value);
    }
}
