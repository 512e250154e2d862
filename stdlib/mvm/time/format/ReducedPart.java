package mvm.time.format;

import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.format.SignStyle;
import java.time.temporal.TemporalField;

/** The last digits of a number that is near a base, such as a year in two digits. */
class ReducedPart extends NumberPart {
    private final int base;
    /** Null unless the base is this date's value in the calendar in use. */
    private final ChronoLocalDate baseDate;
    private final long span;

    ReducedPart(TemporalField field, int minWidth, int maxWidth, int base, ChronoLocalDate baseDate) {
        super(field, minWidth, maxWidth, SignStyle.NOT_NEGATIVE);
        this.base = base;
        this.baseDate = baseDate;
        span = powerOfTen(minWidth);
    }

    static long powerOfTen(int exponent) {
        return exponent == 0 ? 1 : 10 * powerOfTen(exponent - 1);
    }

    private int base(Chronology chronology, DateTimeFormatter formatter) {
        return baseDate == null ? base : chronology.date(baseDate).get(field(formatter));
    }

    @Override
    boolean obeysWidths(Reading in) {
        return in.strict;
    }

    @Override
    long shown(long value, Writing out) {
        int base = base(Chronology.from(out.value), out.formatter);
        return Math.abs(value) % (value >= base && value < base + span ? span : powerOfTen(maxWidth));
    }

    @Override
    long meant(long value, int length, Reading in) {
        if (length != minWidth || value < 0) {
            return value;
        }
        int base = base(in.chronology(), in.formatter);
        long near = base - base % span + (base > 0 ? value : -value);
        return near < base ? near + span : near;
    }

    @Override
    public String toString() {
        return "ReducedValue(" + field + "," + minWidth + "," + maxWidth + "," + (baseDate == null
                ? String.valueOf(base) : baseDate) + ")";
    }
}
