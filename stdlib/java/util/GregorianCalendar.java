package java.util;

/** The one kind of {@link Calendar}. */
public class GregorianCalendar extends Calendar {
    public static final int BC = 0;
    public static final int AD = 1;

    public GregorianCalendar() {
        setTimeInMillis(System.currentTimeMillis());
    }

    public GregorianCalendar(Locale locale) {
        this();
    }

    public GregorianCalendar(int year, int month, int day) {
        set(year, month, day);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute) {
        set(year, month, day, hour, minute);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute, second);
    }

    public boolean isLeapYear(int year) {
        return epochDay(year, MARCH, 1) - epochDay(year, FEBRUARY, 1) == 29;
    }
}
