package java.text;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Locale;

/** The English names of months and days, indexed by the constants of {@link java.util.Calendar}. */
public class DateFormatSymbols {
    public DateFormatSymbols() {}

    public DateFormatSymbols(Locale locale) {}

    public static DateFormatSymbols getInstance() {
        return new DateFormatSymbols();
    }

    public static DateFormatSymbols getInstance(Locale locale) {
        return getInstance();
    }

    public String[] getMonths() {
        return months(TextStyle.FULL);
    }

    public String[] getShortMonths() {
        return months(TextStyle.SHORT);
    }

    public String[] getWeekdays() {
        return weekdays(TextStyle.FULL);
    }

    public String[] getShortWeekdays() {
        return weekdays(TextStyle.SHORT);
    }

    public String[] getAmPmStrings() {
        return new String[] {"AM", "PM"};
    }

    private static String[] months(TextStyle style) {
        String[] names = new String[13];
        Arrays.setAll(names, i -> i == 12 ? "" : Month.of(i + 1).getDisplayName(style, Locale.US));
        return names;
    }

    private static String[] weekdays(TextStyle style) {
        String[] names = new String[8];
        Arrays.setAll(names, i -> i == 0 ? "" : DayOfWeek.SATURDAY.plus(i).getDisplayName(style, Locale.US));
        return names;
    }
}
