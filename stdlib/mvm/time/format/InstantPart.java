package mvm.time.format;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;
import static mvm.time.Temporals.SECONDS_PER_DAY;

import java.time.Instant;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.Parsed;
import java.time.temporal.TemporalField;
import java.util.Map;
import mvm.time.CivilDays;
import mvm.time.Temporals;

/** An instant in UTC, whose year may be one that no date has. */
final class InstantPart extends Part {
    /** As many groups of three digits as are needed. */
    static final int GROUPS = -2;
    private static final int AS_NEEDED = -1;

    private final int digits;

    InstantPart(int digits) {
        this.digits = digits;
    }

    @Override
    boolean write(Writing out) {
        if (out.lacks(INSTANT_SECONDS)) {
            return false;
        }
        Instant instant = Instant.ofEpochSecond(out.value.getLong(INSTANT_SECONDS),
                out.value.isSupported(NANO_OF_SECOND) ? out.value.get(NANO_OF_SECOND) : 0);
        if (digits == GROUPS) {
            out.text.append(instant);
            return true;
        }
        int length = digits == AS_NEEDED ? 9 : digits;
        while (digits == AS_NEEDED && length > 0 && instant.fraction(length).endsWith("0")) {
            length--;
        }
        out.text.append(instant.textToMinute() + ":" + Temporals.digits(Math.floorMod(instant.getEpochSecond(), 60), 2)
                + (length == 0 ? "" : instant.fraction(length)) + "Z");
        return true;
    }

    @Override
    boolean read(Reading in) {
        int start = in.at;
        Parsed outer = in.fields;
        in.fields = new Parsed();
        DateTimeFormatterBuilder layout = StandardFormats.date().appendLiteral('T').appendValue(HOUR_OF_DAY, 2)
                .appendLiteral(':').appendValue(MINUTE_OF_HOUR, 2).appendLiteral(':').appendValue(SECOND_OF_MINUTE, 2)
                .appendFraction(NANO_OF_SECOND, Math.max(digits, 0), digits < 0 ? 9 : Math.max(digits, 1), true)
                .appendOffsetId();
        boolean fits = layout.parts().read(in);
        Map<TemporalField, Long> values = in.fields.values;
        in.fields = outer;
        if (!fits) {
            return false;
        }
        long year = values.get(YEAR);
        long month = values.get(MONTH_OF_YEAR);
        long day = values.get(DAY_OF_MONTH);
        long minute = values.get(MINUTE_OF_HOUR);
        long second = values.get(SECOND_OF_MINUTE);
        long nano = values.getOrDefault(NANO_OF_SECOND, 0L);
        long time = 3600 * values.get(HOUR_OF_DAY) + 60 * minute + second;
        if (second == 60 && time == SECONDS_PER_DAY) {
            outer.leapSecond = true;
            second--;
            time--;
        }
        boolean validDate = month >= 1 && month <= 12 && day >= 1
                && day <= CivilDays.monthLength((int) month, CivilDays.isLeap(year));
        if (!validDate || minute > 59 || second > 59 || time + Long.signum(nano) > SECONDS_PER_DAY) {
            return in.failAt(start);
        }
        long epochSecond = CivilDays.gregorianDay(year, (int) month, day) * SECONDS_PER_DAY
                + time - values.get(OFFSET_SECONDS);
        return in.store(INSTANT_SECONDS, epochSecond, start) && in.store(NANO_OF_SECOND, nano, start);
    }

    @Override
    public String toString() {
        return "Instant()";
    }
}
