package java.time.chrono;

import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.ValueRange;
import java.util.List;
import java.util.Map;
import mvm.time.CivilDays;

/** The Gregorian calendar, extended to all time. */
public final class IsoChronology extends AbstractChronology implements Serializable {
    public static final IsoChronology INSTANCE = new IsoChronology();

    private IsoChronology() {}

    @Override
    public String getId() {
        return "ISO";
    }

    @Override
    public String getCalendarType() {
        return "iso8601";
    }

    @Override
    public LocalDate date(Era era, int yearOfEra, int month, int day) {
        return date(prolepticYear(era, yearOfEra), month, day);
    }

    @Override
    public LocalDate date(int year, int month, int day) {
        return LocalDate.of(year, month, day);
    }

    @Override
    public LocalDate dateYearDay(Era era, int yearOfEra, int day) {
        return dateYearDay(prolepticYear(era, yearOfEra), day);
    }

    @Override
    public LocalDate dateYearDay(int year, int day) {
        return LocalDate.ofYearDay(year, day);
    }

    @Override
    public LocalDate dateEpochDay(long epochDay) {
        return LocalDate.ofEpochDay(epochDay);
    }

    @Override
    public LocalDate date(TemporalAccessor temporal) {
        return LocalDate.from(temporal);
    }

    @Override
    public LocalDateTime localDateTime(TemporalAccessor temporal) {
        return LocalDateTime.from(temporal);
    }

    @Override
    public ZonedDateTime zonedDateTime(TemporalAccessor temporal) {
        return ZonedDateTime.from(temporal);
    }

    @Override
    public ZonedDateTime zonedDateTime(Instant instant, ZoneId zone) {
        return ZonedDateTime.ofInstant(instant, zone);
    }

    @Override
    public LocalDate dateNow() {
        return LocalDate.now();
    }

    @Override
    public LocalDate dateNow(ZoneId zone) {
        return LocalDate.now(zone);
    }

    @Override
    public LocalDate dateNow(Clock clock) {
        return LocalDate.now(clock);
    }

    @Override
    public boolean isLeapYear(long year) {
        return CivilDays.isLeap(year);
    }

    @Override
    public int prolepticYear(Era era, int yearOfEra) {
        if (!(era instanceof IsoEra)) {
            throw new ClassCastException("Era must be IsoEra");
        }
        return era == IsoEra.CE ? yearOfEra : 1 - yearOfEra;
    }

    @Override
    public IsoEra eraOf(int value) {
        return IsoEra.of(value);
    }

    @Override
    public List<Era> eras() {
        return List.of(IsoEra.BCE, IsoEra.CE);
    }

    @Override
    public LocalDate resolveDate(Map<TemporalField, Long> values, ResolverStyle style) {
        return (LocalDate) super.resolveDate(values, style);
    }

    @Override
    public ValueRange range(ChronoField field) {
        return field.range();
    }

    @Override
    public Period period(int years, int months, int days) {
        return Period.of(years, months, days);
    }
}
