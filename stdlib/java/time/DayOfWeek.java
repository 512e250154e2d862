package java.time;

import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoUnit.DAYS;

import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import mvm.text.LocaleData;
import mvm.time.Temporals;

/** The days of the week, numbered from Monday, which is 1. */
public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY;

    private static final DayOfWeek[] ALL = values();

    public static DayOfWeek of(int number) {
        if (number < 1 || number > 7) {
            throw new DateTimeException("Invalid value for DayOfWeek: " + number);
        }
        return ALL[number - 1];
    }

    public static DayOfWeek from(TemporalAccessor temporal) {
        return Temporals.convert("DayOfWeek", temporal, source -> of(source.get(DAY_OF_WEEK)));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return LocaleData.list(locale, "dates/DayOfWeek.".concat(style.name()))[ordinal()];
    }

    public DayOfWeek plus(long days) {
        return ALL[Math.floorMod(ordinal() + days % 7, 7)];
    }

    public DayOfWeek minus(long days) {
        return plus(-(days % 7));
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field == DAY_OF_WEEK || Temporals.supportsCustom(this, field);
    }

    @Override
    public long getLong(TemporalField field) {
        return field == DAY_OF_WEEK ? getValue() : Temporals.custom(field).getFrom(this);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, null, DAYS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(DAY_OF_WEEK, getValue());
    }
}
