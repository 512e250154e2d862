package java.util;

import mvm.time.ClassicTimes;

/** Formats an instant for {@code %t} through a calendar. */
final class CalendarTimes extends ClassicTimes {
    @Override
    public String format(Object value, char letter, String locale) {
        if (value instanceof Calendar calendar) {
            return calendar.formatAsTime(letter, locale);
        }
        if (value instanceof Date date) {
            return format(date.getTime(), letter, locale);
        }
        return value instanceof Long millis
                ? new GregorianCalendar(TimeZone.shared(), millis).formatAsTime(letter, locale) : null;
    }
}
