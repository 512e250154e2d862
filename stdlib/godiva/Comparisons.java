package godiva;

/** The relational operators, on values whose types are known only at run time. */
final class Comparisons {
    private Comparisons() {}

    /** {@code a == b}: numbers, booleans and strings by value, and all else by identity. */
    static boolean equal(dynamic a, dynamic b) {
        if (Values.isInt(a) && Values.isInt(b)) {
            return a == b;
        }
        Object left = Values.peek(a);
        Object right = Values.peek(b);
        if (left instanceof String || left instanceof Boolean) {
            return left.equals(right);
        }
        int kind = Math.max(Numbers.kindOf(a), Numbers.kindOf(b));
        return kind == Numbers.NONE ? a == b : order(kind, a, b) == 0;
    }

    static boolean unequal(dynamic a, dynamic b) {
        return !equal(a, b);
    }

    /** Whether a search for {@code a} among the elements of a list stops at {@code b}. */
    static boolean matches(dynamic a, dynamic b) {
        Object wanted = Values.peek(a);
        return equal(a, b) || wanted != null && wanted.equals(Values.peek(b));
    }

    static boolean less(dynamic a, dynamic b) {
        return order("<", a, b) < 0;
    }

    static boolean lessOrEqual(dynamic a, dynamic b) {
        return order("<=", a, b) <= 0;
    }

    static boolean greater(dynamic a, dynamic b) {
        return order(">", a, b) > 0;
    }

    static boolean greaterOrEqual(dynamic a, dynamic b) {
        return order(">=", a, b) >= 0;
    }

    /** Negative, zero or positive; or NaN when neither comes first, as with sets that merely overlap. */
    private static double order(String symbol, dynamic a, dynamic b) {
        int kind = Math.max(Numbers.kindOf(a), Numbers.kindOf(b));
        if (kind != Numbers.NONE) {
            return order(kind, a, b);
        } else if (Values.peek(a) instanceof String x && Values.peek(b) instanceof String y) {
            return x.compareTo(y);
        } else if (Values.peek(a) instanceof set x && Values.peek(b) instanceof set y) {
            return x.isSubsetOf(y) || y.isSubsetOf(x) ? x.size() - y.size() : Double.NaN;
        }
        throw Arithmetic.undefined(symbol, a, b);
    }

    private static double order(int kind, dynamic a, dynamic b) {
        if (kind < Numbers.BIG) {
            return Long.compare(Numbers.castToLong(a), Numbers.castToLong(b));
        } else if (kind == Numbers.BIG) {
            return Numbers.castToBigint(a).compareTo(Numbers.castToBigint(b));
        }
        double x = kind == Numbers.FLOAT ? Numbers.castToFloat(a) : Numbers.castToDouble(a);
        double y = kind == Numbers.FLOAT ? Numbers.castToFloat(b) : Numbers.castToDouble(b);
        return x == y ? 0 : x - y;
    }
}
