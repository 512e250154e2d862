package mvm.time.format;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;

import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.LinkedHashMap;
import java.util.Map;

/** The layouts of ISO 8601 and RFC 1123. */
public final class StandardFormats {
    private StandardFormats() {}

    private static DateTimeFormatterBuilder withYear(DateTimeFormatterBuilder builder, TemporalField field) {
        return builder.appendValue(field, 4, 10, SignStyle.EXCEEDS_PAD);
    }

    static DateTimeFormatterBuilder anyCase() {
        return new DateTimeFormatterBuilder().parseCaseInsensitive();
    }

    public static DateTimeFormatter year() {
        return withYear(new DateTimeFormatterBuilder().parseLenient(), YEAR).toFormatter();
    }

    public static DateTimeFormatter yearMonth() {
        return withYear(new DateTimeFormatterBuilder(), YEAR).appendLiteral('-').appendValue(MONTH_OF_YEAR, 2)
                .toFormatter();
    }

    public static DateTimeFormatter monthDay() {
        return new DateTimeFormatterBuilder().appendLiteral("--").appendValue(MONTH_OF_YEAR, 2).appendLiteral('-')
                .appendValue(DAY_OF_MONTH, 2).toFormatter();
    }

    static DateTimeFormatterBuilder date() {
        return withYear(new DateTimeFormatterBuilder(), YEAR).appendLiteral('-').appendValue(MONTH_OF_YEAR, 2)
                .appendLiteral('-').appendValue(DAY_OF_MONTH, 2);
    }

    private static DateTimeFormatterBuilder clock(DateTimeFormatterBuilder builder) {
        return builder.appendValue(HOUR_OF_DAY, 2).appendLiteral(':').appendValue(MINUTE_OF_HOUR, 2).optionalStart()
                .appendLiteral(':').appendValue(SECOND_OF_MINUTE, 2);
    }

    static DateTimeFormatterBuilder time() {
        return clock(new DateTimeFormatterBuilder()).optionalStart().appendFraction(NANO_OF_SECOND, 0, 9, true);
    }

    static DateTimeFormatterBuilder withRegion(DateTimeFormatterBuilder builder) {
        return builder.optionalStart().appendLiteral('[').parseCaseSensitive().appendZoneRegionId().appendLiteral(']');
    }

    static DateTimeFormatterBuilder ordinalDate() {
        return withYear(anyCase(), YEAR).appendLiteral('-').appendValue(DAY_OF_YEAR, 3).optionalStart()
                .appendOffsetId();
    }

    static DateTimeFormatterBuilder weekDate() {
        return withYear(anyCase(), IsoFields.WEEK_BASED_YEAR).appendLiteral("-W")
                .appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2).appendLiteral('-').appendValue(DAY_OF_WEEK, 1)
                .optionalStart().appendOffsetId();
    }

    static DateTimeFormatterBuilder basicDate() {
        return anyCase().appendValue(YEAR, 4).appendValue(MONTH_OF_YEAR, 2).appendValue(DAY_OF_MONTH, 2).optionalStart()
                .parseLenient().appendOffset("+HHMMss", "Z").parseStrict();
    }

    static DateTimeFormatter rfc1123() {
        DateTimeFormatterBuilder date = anyCase().parseLenient().optionalStart()
                .appendText(DAY_OF_WEEK, numbered("MonTueWedThuFriSatSun")).appendLiteral(", ").optionalEnd()
                .appendValue(DAY_OF_MONTH, 1, 2, SignStyle.NOT_NEGATIVE).appendLiteral(' ')
                .appendText(MONTH_OF_YEAR, numbered("JanFebMarAprMayJunJulAugSepOctNovDec")).appendLiteral(' ')
                .appendValue(YEAR, 4).appendLiteral(' ');
        return clock(date).optionalEnd().appendLiteral(' ').appendOffset("+HHMM", "GMT")
                .toFormatter(ResolverStyle.SMART, IsoChronology.INSTANCE);
    }

    private static Map<Long, String> numbered(String names) {
        Map<Long, String> map = new LinkedHashMap<>();
        for (int at = 0; at < names.length(); at += 3) {
            map.put(at / 3 + 1L, names.substring(at, at + 3));
        }
        return map;
    }
}
