package java.util;

import static java.util.Calendar.DAY_OF_WEEK;
import static java.util.Calendar.FIELD_COUNT;

import mvm.text.LocaleData;

/** The names of a calendar's fields, and of their values in a locale. */
final class CalendarNames {
    static final String[] FIELDS = {"ERA", "YEAR", "MONTH", "WEEK_OF_YEAR", "WEEK_OF_MONTH", "DAY_OF_MONTH",
            "DAY_OF_YEAR", "DAY_OF_WEEK", "DAY_OF_WEEK_IN_MONTH", "AM_PM", "HOUR", "HOUR_OF_DAY", "MINUTE", "SECOND",
            "MILLISECOND", "ZONE_OFFSET", "DST_OFFSET"};

    private CalendarNames() {}

    /** From the field's least value on; null if it has no names. */
    static String[] of(int field, int style, Locale locale) {
        int length = style & ~0x8000;
        if (field < 0 || field >= FIELD_COUNT || length != Calendar.SHORT && length != Calendar.LONG
                && length != Calendar.NARROW_FORMAT) {
            throw new IllegalArgumentException();
        }
        return LocaleData.list(locale, "dates/calendar." + field + "." + style);
    }

    static Map<String, Integer> all(int field, int style, Locale locale) {
        Map<String, Integer> values = new HashMap<>();
        int[] styles = {Calendar.SHORT, Calendar.SHORT_STANDALONE, Calendar.LONG, Calendar.LONG_STANDALONE};
        for (int each : style == Calendar.ALL_STYLES ? styles : new int[] {style}) {
            String[] names = of(field, each, locale);
            for (int i = 0; names != null && i < names.length; i++) {
                values.put(names[i], field == DAY_OF_WEEK ? i + 1 : i);
            }
        }
        return values.isEmpty() ? null : values;
    }
}
