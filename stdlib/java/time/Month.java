package java.time;

import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoUnit.MONTHS;

import java.time.chrono.IsoChronology;
import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import mvm.text.LocaleData;
import mvm.time.CivilDays;
import mvm.time.Temporals;

/** The months, numbered from 1. */
public enum Month implements TemporalAccessor, TemporalAdjuster {
    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER;

    private static final Month[] ALL = values();

    public static Month of(int number) {
        if (number < 1 || number > 12) {
            throw new DateTimeException("Invalid value for MonthOfYear: " + number);
        }
        return ALL[number - 1];
    }

    public static Month from(TemporalAccessor temporal) {
        return Temporals.convert("Month", temporal, source -> of(Temporals.inIso(source).get(MONTH_OF_YEAR)));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return LocaleData.list(locale, "dates/MonthOfYear.".concat(style.name()))[ordinal()];
    }

    public Month plus(long months) {
        return ALL[Math.floorMod(ordinal() + months % 12, 12)];
    }

    public Month minus(long months) {
        return plus(-(months % 12));
    }

    public int length(boolean leapYear) {
        return CivilDays.monthLength(getValue(), leapYear);
    }

    public int minLength() {
        return length(false);
    }

    public int maxLength() {
        return length(true);
    }

    public int firstDayOfYear(boolean leapYear) {
        return (int) CivilDays.gregorianDay(1970, getValue(), 1) + (leapYear && getValue() > 2 ? 2 : 1);
    }

    public Month firstMonthOfQuarter() {
        return minus(ordinal() % 3);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field == MONTH_OF_YEAR || Temporals.supportsCustom(this, field);
    }

    @Override
    public long getLong(TemporalField field) {
        return field == MONTH_OF_YEAR ? getValue() : Temporals.custom(field).getFrom(this);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, IsoChronology.INSTANCE, MONTHS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return Temporals.requireIso(temporal).with(MONTH_OF_YEAR, getValue());
    }
}
