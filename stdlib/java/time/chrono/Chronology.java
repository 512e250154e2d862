package java.time.chrono;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.ResolverStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.ValueRange;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mvm.time.Temporals;

/** A calendar. Only ISO is built in, and a program may define others. */
public interface Chronology extends Comparable<Chronology> {
    static Chronology from(TemporalAccessor temporal) {
        Chronology found = requireNonNull(temporal, "temporal").query(TemporalQueries.chronology());
        return found == null ? IsoChronology.INSTANCE : found;
    }

    static Chronology ofLocale(Locale locale) {
        String type = requireNonNull(locale, "locale").getUnicodeLocaleType("ca");
        return type == null || type.equals("iso") ? IsoChronology.INSTANCE : of(type);
    }

    static Chronology of(String id) {
        if (!requireNonNull(id, "id").equals("ISO") && !id.equals("iso8601")) {
            throw new DateTimeException("Unknown chronology: " + id);
        }
        return IsoChronology.INSTANCE;
    }

    static Set<Chronology> getAvailableChronologies() {
        return new HashSet<>(Set.of(IsoChronology.INSTANCE));
    }

    String getId();

    String getCalendarType();

    ChronoLocalDate date(int year, int month, int day);

    ChronoLocalDate dateYearDay(int year, int day);

    ChronoLocalDate dateEpochDay(long epochDay);

    ChronoLocalDate date(TemporalAccessor temporal);

    boolean isLeapYear(long year);

    int prolepticYear(Era era, int yearOfEra);

    Era eraOf(int value);

    List<Era> eras();

    ValueRange range(ChronoField field);

    ChronoLocalDate resolveDate(Map<TemporalField, Long> values, ResolverStyle style);

    @Override
    int compareTo(Chronology other);

    default ChronoLocalDate date(Era era, int yearOfEra, int month, int day) {
        return date(prolepticYear(era, yearOfEra), month, day);
    }

    default ChronoLocalDate dateYearDay(Era era, int yearOfEra, int day) {
        return dateYearDay(prolepticYear(era, yearOfEra), day);
    }

    default ChronoLocalDate dateNow() {
        return date(LocalDate.now());
    }

    default ChronoLocalDate dateNow(ZoneId zone) {
        return date(LocalDate.now(zone));
    }

    default ChronoLocalDate dateNow(Clock clock) {
        return date(LocalDate.now(clock));
    }

    default ChronoLocalDateTime<? extends ChronoLocalDate> localDateTime(TemporalAccessor temporal) {
        return Temporals.convert("ChronoLocalDateTime", temporal,
                source -> date(source).atTime(LocalTime.from(source)));
    }

    default ChronoZonedDateTime<? extends ChronoLocalDate> zonedDateTime(TemporalAccessor temporal) {
        return new OtherZonedDateTime<>(this, Temporals.convert("ChronoZonedDateTime", temporal, ZonedDateTime::from));
    }

    default ChronoZonedDateTime<? extends ChronoLocalDate> zonedDateTime(Instant instant, ZoneId zone) {
        return zonedDateTime(instant.atZone(zone));
    }

    default String getDisplayName(TextStyle style, Locale locale) {
        requireNonNull(style, "style");
        requireNonNull(locale, "locale");
        return getId();
    }

    default ChronoPeriod period(int years, int months, int days) {
        return new OtherPeriod(this, Period.of(years, months, days));
    }

    default long epochSecond(int year, int month, int day, int hour, int minute, int second, ZoneOffset offset) {
        return date(year, month, day).atTime(LocalTime.of(hour, minute, second)).toEpochSecond(offset);
    }

    default long epochSecond(Era era, int yearOfEra, int month, int day, int hour, int minute, int second,
            ZoneOffset offset) {
        return epochSecond(prolepticYear(requireNonNull(era, "era"), yearOfEra), month, day, hour, minute, second,
                offset);
    }
}
