package mvm.time.format;

import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;

import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import mvm.text.LocaleData;
import mvm.time.Temporals;

/** A part of the day, such as "in the morning". */
final class DayPeriodPart extends Part {
    /** The tables name each hour, and then the two exact times. */
    private static final int MIDNIGHT = 24;
    private static final int NOON = 25;

    private final TextStyle style;

    DayPeriodPart(TextStyle style) {
        this.style = style;
    }

    private static String[] names(TextStyle style, DateTimeFormatter formatter) {
        return LocaleData.list(formatter.getLocale(), "dates/periods." + style.asNormal());
    }

    @Override
    boolean write(Writing out) {
        if (out.lacks(HOUR_OF_DAY)) {
            return false;
        }
        int minute = Math.floorMod(60 * out.value.getLong(HOUR_OF_DAY) + (out.value.isSupported(MINUTE_OF_HOUR)
                ? out.value.getLong(MINUTE_OF_HOUR) : 0), 1440);
        out.text.append(names(style, out.formatter)[minute == 0 ? MIDNIGHT : minute == 720 ? NOON : minute / 60]);
        return true;
    }

    @Override
    boolean read(Reading in) {
        DayPeriod best = null;
        for (TextStyle tried : in.strict ? new TextStyle[] {style} : TextStyle.values()) {
            String[] names = names(tried, in.formatter);
            for (int i = 0; i < names.length; i++) {
                if (in.sees(names[i]) && (best == null || names[i].length() > best.name.length())) {
                    best = period(names, i);
                }
            }
            String[] halves = LocaleData.list(in.formatter.getLocale(), "dates/AmPmOfDay." + tried);
            for (int i = 0; i < halves.length; i++) {
                if (in.sees(halves[i]) && (best == null || halves[i].length() > best.name.length())) {
                    best = new DayPeriod(halves[i], 720 * i, 720);
                }
            }
        }
        if (best != null) {
            in.fields.dayPeriod = best;
            in.at += best.name.length();
        }
        return best != null;
    }

    private static DayPeriod period(String[] names, int index) {
        if (index >= MIDNIGHT) {
            return new DayPeriod(names[index], index == NOON ? 720 : 0, 0);
        }
        int first = index;
        int hours = 1;
        while (hours < 24 && names[(first + 23) % 24].equals(names[index])) {
            first = (first + 23) % 24;
            hours++;
        }
        while (hours < 24 && names[(first + hours) % 24].equals(names[index])) {
            hours++;
        }
        return new DayPeriod(names[index], 60 * first, 60 * hours);
    }

    @Override
    public String toString() {
        return "DayPeriod(" + style + ")";
    }

    /** In minutes. It may run past midnight, and has no length if it is an exact time. */
    static final class DayPeriod {
        final String name;
        private final int start;
        private final int length;

        DayPeriod(String name, int start, int length) {
            this.name = name;
            this.start = start;
            this.length = length;
        }

        boolean holds(long minute) {
            return Math.floorMod(minute - start, 1440) < Math.max(length, 1);
        }

        int middle() {
            return (start + length / 2) % 1440;
        }

        @Override
        public String toString() {
            return "DayPeriod(" + Temporals.digits(start / 60, 2) + ":00" + (length == 0 ? ""
                    : "-" + Temporals.digits(((start + length) / 60 - 1) % 24 + 1, 2) + ":00") + ")";
        }
    }
}
