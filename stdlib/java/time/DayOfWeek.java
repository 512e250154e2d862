package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;
import mvm.FormatsItself;
import mvm.time.Dates;
import mvm.time.TimePattern;

/** The days of the week, numbered from 1. */
public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster, FormatsItself {
    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY;

    public static DayOfWeek of(int number) {
        if (number < 1 || number > 7) {
            throw new DateTimeException("Invalid value for " + ChronoField.DAY_OF_WEEK + ": " + number);
        }
        return values()[number - 1];
    }

    public static DayOfWeek from(TemporalAccessor temporal) {
        return of(temporal.get(ChronoField.DAY_OF_WEEK));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public DayOfWeek plus(long amount) {
        return values()[Math.floorMod(ordinal() + amount % 7, 7)];
    }

    public DayOfWeek minus(long amount) {
        return plus(-(amount % 7));
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return Dates.displayName(name(), style);
    }

    @Override
    public long getLong(TemporalField field) {
        if (field != ChronoField.DAY_OF_WEEK) {
            throw Dates.unsupported(field);
        }
        return getValue();
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.DAY_OF_WEEK, getValue());
    }

    @Override
    String formatAs(char conversion, int detail) {
        return conversion == 't' ? TimePattern.formatSpecifier(this, (char) detail) : null;
    }
}
