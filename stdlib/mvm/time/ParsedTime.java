package mvm.time;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.EnumMap;

/** A text being read by a {@link TimePattern}, and the fields found so far. */
public final class ParsedTime implements TemporalAccessor {
    public int position;
    /** Whether a day past the end of its month is refused, rather than read as the last. */
    public boolean isStrict;

    final String text;
    final EnumMap<ChronoField, Long> values = new EnumMap<>(ChronoField.class);
    boolean isAfternoon;

    public ParsedTime(String text) {
        this.text = text;
    }

    boolean skip(String wanted, boolean ignoreCase) {
        boolean found = text.regionMatches(ignoreCase, position, wanted, 0, wanted.length());
        position += found ? wanted.length() : 0;
        return found;
    }

    /** Null unless at least {@code min} digits come next. */
    String digits(int min, int max) {
        int end = position;
        while (end < text.length() && end - position < max && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - position < min ? null : text.substring(position, position = end);
    }

    /** A field as it was written, unchecked. */
    public int getOrDefault(ChronoField field, int absent) {
        int value = values.containsKey(field) ? values.get(field).intValue() : absent;
        return field == ChronoField.HOUR_OF_DAY && isAfternoon && value < 12 ? value + 12 : value;
    }

    private int require(ChronoField field) {
        if (!values.containsKey(field)) {
            throw Dates.unsupported(field);
        }
        return getOrDefault(field, 0);
    }

    @Override
    public long getLong(TemporalField field) {
        if (field.isTimeBased()) {
            return LocalTime.of(require(ChronoField.HOUR_OF_DAY), getOrDefault(ChronoField.MINUTE_OF_HOUR, 0),
                    getOrDefault(ChronoField.SECOND_OF_MINUTE, 0), getOrDefault(ChronoField.NANO_OF_SECOND, 0))
                    .getLong(field);
        }
        if (values.containsKey(field)) {
            return values.get(field);
        }
        int year = require(ChronoField.YEAR);
        if (values.containsKey(ChronoField.DAY_OF_YEAR)) {
            return LocalDate.ofYearDay(year, require(ChronoField.DAY_OF_YEAR)).getLong(field);
        }
        LocalDate first = LocalDate.of(year, require(ChronoField.MONTH_OF_YEAR), 1);
        int day = ChronoField.DAY_OF_MONTH.checkValidIntValue(require(ChronoField.DAY_OF_MONTH));
        return first.withDayOfMonth(isStrict ? day : Math.min(day, first.lengthOfMonth())).getLong(field);
    }
}
