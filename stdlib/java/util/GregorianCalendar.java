package java.util;

import java.time.ZonedDateTime;
import mvm.time.CivilDays;

/** The calendar that is Julian until October 1582, or another day of change, and Gregorian since. */
public class GregorianCalendar extends Calendar {
    public static final int BC = 0;
    public static final int AD = 1;

    private static final int ONE_HOUR = 3_600_000;
    private static final long ONE_DAY = HybridDays.MILLIS_PER_DAY;
    private static final int[] MINIMA = {BC, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -13 * ONE_HOUR, 0};
    private static final int[] LEAST_MAXIMA = {AD, 292_269_054, 11, 52, 4, 28, 365, 7, 4, 1, 11, 23, 59, 59, 999,
            14 * ONE_HOUR, ONE_HOUR / 3};
    private static final int[] MAXIMA = {AD, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999,
            14 * ONE_HOUR, 2 * ONE_HOUR};

    HybridDays days = HybridDays.USUAL;

    public GregorianCalendar() {
        this(TimeZone.getDefault());
    }

    public GregorianCalendar(TimeZone zone) {
        this(zone, Locale.getDefault(Locale.Category.FORMAT));
    }

    public GregorianCalendar(Locale locale) {
        this(TimeZone.getDefault(), locale);
    }

    public GregorianCalendar(TimeZone zone, Locale locale) {
        super(zone, locale);
        setTimeInMillis(System.currentTimeMillis());
    }

    GregorianCalendar(TimeZone zone, long millis) {
        super(zone);
        setTimeInMillis(millis);
    }

