package java.util;

import mvm.time.CivilDays;

/** The Julian calendar up to a day of change, and the Gregorian from it on. Days are counted from 1970. */
final class HybridDays {
    static final long MILLIS_PER_DAY = 86_400_000;
    /** The change of 15 October 1582. */
    static final HybridDays USUAL = new HybridDays(-12_219_292_800_000L);

    final long changeMillis;
    private final long changeDay;

    HybridDays(long changeMillis) {
        this.changeMillis = changeMillis;
        changeDay = Math.floorDiv(changeMillis, MILLIS_PER_DAY) + (changeMillis == Long.MAX_VALUE ? 1 : 0);
    }

    CivilDays date(long day) {
        return day >= changeDay ? CivilDays.gregorian(day) : CivilDays.julian(day);
    }

    /** The month counts from 0, and may run over. A date that the change skipped is read as Julian. */
    long day(long year, long month, long dayOfMonth) {
        long wholeYear = year + Math.floorDiv(month, 12);
        long gregorian = CivilDays.gregorianDay(wholeYear, Math.floorMod(month, 12) + 1, dayOfMonth);
        return gregorian >= changeDay ? gregorian
                : CivilDays.julianDay(wholeYear, Math.floorMod(month, 12) + 1, dayOfMonth);
    }

    /** The year decides the calendar, however far the other fields of a date before the change run over. */
    long lenientDay(long year, long month, long dayOfMonth) {
        return year < date(changeDay).year ? CivilDays.julianDay(year + Math.floorDiv(month, 12),
                Math.floorMod(month, 12) + 1, dayOfMonth) : day(year, month, dayOfMonth);
    }

    long monthStart(long year, long month) {
        long first = day(year, month, 1);
        return date(first).day == 1 ? first : changeDay;
    }

    int lastDayOfMonth(long year, long month) {
        return date(monthStart(year, month + 1) - 1).day;
    }

    boolean isLeap(long year) {
        return year % 4 == 0 && (CivilDays.isLeap(year) || CivilDays.gregorianDay(year, 3, 0) < changeDay);
    }
}
