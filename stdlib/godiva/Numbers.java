package godiva;

import java.math.BigInteger;

/** Converts dynamic values to numeric types, as an assignment or a cast would. */
final class Numbers {
    /** The kinds of number. An operation on two is done in the greater kind. */
    static final int INT = 0, LONG = 1, BIG = 2, FLOAT = 3, DOUBLE = 4, NONE = 5;

    private Numbers() {}

    static int kindOf(dynamic value) {
        if (Values.isInt(value)) {
            return INT;
        }
        Object boxed = Values.reference(value);
        if (boxed instanceof Double) {
            return DOUBLE;
        } else if (boxed instanceof Long) {
            return LONG;
        } else if (boxed instanceof Character || boxed instanceof Byte || boxed instanceof Short) {
            return INT;
        } else if (boxed instanceof BigInteger) {
            return BIG;
        }
        return boxed instanceof Float ? FLOAT : NONE;
    }

    /** Whether a value may be assigned to a variable of the given kind. A bigint widens to nothing. */
    static boolean widens(dynamic value, int to) {
        int kind = kindOf(value);
        return kind == to || kind < to && kind != BIG;
    }

    static boolean widensToShort(dynamic value) {
        Object boxed = Values.peek(value);
        return boxed instanceof Short || boxed instanceof Byte;
    }

    static byte toByte(dynamic value) {
        require(Values.peek(value) instanceof Byte, value, "byte");
        return (byte) castToInt(value);
    }

    static short toShort(dynamic value) {
        require(widensToShort(value), value, "short");
        return (short) castToInt(value);
    }

    static char toChar(dynamic value) {
        if (Values.peek(value) instanceof Character character) {
            return character.charValue();
        }
        throw notA("char", value);
    }

    static int toInt(dynamic value) {
        return Values.isInt(value) ? Values.intOf(value) : widenToInt(value);
    }

    private static int widenToInt(dynamic value) {
        require(widens(value, INT), value, "int");
        return castToInt(value);
    }

    static long toLong(dynamic value) {
        if (Values.isInt(value)) {
            return Values.intOf(value);
        } else if (Values.reference(value) instanceof Long boxed) {
            return boxed.longValue();
        }
        require(widens(value, LONG), value, "long");
        return castToLong(value);
    }

    static float toFloat(dynamic value) {
        require(widens(value, FLOAT), value, "float");
        return castToFloat(value);
    }

    static double toDouble(dynamic value) {
        if (Values.peek(value) instanceof Double boxed) {
            return boxed.doubleValue();
        }
        require(widens(value, DOUBLE), value, "double");
        return castToDouble(value);
    }

    static BigInteger toBigint(dynamic value) {
        require(widens(value, BIG), value, "bigint");
        return castToBigint(value);
    }

    static int castToInt(dynamic value) {
        if (Values.isInt(value)) {
            return Values.intOf(value);
        }
        return Values.reference(value) instanceof Number number ? number.intValue() : code(value, "int");
    }

    static long castToLong(dynamic value) {
        if (Values.isInt(value)) {
            return Values.intOf(value);
        }
        return Values.reference(value) instanceof Number number ? number.longValue() : code(value, "long");
    }

    static float castToFloat(dynamic value) {
        if (Values.isInt(value)) {
            return Values.intOf(value);
        }
        return Values.reference(value) instanceof Number number ? number.floatValue() : code(value, "float");
    }

    static double castToDouble(dynamic value) {
        if (Values.isInt(value)) {
            return Values.intOf(value);
        }
        return Values.reference(value) instanceof Number number ? number.doubleValue() : code(value, "double");
    }

    static BigInteger castToBigint(dynamic value) {
        int kind = kindOf(value);
        require(kind != NONE, value, "bigint");
        if (kind == BIG) {
            return (BigInteger) Values.reference(value);
        }
        return kind < BIG ? BigInteger.valueOf(castToLong(value)) : truncate(castToDouble(value));
    }

    /** The whole part of a number. */
    static BigInteger truncate(double number) {
        if (Math.abs(number) < 0x1p63) {
            return BigInteger.valueOf((long) number);
        } else if (number - number != 0) {
            throw new ArithmeticException("cannot convert " + number + " to bigint");
        }
        long bits = Double.doubleToRawLongBits(number);
        long mantissa = bits & (1L << 52) - 1 | 1L << 52;
        return BigInteger.valueOf(bits < 0 ? -mantissa : mantissa).shiftLeft((int) (bits >> 52 & 0x7FF) - 1075);
    }

    private static int code(dynamic value, String wanted) {
        if (Values.reference(value) instanceof Character character) {
            return character.charValue();
        }
        throw notA(wanted, value);
    }

    private static void require(boolean fits, dynamic value, String wanted) {
        if (!fits) {
            throw notA(wanted, value);
        }
    }

    private static RuntimeException notA(String wanted, dynamic value) {
        return Values.misfit("cannot convert", value, " to " + wanted);
    }
}
