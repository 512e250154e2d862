package java.util;

import mvm.time.CivilDays;

/** A zone with one offset, and perhaps the same daylight saving each year. */
public class SimpleTimeZone extends TimeZone {
    public static final int WALL_TIME = 0;
    public static final int STANDARD_TIME = 1;
    public static final int UTC_TIME = 2;

    private static final int DAY = 86_400_000;
    private static final int ONE_HOUR = 3_600_000;

    private int rawOffset;
    private int savings = ONE_HOUR;
    private int startYear;
    private Rule start = new Rule("start", 0, 0, 0, 0, WALL_TIME);
    private Rule end = start;

    public SimpleTimeZone(int rawOffset, String id) {
        this.rawOffset = rawOffset;
        setID(id);
    }

    public SimpleTimeZone(int rawOffset, String id, int startMonth, int startDay, int startWeekday, int startTime,
            int endMonth, int endDay, int endWeekday, int endTime) {
        this(rawOffset, id, startMonth, startDay, startWeekday, startTime, endMonth, endDay, endWeekday, endTime,
                ONE_HOUR);
    }

    public SimpleTimeZone(int rawOffset, String id, int startMonth, int startDay, int startWeekday, int startTime,
            int endMonth, int endDay, int endWeekday, int endTime, int savings) {
        this(rawOffset, id, startMonth, startDay, startWeekday, startTime, WALL_TIME, endMonth, endDay, endWeekday,
                endTime, WALL_TIME, savings);
    }

    public SimpleTimeZone(int rawOffset, String id, int startMonth, int startDay, int startWeekday, int startTime,
            int startClock, int endMonth, int endDay, int endWeekday, int endTime, int endClock, int savings) {
        this(rawOffset, id);
        start = new Rule("start", startMonth, startDay, startWeekday, startTime, startClock);
        end = new Rule("end", endMonth, endDay, endWeekday, endTime, endClock);
        this.savings = checkedSavings(savings);
    }

    public void setStartYear(int year) {
        startYear = year;
    }

    public void setStartRule(int month, int day, int weekday, int time) {
        start = new Rule("start", month, day, weekday, time, start.clock);
    }

    public void setStartRule(int month, int day, int time) {
        setStartRule(month, day, 0, time);
    }

    public void setStartRule(int month, int day, int weekday, int time, boolean after) {
        setStartRule(month, after ? day : -day, -weekday, time);
    }

    public void setEndRule(int month, int day, int weekday, int time) {
        end = new Rule("end", month, day, weekday, time, end.clock);
    }

    public void setEndRule(int month, int day, int time) {
        setEndRule(month, day, 0, time);
    }

    public void setEndRule(int month, int day, int weekday, int time, boolean after) {
        setEndRule(month, after ? day : -day, -weekday, time);
    }

    @Override
    public int getOffset(long millis) {
        if (!useDaylightTime()) {
            return rawOffset;
        }
        long year = CivilDays.gregorian(Math.floorDiv(millis + rawOffset, DAY)).year;
        if (year < startYear) {
            return rawOffset;
        }
        // A change may fall into the year before or after its own.
        long latest = Long.MIN_VALUE;
        boolean saving = false;
        for (long near = year - 1; near <= year + 1; near++) {
            long ends = end.instant(near, rawOffset, savings);
            long starts = start.instant(near, rawOffset, 0);
            if (ends <= millis && ends >= latest) {
                latest = ends;
                saving = false;
            }
            if (starts <= millis && starts > latest) {
                latest = starts;
                saving = true;
            }
        }
        return saving ? rawOffset + savings : rawOffset;
    }

