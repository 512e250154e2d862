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

/** The months, numbered from 1. */
public enum Month implements TemporalAccessor, TemporalAdjuster, FormatsItself {
    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER;

    public static Month of(int number) {
        if (number < 1 || number > 12) {
            throw new DateTimeException("Invalid value for " + ChronoField.MONTH_OF_YEAR + ": " + number);
        }
        return values()[number - 1];
    }

    public static Month from(TemporalAccessor temporal) {
        return of(temporal.get(ChronoField.MONTH_OF_YEAR));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public Month plus(long amount) {
        return values()[Math.floorMod(ordinal() + amount % 12, 12)];
    }

    public Month minus(long amount) {
        return plus(-(amount % 12));
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return Dates.displayName(name(), style);
    }

    public int length(boolean leapYear) {
        return switch (this) {
            case FEBRUARY -> leapYear ? 29 : 28;
            case APRIL, JUNE, SEPTEMBER, NOVEMBER -> 30;
            default -> 31;
        };
    }

    public int minLength() {
        return length(false);
    }

    public int maxLength() {
        return length(true);
    }

    public int firstDayOfYear(boolean leapYear) {
        return this == JANUARY ? 1 : minus(1).firstDayOfYear(leapYear) + minus(1).length(leapYear);
    }

    public Month firstMonthOfQuarter() {
        return minus(ordinal() % 3);
    }

    @Override
    public long getLong(TemporalField field) {
        if (field != ChronoField.MONTH_OF_YEAR) {
            throw Dates.unsupported(field);
        }
        return getValue();
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.MONTH_OF_YEAR, getValue());
    }

    @Override
    String formatAs(char conversion, int detail) {
        return conversion == 't' ? TimePattern.formatSpecifier(this, (char) detail) : null;
    }
}
