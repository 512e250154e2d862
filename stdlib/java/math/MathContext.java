package java.math;

import java.io.Serializable;

/** How many digits a result keeps, where 0 means all, and how it is rounded. */
public final class MathContext implements Serializable {
    public static final MathContext UNLIMITED = new MathContext(0);
    public static final MathContext DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

    private final int precision;
    private final RoundingMode roundingMode;

    public MathContext(int precision) {
        this(precision, RoundingMode.HALF_UP);
    }

    public MathContext(int precision, RoundingMode roundingMode) {
        if (precision < 0) {
            throw new IllegalArgumentException("Digits < 0");
        }
        if (roundingMode == null) {
            throw new NullPointerException("null RoundingMode");
        }
        this.precision = precision;
        this.roundingMode = roundingMode;
    }

    /** Reads what {@code toString} gives. */
    public MathContext(String text) {
        String start = "precision=";
        String middle = " roundingMode=";
        int split = text.indexOf(middle);
        if (!text.startsWith(start) || split < 0) {
            throw new IllegalArgumentException("bad string format");
        }
        try {
            precision = Integer.parseInt(text.substring(start.length(), split));
            roundingMode = RoundingMode.valueOf(text.substring(split + middle.length()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("bad string format");
        }
        if (precision < 0) {
            throw new IllegalArgumentException("Digits < 0");
        }
    }

    public int getPrecision() {
        return precision;
    }

    public RoundingMode getRoundingMode() {
        return roundingMode;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MathContext context && precision == context.precision
                && roundingMode == context.roundingMode;
    }

    @Override
    public int hashCode() {
        return 8 * precision + roundingMode.ordinal();
    }

    @Override
    public String toString() {
        return "precision=" + precision + " roundingMode=" + roundingMode;
    }
}