    public GregorianCalendar(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute, second);
        fields[AM_PM] = hour >= 12 && hour <= 23 ? PM : AM;
        fields[HOUR] = hour - 12 * fields[AM_PM];
        turns[AM_PM] = turns[HOUR] = COMPUTED;
        isSet[AM_PM] = isSet[HOUR] = true;
    }

    public static GregorianCalendar from(ZonedDateTime time) {
        GregorianCalendar calendar = iso(TimeZone.getTimeZone(time.getZone()));
        calendar.setTime(Date.from(time.toInstant()));
        return calendar;
    }

    /** Gregorian for all time, with the weeks of ISO 8601. */
    static GregorianCalendar iso(TimeZone zone) {
        GregorianCalendar calendar = new GregorianCalendar(zone);
        calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        calendar.setFirstDayOfWeek(MONDAY);
        calendar.setMinimalDaysInFirstWeek(4);
        return calendar;
    }

    public ZonedDateTime toZonedDateTime() {
        return toInstant().atZone(getTimeZone().toZoneId());
    }

    public void setGregorianChange(Date date) {
        HybridDays changed = new HybridDays(date.getTime());
        complete();
        days = changed;
        computeFields();
    }

    public final Date getGregorianChange() {
        return new Date(days.changeMillis);
    }

    public boolean isLeapYear(int year) {
        return days.isLeap(year);
    }

    @Override
    public String getCalendarType() {
        return "gregory";
    }

    /** The year of the fields, counted through 0. */
    long year() {
        long year = isSet(YEAR) ? fields[YEAR] : 1970;
        return isSet(ERA) && fields[ERA] == BC ? 1 - year : year;
    }

    /** The local day of the instant, once the fields are complete. */
    long day() {
        return Math.floorDiv(time, ONE_DAY) + Math.floorDiv(Math.floorMod(time, ONE_DAY) + fields[ZONE_OFFSET]
                + fields[DST_OFFSET], ONE_DAY);
    }

    long weekYearOf(long day) {
        WeekRule weeks = new WeekRule(this);
        long year = days.date(day).year;
        return day < weeks.firstWeek(days.monthStart(year, 0)) ? year - 1
                : day >= weeks.firstWeek(days.monthStart(year + 1, 0)) ? year + 1 : year;
    }

    @Override
    protected void computeFields() {
        Arrays.fill(turns, COMPUTED);
        fillFields();
    }

    /** Offsets that the program has set stay. The others are those of the zone at {@code near}. */
    private void fillOffsets(long near) {
        TimeZone zone = getTimeZone();
        int standard = zone.standardOffset(near);
        fields[ZONE_OFFSET] = turns[ZONE_OFFSET] > COMPUTED ? fields[ZONE_OFFSET] : standard;
        fields[DST_OFFSET] = turns[DST_OFFSET] > COMPUTED ? fields[DST_OFFSET] : zone.getOffset(near) - standard;
    }

    private void fillFields() {
        fillOffsets(time);
        long day = day();
        int millis = (int) Math.floorMod(time % ONE_DAY + fields[ZONE_OFFSET] + fields[DST_OFFSET], ONE_DAY);
        CivilDays date = days.date(day);
        long monthStart = days.monthStart(date.year, date.month - 1);
        WeekRule weeks = new WeekRule(this);
        fields[ERA] = date.year > 0 ? AD : BC;
        fields[YEAR] = (int) (date.year > 0 ? date.year : 1 - date.year);
        fields[MONTH] = date.month - 1;
        fields[WEEK_OF_YEAR] = weeks.number(days.monthStart(weekYearOf(day), 0), day);
        fields[WEEK_OF_MONTH] = weeks.number(monthStart, day);
        fields[DAY_OF_MONTH] = date.day;
        fields[DAY_OF_YEAR] = (int) (day - days.monthStart(date.year, 0)) + 1;
        fields[DAY_OF_WEEK] = WeekRule.weekday(day);
        fields[DAY_OF_WEEK_IN_MONTH] = (int) (day - monthStart) / 7 + 1;
        fields[HOUR_OF_DAY] = millis / ONE_HOUR;
        fields[AM_PM] = fields[HOUR_OF_DAY] / 12;
        fields[HOUR] = fields[HOUR_OF_DAY] % 12;
        fields[MINUTE] = millis / 60_000 % 60;
        fields[SECOND] = millis / 1000 % 60;
        fields[MILLISECOND] = millis % 1000;
        Arrays.fill(isSet, true);
    }

    @Override
    protected void computeTime() {
        int[] given = fields.clone();
        for (int field = 0; field < FIELD_COUNT; field++) {
            boolean checked = !isLenient() && turns[field] > COMPUTED || field == ERA;
            if (checked && (given[field] < getMinimum(field) || given[field] > getMaximum(field))) {
                throw new IllegalArgumentException(isLenient() ? "Invalid era" : CalendarNames.FIELDS[field]);
            }
        }
        long local = new FieldChoice(this).localMillis();
        fillOffsets(getTimeZone().instantNear(local));
        time = local - fields[ZONE_OFFSET] - fields[DST_OFFSET];
        fillFields();
        for (int field = 0; field < FIELD_COUNT; field++) {
            if (!isLenient() && turns[field] > COMPUTED && given[field] != fields[field]) {
                String change = given[field] + " -> " + fields[field];
                fields = given;
                throw new IllegalArgumentException(CalendarNames.FIELDS[field] + ": " + change);
            }
        }
        Arrays.fill(turns, COMPUTED);
        areFieldsSet = true;
    }

    @Override
    public void add(int field, int amount) {
        if (amount != 0) {
            new CalendarSteps(this, field).add(amount);
        }
    }

    @Override
    public void roll(int field, boolean up) {
        roll(field, up ? 1 : -1);
    }

    @Override
    public void roll(int field, int amount) {
        if (amount != 0) {
            new CalendarSteps(this, field).roll(amount);
        }
    }

    @Override
    public int getMinimum(int field) {
        return MINIMA[field];
    }

    @Override
    public int getMaximum(int field) {
        return MAXIMA[field];
    }

    @Override
    public int getGreatestMinimum(int field) {
        return MINIMA[field];
    }

    @Override
    public int getLeastMaximum(int field) {
        return field > YEAR && field <= DAY_OF_WEEK_IN_MONTH
                ? Math.min(LEAST_MAXIMA[field], at(days.changeMillis).getActualMaximum(field)) : LEAST_MAXIMA[field];
    }

    private GregorianCalendar at(long millis) {
        GregorianCalendar copy = (GregorianCalendar) clone();
        copy.setTimeInMillis(millis);
        return copy;
    }

    /** This, or a copy if its fields are not yet worked out. */
    private GregorianCalendar completed() {
        GregorianCalendar whole = areFieldsSet ? this : (GregorianCalendar) clone();
        whole.setLenient(whole != this || isLenient());
        whole.complete();
        return whole;
    }

    @Override
    public int getActualMinimum(int field) {
        if (field != DAY_OF_MONTH) {
            return getMinimum(field);
        }
        GregorianCalendar whole = completed();
        return days.date(days.monthStart(whole.year(), whole.fields[MONTH])).day;
    }

    @Override
    public int getActualMaximum(int field) {
        GregorianCalendar whole = completed();
        long year = whole.year();
        long monthStart = days.monthStart(year, whole.fields[MONTH]);
        long monthEnd = days.monthStart(year, whole.fields[MONTH] + 1) - 1;
        return switch (field) {
            case YEAR -> whole.lastYear();
            case WEEK_OF_YEAR -> weeksIn(year);
            case WEEK_OF_MONTH -> new WeekRule(this).number(monthStart, monthEnd);
            case DAY_OF_MONTH -> days.date(monthEnd).day;
            case DAY_OF_YEAR -> (int) (days.monthStart(year + 1, 0) - days.monthStart(year, 0));
            case DAY_OF_WEEK_IN_MONTH ->
                    (int) (monthEnd - WeekRule.onOrAfter(monthStart, whole.fields[DAY_OF_WEEK])) / 7 + 1;
            default -> getMaximum(field);
        };
    }

    /** The last year of the era in which a {@code long} still reaches this day and time. */
    private int lastYear() {
        GregorianCalendar end = at(fields[ERA] == AD ? Long.MAX_VALUE : Long.MIN_VALUE);
        long ahead = (fields[DAY_OF_YEAR] - end.fields[DAY_OF_YEAR]) * ONE_DAY
                + Math.floorMod(time, ONE_DAY) - Math.floorMod(end.time, ONE_DAY);
        return end.fields[YEAR] - ((fields[ERA] == AD ? ahead > 0 : ahead < 0) ? 1 : 0);
    }

    int weeksIn(long year) {
        WeekRule weeks = new WeekRule(this);
        return (int) (weeks.firstWeek(days.monthStart(year + 1, 0)) - weeks.firstWeek(days.monthStart(year, 0))) / 7;
    }

    @Override
    public final boolean isWeekDateSupported() {
        return true;
    }

    @Override
    public int getWeekYear() {
        complete();
        return (int) weekYearOf(day());
    }

    @Override
    public int getWeeksInWeekYear() {
        return weeksIn(completed().getWeekYear());
    }

    @Override
    public void setWeekDate(int weekYear, int week, int dayOfWeek) {
        if (dayOfWeek < SUNDAY || dayOfWeek > SATURDAY) {
            throw new IllegalArgumentException("invalid dayOfWeek: " + dayOfWeek);
        }
        if (!isLenient() && (week < 1 || week > weeksIn(weekYear))) {
            throw new IllegalArgumentException();
        }
        setDay(new WeekRule(this).day(days.monthStart(weekYear, 0), week, dayOfWeek));
        complete();
    }

    void setYear(long year) {
        set(ERA, year > 0 ? AD : BC);
        set(YEAR, (int) (year > 0 ? year : 1 - year));
    }

    void setDay(long day) {
        CivilDays date = days.date(day);
        setYear(date.year);
        set(MONTH, date.month - 1);
        set(DAY_OF_MONTH, date.day);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GregorianCalendar that && super.equals(that)
                && days.changeMillis == that.days.changeMillis;
    }

    @Override
    public int hashCode() {
        return super.hashCode() ^ (int) (days.changeMillis / ONE_DAY);
    }
}
