package java.util;

import static java.util.Calendar.DAY_OF_WEEK;
import static java.util.Calendar.FIELD_COUNT;
import static java.util.Calendar.WEEK_OF_YEAR;
import static java.util.Calendar.YEAR;

/** Fields in the order in which they were given, to be put into a calendar at the end. */
final class CalendarSettings {
    /** The year to which a week belongs, kept like one more field. */
    static final int WEEK_YEAR = FIELD_COUNT;

    private final Map<Integer, Integer> values = new LinkedHashMap<>();

    void set(int field, int value) {
        values.remove(field);
        values.put(field, value);
    }

    void add(int field, int amount) {
        values.put(field, values.get(field) + amount);
    }

    void clear(int field) {
        values.remove(field);
    }

    boolean has(int field) {
        return values.containsKey(field);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    int get(int field, int otherwise) {
        return values.getOrDefault(field, otherwise);
    }

    Calendar applyTo(Calendar calendar) {
        boolean byWeek = false;
        calendar.clear();
        for (int field : values.keySet()) {
            byWeek = field == WEEK_YEAR || byWeek && field != YEAR;
            if (field != WEEK_YEAR) {
                calendar.set(field, values.get(field));
            }
        }
        if (byWeek && !calendar.isWeekDateSupported()) {
            calendar.set(YEAR, values.get(WEEK_YEAR));
        } else if (byWeek) {
            int day = get(DAY_OF_WEEK, calendar.getFirstDayOfWeek());
            // A weekday out of range counts on from Monday.
            int carry = calendar.isLenient() ? Math.floorDiv(day - 1, 7) : 0;
            calendar.setWeekDate(values.get(WEEK_YEAR), get(WEEK_OF_YEAR, 1) + carry, carry == 0 ? day
                    : Math.floorMod(day, 7) + 1);
        }
        return calendar;
    }
}
