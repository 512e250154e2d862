package java.math;

/** What to do with the digits that a result has no room for. */
public enum RoundingMode {
    UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY;

    /** The mode for one of the {@code ROUND_} constants of {@link BigDecimal}. */
    public static RoundingMode valueOf(int number) {
        if (number < 0 || number > UNNECESSARY.ordinal()) {
            throw new IllegalArgumentException("argument out of range");
        }
        return values()[number];
    }

    /** The quotient, rounded to an integer in this way. */
    BigInteger divide(BigInteger dividend, BigInteger divisor) {
        BigInteger[] division = dividend.divideAndRemainder(divisor);
        BigInteger quotient = division[0];
        if (division[1].signum() == 0) {
            return quotient;
        }
        int sign = dividend.signum() * divisor.signum();
        int versusHalf = division[1].abs().shiftLeft(1).compareTo(divisor.abs());
        boolean awayFromZero = switch (this) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> sign > 0;
            case FLOOR -> sign < 0;
            case HALF_UP -> versusHalf >= 0;
            case HALF_DOWN -> versusHalf > 0;
            case HALF_EVEN -> versusHalf > 0 || versusHalf == 0 && quotient.testBit(0);
            case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
        };
        return awayFromZero ? quotient.add(BigInteger.valueOf(sign)) : quotient;
    }
}
