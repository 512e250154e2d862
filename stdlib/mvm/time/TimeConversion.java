package mvm.time;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MILLI_OF_SECOND;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;

import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;

/** A {@code %t} conversion. As a query, it is reached only by programs that have a value to put it to. */
public final class TimeConversion implements TemporalQuery<String> {
    private static final long ABSENT = Long.MIN_VALUE;

    private final char letter;
    private final String locale;

    public TimeConversion(char letter, String locale) {
        this.letter = letter;
        this.locale = locale;
    }

    @Override
    public String queryFrom(TemporalAccessor time) {
        long second = read(time, INSTANT_SECONDS);
        long nano = read(time, NANO_OF_SECOND);
        long milli = read(time, MILLI_OF_SECOND);
        long[] fields = {read(time, YEAR_OF_ERA), read(time, MONTH_OF_YEAR), read(time, DAY_OF_MONTH),
                read(time, DAY_OF_YEAR), read(time, DAY_OF_WEEK), read(time, HOUR_OF_DAY), read(time, MINUTE_OF_HOUR),
                read(time, SECOND_OF_MINUTE), nano == ABSENT && milli != ABSENT ? milli * 1_000_000
                : nano, read(time, OFFSET_SECONDS), second, second == ABSENT || milli == ABSENT ? ABSENT
                : second * 1000 + milli};
        ZoneId zone = letter == 'Z' || letter == 'c' ? time.query(TemporalQueries.zone()) : null;
        return format(letter, fields, zone == null ? null : zone.abbreviation(second, locale), locale);
    }

    private static long read(TemporalAccessor time, ChronoField field) {
        return time.isSupported(field) ? time.getLong(field) : ABSENT;
    }

    /** The fields come in the order used above. */
    @Native("time.format_fields")
    public static native String format(char letter, long[] fields, String zoneName, String locale);
}