    @Override
    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
        return getOffset(localMillis(era, year, month, day, dayOfWeek, millis) - rawOffset);
    }

    static long localMillis(int era, int year, int month, int day, int dayOfWeek, int millis) {
        if (era != GregorianCalendar.AD && era != GregorianCalendar.BC) {
            throw new IllegalArgumentException("Illegal era " + era);
        }
        long counted = era == GregorianCalendar.AD ? year : 1L - year;
        if (month < 0 || month > 11 || day < 1 || day > CivilDays.monthLength(month + 1, CivilDays.isLeap(counted))
                || dayOfWeek < 1 || dayOfWeek > 7 || millis < 0 || millis >= DAY) {
            throw new IllegalArgumentException();
        }
        return CivilDays.gregorianDay(counted, month + 1, day) * DAY + millis;
    }

    @Override
    public int getRawOffset() {
        return rawOffset;
    }

    @Override
    public void setRawOffset(int offset) {
        rawOffset = offset;
    }

    private static int checkedSavings(int millis) {
        if (millis <= 0) {
            throw new IllegalArgumentException("Illegal daylight saving value: " + millis);
        }
        return millis;
    }

    public void setDSTSavings(int millis) {
        savings = checkedSavings(millis);
    }

    @Override
    public int getDSTSavings() {
        return useDaylightTime() ? savings : 0;
    }

    @Override
    public boolean useDaylightTime() {
        return start.day != 0 && end.day != 0;
    }

    @Override
    public boolean inDaylightTime(Date date) {
        return getOffset(date.getTime()) != rawOffset;
    }

    @Override
    public boolean hasSameRules(TimeZone other) {
        return other instanceof SimpleTimeZone that && super.hasSameRules(that)
                && (!useDaylightTime() || describeRules().equals(that.describeRules()));
    }

    private String describeRules() {
        return "dstSavings=" + savings + ",useDaylight=" + useDaylightTime() + ",startYear=" + startYear
                + start.describe("start") + end.describe("end");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SimpleTimeZone that && getID().equals(that.getID()) && hasSameRules(that);
    }

    @Override
    public int hashCode() {
        return getID().hashCode() ^ rawOffset;
    }

    @Override
    public String toString() {
        return getClass().getName() + "[id=" + getID() + ",offset=" + rawOffset + "," + describeRules() + "]";
    }

    /** When in a year the offset changes. The signs of the day and the weekday choose how they are meant. */
    private static final class Rule {
        private static final int ON_DAY = 1;
        private static final int NTH_WEEKDAY = 2;
        private static final int ON_OR_AFTER = 3;
        private static final int ON_OR_BEFORE = 4;

        final int mode;
        final int month;
        final int day;
        final int weekday;
        final int time;
        final int clock;

        Rule(String name, int month, int day, int weekday, int time, int clock) {
            mode = day == 0 ? 0 : weekday == 0 ? ON_DAY : weekday > 0 ? NTH_WEEKDAY : day > 0 ? ON_OR_AFTER
                    : ON_OR_BEFORE;
            this.month = month;
            this.day = mode == ON_OR_BEFORE ? -day : day;
            this.weekday = mode >= ON_OR_AFTER ? -weekday : weekday;
            this.time = time;
            this.clock = clock;
            if (day != 0) {
                require(month >= 0 && month <= 11, name + " month " + month);
                require(time >= 0 && time <= DAY, name + " time " + time);
                require(this.weekday >= 0 && this.weekday <= 7, name + " day of week " + this.weekday);
                require(mode == NTH_WEEKDAY ? day >= -5 && day <= 5
                        : this.day >= 1 && this.day <= CivilDays.monthLength(month + 1, false),
                        name + (mode == NTH_WEEKDAY ? " day of week in month " : " day ") + this.day);
            }
        }

        private static void require(boolean valid, String what) {
            if (!valid) {
                throw new IllegalArgumentException("Illegal " + what);
            }
        }

        long instant(long year, int rawOffset, int savings) {
            boolean backwards = mode == ON_OR_BEFORE || day < 0;
            int from = mode != NTH_WEEKDAY ? day : day > 0 ? 7 * day - 6
                    : CivilDays.monthLength(month + 1, CivilDays.isLeap(year)) + 7 * (day + 1);
            long date = CivilDays.gregorianDay(year, month + 1, from);
            int ahead = weekday - 1 - CivilDays.weekday(date);
            date += mode == ON_DAY ? 0 : backwards ? -Math.floorMod(-ahead, 7) : Math.floorMod(ahead, 7);
            return date * DAY + time - (clock == UTC_TIME ? 0 : rawOffset) - (clock == WALL_TIME ? savings : 0);
        }

        String describe(String name) {
            String lead = "," + name;
            return lead + "Mode=" + mode + lead + "Month=" + month + lead + "Day=" + day + lead + "DayOfWeek=" + weekday
                    + lead + "Time=" + time + lead + "TimeMode=" + clock;
        }
    }
}
