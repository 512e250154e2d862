package mvm.time;

/** Converts between days since 1970 and the dates of the Gregorian and Julian calendars, both without a start. */
public final class CivilDays {
    /** From 1 March of the year 0. Years that start in March end with their leap day. */
    private static final int DAYS_TO_1970 = 719_468;
    private static final int DAYS_PER_400_YEARS = 146_097;
    private static final int DAYS_PER_4_YEARS = 1461;
    /** In the year 0 the Julian calendar was this far ahead. */
    private static final int JULIAN_LEAD = 2;

    public final long year;
    public final int month;
    public final int day;

    private CivilDays(long marchYear, int daysFromMarch) {
        int monthsFromMarch = (5 * daysFromMarch + 2) / 153;
        year = marchYear + monthsFromMarch / 10;
        month = (monthsFromMarch + 2) % 12 + 1;
        day = daysFromMarch - (153 * monthsFromMarch + 2) / 5 + 1;
    }

    public static CivilDays gregorian(long epochDay) {
        long centuries = Math.floorDiv(4 * (epochDay + DAYS_TO_1970) + 3, DAYS_PER_400_YEARS);
        return julian(epochDay - JULIAN_LEAD + centuries - (centuries >> 2));
    }

    public static CivilDays julian(long epochDay) {
        long quarters = 4 * (epochDay + DAYS_TO_1970 + JULIAN_LEAD) + 3;
        return new CivilDays(Math.floorDiv(quarters, DAYS_PER_4_YEARS), Math.floorMod(quarters, DAYS_PER_4_YEARS) / 4);
    }

    public static long gregorianDay(long year, int month, long day) {
        long centuries = Math.floorDiv(month > 2 ? year : year - 1, 100);
        return julianDay(year, month, day) + JULIAN_LEAD - centuries + (centuries >> 2);
    }

    public static long julianDay(long year, int month, long day) {
        long marchYear = month > 2 ? year : year - 1;
        return (marchYear * DAYS_PER_4_YEARS >> 2) + (153 * ((month + 9) % 12) + 2) / 5
                + day - 1 - DAYS_TO_1970 - JULIAN_LEAD;
    }

    public static boolean isLeap(long year) {
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    }

    public static int monthLength(int month, boolean leap) {
        return month == 2 ? (leap ? 29 : 28) : 30 + (month + month / 8) % 2;
    }

    /** Monday is 1. */
    public static int weekday(long epochDay) {
        return Math.floorMod(epochDay + 3, 7) + 1;
    }
}
