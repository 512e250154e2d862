package java.util;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.Instant;
import mvm.Machine;
import mvm.text.LocaleData;
import mvm.time.ClassicTimes;
import mvm.time.TimeConversion;

/** An instant and its fields in a zone. Either may be set, and the other is worked out when it is asked for. */
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar> {
    public static final int ERA = 0;
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int WEEK_OF_YEAR = 3;
    public static final int WEEK_OF_MONTH = 4;
    public static final int DATE = 5;
    public static final int DAY_OF_MONTH = 5;
    public static final int DAY_OF_YEAR = 6;
    public static final int DAY_OF_WEEK = 7;
    public static final int DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9;
    public static final int HOUR = 10;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;
    public static final int ZONE_OFFSET = 15;
    public static final int DST_OFFSET = 16;
    public static final int FIELD_COUNT = 17;

    public static final int SUNDAY = 1;
    public static final int MONDAY = 2;
    public static final int TUESDAY = 3;
    public static final int WEDNESDAY = 4;
    public static final int THURSDAY = 5;
    public static final int FRIDAY = 6;
    public static final int SATURDAY = 7;

    public static final int JANUARY = 0;
    public static final int FEBRUARY = 1;
    public static final int MARCH = 2;
    public static final int APRIL = 3;
    public static final int MAY = 4;
    public static final int JUNE = 5;
    public static final int JULY = 6;
    public static final int AUGUST = 7;
    public static final int SEPTEMBER = 8;
    public static final int OCTOBER = 9;
    public static final int NOVEMBER = 10;
    public static final int DECEMBER = 11;
    public static final int UNDECIMBER = 12;

    public static final int AM = 0;
    public static final int PM = 1;
    public static final int ALL_STYLES = 0;
    public static final int SHORT = 1;
    public static final int LONG = 2;
    public static final int SHORT_FORMAT = 1;
    public static final int LONG_FORMAT = 2;
    public static final int NARROW_FORMAT = 4;
    public static final int SHORT_STANDALONE = 0x8001;
    public static final int LONG_STANDALONE = 0x8002;
    public static final int NARROW_STANDALONE = 0x8004;

    /** The turn of a field that was worked out. Those that a program sets have later turns. */
    static final int COMPUTED = 1;

    static {
        ClassicTimes.installed = new CalendarTimes();
    }

    protected int[] fields = new int[FIELD_COUNT];
    protected boolean[] isSet = new boolean[FIELD_COUNT];
    protected long time;
    protected boolean isTimeSet;
    protected boolean areFieldsSet;

    /** When each field was set, or 0. Where fields contradict each other, the latest wins. */
    long[] turns = new long[FIELD_COUNT];
    private long lastTurn = COMPUTED;
    private TimeZone zone;
    private boolean lenient = true;
    private int firstDayOfWeek;
    private int minimalDays;

    protected Calendar() {
        this(TimeZone.getDefault(), Locale.getDefault(Locale.Category.FORMAT));
    }

    protected Calendar(TimeZone zone, Locale locale) {
        this.zone = zone;
        int[] rule = LocaleData.weekRule(locale);
        firstDayOfWeek = rule[0] % 7 + 1;
        minimalDays = rule[1];
    }

    /** For those who have no use for weeks. */
    Calendar(TimeZone zone) {
        this.zone = zone;
        firstDayOfWeek = SUNDAY;
        minimalDays = 1;
    }

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(TimeZone zone) {
        return new GregorianCalendar(zone);
    }

    public static Calendar getInstance(Locale locale) {
        return new GregorianCalendar(locale);
    }

    public static Calendar getInstance(TimeZone zone, Locale locale) {
        return new GregorianCalendar(zone, locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static Set<String> getAvailableCalendarTypes() {
        return Set.of("gregory");
    }

    protected abstract void computeTime();

    protected abstract void computeFields();

    public abstract void add(int field, int amount);

    public abstract void roll(int field, boolean up);

    public abstract int getMinimum(int field);

    public abstract int getMaximum(int field);

    public abstract int getGreatestMinimum(int field);

    public abstract int getLeastMaximum(int field);

    public String getCalendarType() {
        return getClass().getName();
    }

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        setTimeInMillis(requireNonNull(date, "date must not be null").getTime());
    }

    public final Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }

    public long getTimeInMillis() {
        if (!isTimeSet) {
            computeTime();
            isTimeSet = true;
        }
        return time;
    }

    public void setTimeInMillis(long millis) {
        time = millis;
        isTimeSet = true;
        areFieldsSet = false;
        complete();
    }

    protected void complete() {
        if (!isTimeSet) {
            computeTime();
            isTimeSet = true;
        }
        if (!areFieldsSet) {
            computeFields();
            areFieldsSet = true;
        }
    }

    public int get(int field) {
        complete();
        return fields[field];
    }

    protected final int internalGet(int field) {
        return fields[field];
    }

    public void set(int field, int value) {
        fields[field] = value;
        isSet[field] = true;
        turns[field] = ++lastTurn;
        isTimeSet = areFieldsSet = false;
    }

    public final void set(int year, int month, int day) {
        set(YEAR, year);
        set(MONTH, month);
        set(DATE, day);
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day);
        set(HOUR_OF_DAY, hour);
        set(MINUTE, minute);
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute);
        set(SECOND, second);
    }

    public final void clear() {
        for (int field = 0; field < FIELD_COUNT; field++) {
            clear(field);
        }
    }

    public final void clear(int field) {
        fields[field] = 0;
        isSet[field] = false;
        turns[field] = 0;
        isTimeSet = areFieldsSet = false;
    }

    public final boolean isSet(int field) {
        return turns[field] != 0;
    }

    public void roll(int field, int amount) {
        for (; amount != 0; amount -= Integer.signum(amount)) {
            roll(field, amount > 0);
        }
    }

    public int getActualMinimum(int field) {
        return furthest(field, getGreatestMinimum(field), getMinimum(field), -1);
    }

    public int getActualMaximum(int field) {
        return furthest(field, getLeastMaximum(field), getMaximum(field), 1);
    }

    /** The last value on the way to a limit that survives being set. */
    private int furthest(int field, int safe, int limit, int step) {
        Calendar trial = (Calendar) clone();
        trial.setLenient(true);
        if (field == WEEK_OF_YEAR || field == WEEK_OF_MONTH) {
            trial.set(DAY_OF_WEEK, firstDayOfWeek);
        }
        for (; safe != limit; safe += step) {
            trial.set(field, safe + step);
            if (trial.get(field) != safe + step) {
                break;
            }
        }
        return safe;
    }

    public String getDisplayName(int field, int style, Locale locale) {
        String[] names = CalendarNames.of(field, style, locale);
        return names == null ? null : names[get(field) - getMinimum(field)];
    }

    public Map<String, Integer> getDisplayNames(int field, int style, Locale locale) {
        return CalendarNames.all(field, style, locale);
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public void setTimeZone(TimeZone zone) {
        this.zone = zone;
        areFieldsSet = false;
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean lenient) {
        this.lenient = lenient;
    }

    public int getFirstDayOfWeek() {
        return firstDayOfWeek;
    }

    public void setFirstDayOfWeek(int day) {
        firstDayOfWeek = day;
        renumberWeeks();
    }

    public int getMinimalDaysInFirstWeek() {
        return minimalDays;
    }

    public void setMinimalDaysInFirstWeek(int days) {
        minimalDays = days;
        renumberWeeks();
    }

    private void renumberWeeks() {
        if (turns[WEEK_OF_MONTH] != COMPUTED && turns[WEEK_OF_YEAR] != COMPUTED) {
            return;
        }
        Calendar fresh = (Calendar) clone();
        fresh.setLenient(true);
        fresh.clear(WEEK_OF_MONTH);
        fresh.clear(WEEK_OF_YEAR);
        for (int field = WEEK_OF_YEAR; field <= WEEK_OF_MONTH; field++) {
            fields[field] = turns[field] == COMPUTED ? fresh.get(field) : fields[field];
        }
    }

    public boolean isWeekDateSupported() {
        return false;
    }

    public int getWeekYear() {
        throw new UnsupportedOperationException();
    }

    public void setWeekDate(int weekYear, int week, int dayOfWeek) {
        throw new UnsupportedOperationException();
    }

    public int getWeeksInWeekYear() {
        throw new UnsupportedOperationException();
    }

    /** The instant, without changing or checking the fields. */
    private long peekTime() {
        if (isTimeSet) {
            return time;
        }
        Calendar copy = (Calendar) clone();
        copy.setLenient(true);
        return copy.getTimeInMillis();
    }

    public boolean before(Object when) {
        return when instanceof Calendar other && compareTo(other) < 0;
    }

    public boolean after(Object when) {
        return when instanceof Calendar other && compareTo(other) > 0;
    }

    @Override
    public int compareTo(Calendar other) {
        return Long.compare(peekTime(), other.peekTime());
    }

    @Override
    public Object clone() {
        Calendar copy = (Calendar) Machine.copy(this);
        copy.fields = fields.clone();
        copy.isSet = isSet.clone();
        copy.turns = turns.clone();
        copy.zone = (TimeZone) zone.clone();
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Calendar that && compareTo(that) == 0 && lenient == that.lenient
                && firstDayOfWeek == that.firstDayOfWeek && minimalDays == that.minimalDays && zone.equals(that.zone);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(peekTime())
                ^ ((lenient ? 1 : 0) | firstDayOfWeek << 1 | minimalDays << 4 | zone.hashCode() << 7);
    }

    @Override
    public String toString() {
        String text = getClass().getName() + "[time=" + (isTimeSet ? String.valueOf(time) : "?") + ",areFieldsSet="
                + areFieldsSet + ",areAllFieldsSet=" + areFieldsSet + ",lenient=" + lenient + ",zone=" + zone
                + ",firstDayOfWeek=" + firstDayOfWeek + ",minimalDaysInFirstWeek=" + minimalDays;
        for (int field = 0; field < FIELD_COUNT; field++) {
            text += "," + CalendarNames.FIELDS[field] + "=" + (isSet(field) ? String.valueOf(fields[field]) : "?");
        }
        return text + "]";
    }

    String formatAsTime(char letter, String locale) {
        long[] values = {get(YEAR), get(MONTH) + 1, get(DAY_OF_MONTH), get(DAY_OF_YEAR), get(DAY_OF_WEEK) - 1,
                get(HOUR_OF_DAY), get(MINUTE), get(SECOND), get(MILLISECOND) * 1_000_000,
                (get(ZONE_OFFSET) + get(DST_OFFSET)) / 1000, time / 1000, time};
        return TimeConversion.format(letter, values, letter == 'Z' || letter == 'c'
                ? zone.name(get(DST_OFFSET) != 0, false, locale) : null, locale);
    }

    /** Makes a calendar from either an instant or fields. */
    public static class Builder {
        private final CalendarSettings settings = new CalendarSettings();
        private Long instant;
        private TimeZone zone = TimeZone.getDefault();
        private Locale locale = Locale.getDefault();
        private boolean lenient = true;
        private String type;
        /** 0 while the locale decides. */
        private int firstDayOfWeek;
        private int minimalDays;

        public Builder() {}

        public Builder setInstant(long millis) {
            if (!settings.isEmpty()) {
                throw new IllegalStateException();
            }
            instant = millis;
            return this;
        }

        public Builder setInstant(Date date) {
            return setInstant(date.getTime());
        }

        public Builder set(int field, int value) {
            if (field < 0 || field >= FIELD_COUNT) {
                throw new IllegalArgumentException("field is invalid");
            }
            if (instant != null) {
                throw new IllegalStateException("instant has been set");
            }
            settings.set(field, value);
            return this;
        }

        public Builder setFields(int... pairs) {
            if (pairs.length % 2 != 0) {
                throw new IllegalArgumentException();
            }
            for (int i = 0; i < pairs.length; i += 2) {
                set(pairs[i], pairs[i + 1]);
            }
            return this;
        }

        public Builder setDate(int year, int month, int day) {
            return setFields(YEAR, year, MONTH, month, DAY_OF_MONTH, day);
        }

        public Builder setTimeOfDay(int hour, int minute, int second) {
            return setTimeOfDay(hour, minute, second, 0);
        }

        public Builder setTimeOfDay(int hour, int minute, int second, int millis) {
            return setFields(HOUR_OF_DAY, hour, MINUTE, minute, SECOND, second, MILLISECOND, millis);
        }

        public Builder setWeekDate(int weekYear, int week, int dayOfWeek) {
            setFields(WEEK_OF_YEAR, week, DAY_OF_WEEK, dayOfWeek).settings.set(CalendarSettings.WEEK_YEAR, weekYear);
            return this;
        }

        public Builder setTimeZone(TimeZone zone) {
            this.zone = requireNonNull(zone);
            return this;
        }

        public Builder setLenient(boolean lenient) {
            this.lenient = lenient;
            return this;
        }

        public Builder setLocale(Locale locale) {
            this.locale = requireNonNull(locale);
            return this;
        }

        public Builder setCalendarType(String type) {
            String name = type.equals("gregorian") ? "gregory" : type;
            if (!name.equals("gregory") && !name.equals("iso8601")) {
                throw new IllegalArgumentException("unknown calendar type: " + type);
            }
            if (this.type != null && !this.type.equals(name)) {
                throw new IllegalStateException("calendar type override");
            }
            this.type = name;
            return this;
        }

        public Builder setWeekDefinition(int firstDayOfWeek, int minimalDays) {
            if (firstDayOfWeek < 1 || firstDayOfWeek > 7 || minimalDays < 1 || minimalDays > 7) {
                throw new IllegalArgumentException();
            }
            this.firstDayOfWeek = firstDayOfWeek;
            this.minimalDays = minimalDays;
            return this;
        }

        public Calendar build() {
            boolean iso = "iso8601".equals(type);
            Calendar calendar = iso ? GregorianCalendar.iso(zone) : new GregorianCalendar(zone, locale);
            calendar.setLenient(lenient);
            if (firstDayOfWeek != 0 && !iso) {
                calendar.setFirstDayOfWeek(firstDayOfWeek);
                calendar.setMinimalDaysInFirstWeek(minimalDays);
            }
            if (instant != null) {
                calendar.setTimeInMillis(instant);
            } else if (settings.isEmpty()) {
                calendar.clear();
            } else {
                settings.applyTo(calendar).complete();
            }
            return calendar;
        }
    }
}
