package godiva;

import java.math.BigInteger;

/** Java's binary operators, on single values whose types are known only at run time. */
final class Arithmetic {
    /** The compiler finds these by name. */
    static final int ADD = 0, SUBTRACT = 1, MULTIPLY = 2, DIVIDE = 3, REMAINDER = 4, MINIMUM = 5, MAXIMUM = 6;
    static final int AND = 7, XOR = 8, OR = 9, SHIFT_LEFT = 10, SHIFT_RIGHT = 11, UNSIGNED_SHIFT_RIGHT = 12;

    private Arithmetic() {}

    static dynamic apply(int op, dynamic a, dynamic b) {
        int left = Numbers.kindOf(a);
        int right = Numbers.kindOf(b);
        int kind = Math.max(left, right);
        if (kind == Numbers.NONE || kind > Numbers.BIG && op >= AND) {
            return onOthers(op, a, b);
        }
        // A shift has the type of its left operand.
        return switch (op >= SHIFT_LEFT ? left : kind) {
            case Numbers.INT -> Values.ofInt(onInts(op, Numbers.castToInt(a), Numbers.castToInt(b)));
            case Numbers.LONG -> Values.ofReference(onLongs(op, Numbers.castToLong(a), Numbers.castToLong(b)));
            case Numbers.BIG -> Values.ofReference(onBigints(op, Numbers.castToBigint(a), Numbers.castToBigint(b)));
            // A double is wide enough for rounding twice to give what float arithmetic would.
            case Numbers.FLOAT -> Values.ofReference(
                    (float) onDoubles(op, Numbers.castToFloat(a), Numbers.castToFloat(b)));
            default -> Values.ofReference(onDoubles(op, Numbers.castToDouble(a), Numbers.castToDouble(b)));
        };
    }

    private static int onInts(int op, int a, int b) {
        return switch (op) {
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case UNSIGNED_SHIFT_RIGHT -> a >>> b;
            default -> (int) onLongs(op, a, b);
        };
    }

    private static long onLongs(int op, long a, long b) {
        return switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case MINIMUM -> Math.min(a, b);
            case MAXIMUM -> Math.max(a, b);
            case AND -> a & b;
            case XOR -> a ^ b;
            case OR -> a | b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            default -> a >>> b;
        };
    }

    private static BigInteger onBigints(int op, BigInteger a, BigInteger b) {
        return switch (op) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case REMAINDER -> a.remainder(b);
            case MINIMUM -> a.min(b);
            case MAXIMUM -> a.max(b);
            case AND -> a.and(b);
            case XOR -> a.xor(b);
            case OR -> a.or(b);
            case SHIFT_LEFT -> a.shiftLeft(b.intValueExact());
            default -> a.shiftRight(b.intValueExact());
        };
    }

    static double onDoubles(int op, double a, double b) {
        return switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case MINIMUM -> Math.min(a, b);
            default -> Math.max(a, b);
        };
    }

    private static dynamic onOthers(int op, dynamic a, dynamic b) {
        Object left = Values.peek(a);
        Object right = Values.peek(b);
        if (left instanceof Boolean x && right instanceof Boolean y && op >= AND && op <= OR) {
            return Values.ofReference(onLongs(op, x ? 1 : 0, y ? 1 : 0) != 0);
        } else if (left instanceof String x && right instanceof String y && (op == MINIMUM || op == MAXIMUM)) {
            return (x.compareTo(y) <= 0) == (op == MINIMUM) ? a : b;
        }
        throw undefined(symbol(op), a, b);
    }

    /** Prefix {@code -}. */
    static dynamic negate(dynamic value) {
        if (Numbers.kindOf(value) == Numbers.NONE) {
            throw Values.misfit("cannot apply - to", value, "");
        }
        return apply(MULTIPLY, value, Values.ofInt(-1));
    }

    /** {@code ++} or {@code --}, which keep a {@code char} a {@code char}. */
    static dynamic step(int op, dynamic value, dynamic by) {
        if (Values.peek(value) instanceof Character character) {
            return Values.ofReference((char) onInts(op, character, Values.intOf(by)));
        }
        return apply(op, value, by);
    }

    static RuntimeException undefined(String symbol, dynamic a, dynamic b) {
        String message = "cannot apply " + symbol + " to " + Values.typeOf(a) + " and " + Values.typeOf(b);
        return a == null || b == null ? new NullPointerException(message) : new ClassCastException(message);
    }

    static String symbol(int op) {
        return "+  -  *  /  %  <? >? &  ^  |  << >> >>>".substring(3 * op, 3 * op + 3).trim();
    }
}
