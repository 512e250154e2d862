package java.text;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import mvm.Machine;
import mvm.text.LocaleData;
import mvm.time.ZoneNames;

/** The names with which a locale writes dates. */
public class DateFormatSymbols implements Serializable, Cloneable {
    final Locale locale;
    // Arrays are replaced, never changed.
    String[] eras;
    String[] months;
    String[] shortMonths;
    String[] weekdays;
    String[] shortWeekdays;
    String[] halves;
    /** Null while they are the locale's. */
    String[][] zones;
    private String letters;

    public DateFormatSymbols() {
        this(NumberFormat.defaultLocale());
    }

    public DateFormatSymbols(Locale locale) {
        this.locale = locale;
        eras = LocaleData.list(locale, "dates/eras");
        months = LocaleData.list(locale, "dates/months");
        shortMonths = LocaleData.list(locale, "dates/shortMonths");
        weekdays = LocaleData.list(locale, "dates/weekdays");
        shortWeekdays = LocaleData.list(locale, "dates/shortWeekdays");
        halves = LocaleData.list(locale, "dates/halves");
        letters = LocaleData.text(locale, "dates/letters");
    }

    public static final DateFormatSymbols getInstance() {
        return new DateFormatSymbols();
    }

    public static final DateFormatSymbols getInstance(Locale locale) {
        return new DateFormatSymbols(locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public String[] getEras() {
        return eras.clone();
    }

    public void setEras(String[] names) {
        eras = names.clone();
    }

    public String[] getMonths() {
        return months.clone();
    }

    public void setMonths(String[] names) {
        months = names.clone();
    }

    public String[] getShortMonths() {
        return shortMonths.clone();
    }

    public void setShortMonths(String[] names) {
        shortMonths = names.clone();
    }

    public String[] getWeekdays() {
        return weekdays.clone();
    }

    public void setWeekdays(String[] names) {
        weekdays = names.clone();
    }

    public String[] getShortWeekdays() {
        return shortWeekdays.clone();
    }

    public void setShortWeekdays(String[] names) {
        shortWeekdays = names.clone();
    }

    public String[] getAmPmStrings() {
        return halves.clone();
    }

    public void setAmPmStrings(String[] names) {
        halves = names.clone();
    }

    public String getLocalPatternChars() {
        return letters;
    }

    public void setLocalPatternChars(String letters) {
        this.letters = requireNonNull(letters);
    }

    public String[][] getZoneStrings() {
        if (zones != null) {
            return copyOf(zones);
        }
        List<String[]> rows = new ArrayList<>();
        ZoneNames.rows(locale.tableKey()).forEach((id, names) ->
                rows.add(new String[] {id, names[0], names[1], names[2], names[3], names[4], names[5]}));
        return rows.toArray(new String[0][]);
    }

    public void setZoneStrings(String[][] rows) {
        zones = copyOf(rows);
    }

    private static String[][] copyOf(String[][] rows) {
        String[][] copy = new String[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length < 5) {
                throw new IllegalArgumentException();
            }
            copy[i] = rows[i].clone();
        }
        return copy;
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }

    private Object[] contents() {
        return new Object[] {eras, months, shortMonths, weekdays, shortWeekdays, halves, letters};
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DateFormatSymbols that && getClass() == that.getClass()
                && Arrays.deepEquals(contents(), that.contents()) && (zones == that.zones && locale.equals(that.locale)
                || Arrays.deepEquals(getZoneStrings(), that.getZoneStrings()));
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(contents());
    }
}
