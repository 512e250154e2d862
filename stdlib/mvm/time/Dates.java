package mvm.time;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.time.temporal.TemporalField;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.regex.Matcher;
import mvm.Text;

/** Calendar arithmetic on days counted from 1970-01-01, and helpers of the classes of dates. */
public final class Dates {
    public static final long NANOS_PER_SECOND = 1_000_000_000;
    public static final int NANOS_PER_MILLI = 1_000_000;
    public static final int SECONDS_PER_DAY = 86_400;
    public static final long NANOS_PER_DAY = NANOS_PER_SECOND * SECONDS_PER_DAY;

    private Dates() {}

    /** In the Gregorian calendar, or else the Julian. The day may lie outside its month. */
    public static long epochDay(long year, int month, long day, boolean gregorian) {
        // Counting from March puts the leap day at the end of the year.
        long years = month > 2 ? year : year - 1;
        long days = 365 * years + Math.floorDiv(years, 4) + (153 * ((month + 9) % 12) + 2) / 5 + day;
        return gregorian ? days - Math.floorDiv(years, 100) + Math.floorDiv(years, 400) - 719_469 : days - 719_471;
    }

    /** The year, month and day. */
    public static int[] civil(long epochDay, boolean gregorian) {
        long year = 1971 + (long) Math.floor(epochDay / (gregorian ? 365.2425 : 365.25));
        while (epochDay(year, 1, 1, gregorian) > epochDay) {
            year--;
        }
        int month = 12;
        while (epochDay(year, month, 1, gregorian) > epochDay) {
            month--;
        }
        return new int[] {(int) year, month, (int) (epochDay - epochDay(year, month, 0, gregorian))};
    }

    /** Turns {@code DAY_OF_WEEK} into {@code DayOfWeek}. */
    public static String titleCase(String constant) {
        StringBuilder text = new StringBuilder();
        for (String word : constant.split("_")) {
            text.append(word.charAt(0)).append(word.substring(1).toLowerCase());
        }
        return text.toString();
    }

    public static String displayName(String constant, TextStyle style) {
        return switch (style) {
            case FULL, FULL_STANDALONE -> titleCase(constant);
            case SHORT, SHORT_STANDALONE -> titleCase(constant.substring(0, 3));
            case NARROW, NARROW_STANDALONE -> constant.substring(0, 1);
        };
    }

    public static String digits(long value, int width) {
        return (value < 0 ? "-" : "").concat(Text.padLeft(String.valueOf(Math.abs(value)), width, '0'));
    }

    /** A point and three, six or nine digits, or nothing for zero. */
    public static String fraction(int nanos) {
        int length = nanos == 0 ? 0 : nanos % NANOS_PER_MILLI == 0 ? 4 : nanos % 1000 == 0 ? 7 : 10;
        return ".".concat(digits(nanos, 9)).substring(0, length);
    }

    /** 0 for a group that took no part in the match. */
    public static long number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
    }

    public static UnsupportedTemporalTypeException unsupported(Object fieldOrUnit) {
        String kind = fieldOrUnit instanceof TemporalField ? "field" : "unit";
        return new UnsupportedTemporalTypeException("Unsupported " + kind + ": " + fieldOrUnit);
    }
}
