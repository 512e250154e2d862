package java.time.chrono;

import java.time.DateTimeException;

/** Before the year 1, and from it on. */
public enum IsoEra implements Era {
    BCE, CE;

    public static IsoEra of(int value) {
        if (value != 0 && value != 1) {
            throw new DateTimeException("Invalid era: " + value);
        }
        return value == 0 ? BCE : CE;
    }

    @Override
    public int getValue() {
        return ordinal();
    }
}
