package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import mvm.text.LocaleData;

/** Writes and reads dates, through a calendar. */
public abstract class DateFormat extends Format {
    public static final int FULL = 0;
    public static final int LONG = 1;
    public static final int MEDIUM = 2;
    public static final int SHORT = 3;
    public static final int DEFAULT = MEDIUM;

    public static final int ERA_FIELD = 0;
    public static final int YEAR_FIELD = 1;
    public static final int MONTH_FIELD = 2;
    public static final int DATE_FIELD = 3;
    public static final int HOUR_OF_DAY1_FIELD = 4;
    public static final int HOUR_OF_DAY0_FIELD = 5;
    public static final int MINUTE_FIELD = 6;
    public static final int SECOND_FIELD = 7;
    public static final int MILLISECOND_FIELD = 8;
    public static final int DAY_OF_WEEK_FIELD = 9;
    public static final int DAY_OF_YEAR_FIELD = 10;
    public static final int DAY_OF_WEEK_IN_MONTH_FIELD = 11;
    public static final int WEEK_OF_YEAR_FIELD = 12;
    public static final int WEEK_OF_MONTH_FIELD = 13;
    public static final int AM_PM_FIELD = 14;
    public static final int HOUR1_FIELD = 15;
    public static final int HOUR0_FIELD = 16;
    public static final int TIMEZONE_FIELD = 17;

    private static final int LEFT_OUT = -1;

    protected Calendar calendar;
    protected NumberFormat numberFormat;

    protected DateFormat() {}

    public static final DateFormat getInstance() {
        return getDateTimeInstance(SHORT, SHORT);
    }

    public static final DateFormat getDateInstance() {
        return getDateInstance(DEFAULT);
    }

    public static final DateFormat getDateInstance(int style) {
        return getDateInstance(style, NumberFormat.defaultLocale());
    }

    public static final DateFormat getTimeInstance() {
        return getTimeInstance(DEFAULT);
    }

    public static final DateFormat getTimeInstance(int style) {
        return getTimeInstance(style, NumberFormat.defaultLocale());
    }

    public static final DateFormat getDateInstance(int style, Locale locale) {
        return standard(checked(style, "date"), LEFT_OUT, locale);
    }

    public static final DateFormat getTimeInstance(int style, Locale locale) {
        return standard(LEFT_OUT, checked(style, "time"), locale);
    }

    public static final DateFormat getDateTimeInstance() {
        return getDateTimeInstance(DEFAULT, DEFAULT);
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
        return getDateTimeInstance(dateStyle, timeStyle, NumberFormat.defaultLocale());
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
        return standard(checked(dateStyle, "date"), checked(timeStyle, "time"), locale);
    }

    private static int checked(int style, String part) {
        if (style < FULL || style > SHORT) {
            throw new IllegalArgumentException("Illegal " + part + " style " + style);
        }
        return style;
    }

    private static DateFormat standard(int dateStyle, int timeStyle, Locale locale) {
        return new SimpleDateFormat(LocaleData.text(locale, "dates/simple." + dateStyle + "." + timeStyle), locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public StringBuffer format(Date date, StringBuffer out, FieldPosition position) {
        return out.append(format(date));
    }

    public Date parse(String text, ParsePosition position) {
        try {
            Date date = parse(text.substring(position.getIndex()));
            position.setIndex(text.length());
            return date;
        } catch (ParseException e) {
            position.setErrorIndex(position.getIndex() + e.getErrorOffset());
            return null;
        }
    }

    public String format(Date date) {
        return format(date, new StringBuffer(), new FieldPosition(0)).toString();
    }

    @Override
    public final StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
        if (value instanceof Number millis) {
            return format(new Date(millis.longValue()), out, position);
        }
        if (value instanceof Date date) {
            return format(date, out, position);
        }
        throw new IllegalArgumentException("Cannot format given Object as a Date");
    }

    public Date parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Date date = parse(text, position);
        if (position.getIndex() == 0) {
            throw new ParseException("Unparseable date: \"" + text + "\"", position.getErrorIndex());
        }
        return date;
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public Calendar getCalendar() {
        return calendar;
    }

    public void setCalendar(Calendar value) {
        calendar = value;
    }

    public NumberFormat getNumberFormat() {
        return numberFormat;
    }

    public void setNumberFormat(NumberFormat value) {
        numberFormat = value;
    }

    public TimeZone getTimeZone() {
        return calendar.getTimeZone();
    }

    public void setTimeZone(TimeZone zone) {
        calendar.setTimeZone(zone);
    }

    public boolean isLenient() {
        return calendar.isLenient();
    }

    public void setLenient(boolean lenient) {
        calendar.setLenient(lenient);
    }

    @Override
    public Object clone() {
        DateFormat copy = (DateFormat) super.clone();
        copy.calendar = (Calendar) calendar.clone();
        copy.numberFormat = (NumberFormat) numberFormat.clone();
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DateFormat that && getClass() == that.getClass()
                && calendar.getFirstDayOfWeek() == that.calendar.getFirstDayOfWeek()
                && calendar.getMinimalDaysInFirstWeek() == that.calendar.getMinimalDaysInFirstWeek()
                && isLenient() == that.isLenient() && getTimeZone().equals(that.getTimeZone())
                && numberFormat.equals(that.numberFormat);
    }

    @Override
    public int hashCode() {
        return numberFormat.hashCode();
    }

    /** The parts of a date. */
    public static class Field extends Format.Field {
        private static final Field[] BY_CALENDAR_FIELD = new Field[Calendar.FIELD_COUNT];

        public static final Field ERA = new Field("era", Calendar.ERA);
        public static final Field YEAR = new Field("year", Calendar.YEAR);
        public static final Field MONTH = new Field("month", Calendar.MONTH);
        public static final Field DAY_OF_MONTH = new Field("day of month", Calendar.DAY_OF_MONTH);
        public static final Field HOUR_OF_DAY0 = new Field("hour of day", Calendar.HOUR_OF_DAY);
        public static final Field MINUTE = new Field("minute", Calendar.MINUTE);
        public static final Field SECOND = new Field("second", Calendar.SECOND);
        public static final Field MILLISECOND = new Field("millisecond", Calendar.MILLISECOND);
        public static final Field DAY_OF_WEEK = new Field("day of week", Calendar.DAY_OF_WEEK);
        public static final Field DAY_OF_YEAR = new Field("day of year", Calendar.DAY_OF_YEAR);
        public static final Field DAY_OF_WEEK_IN_MONTH = new Field("day of week in month",
                Calendar.DAY_OF_WEEK_IN_MONTH);
        public static final Field WEEK_OF_YEAR = new Field("week of year", Calendar.WEEK_OF_YEAR);
        public static final Field WEEK_OF_MONTH = new Field("week of month", Calendar.WEEK_OF_MONTH);
        public static final Field AM_PM = new Field("am pm", Calendar.AM_PM);
        public static final Field HOUR0 = new Field("hour", Calendar.HOUR);
        public static final Field HOUR_OF_DAY1 = new Field("hour of day 1", -1);
        public static final Field HOUR1 = new Field("hour 1", -1);
        public static final Field TIME_ZONE = new Field("time zone", -1);

        /** By the numbers that the constants of {@link DateFormat} give them. */
        static final Field[] NUMBERED = {ERA, YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY1, HOUR_OF_DAY0, MINUTE, SECOND,
                MILLISECOND, DAY_OF_WEEK, DAY_OF_YEAR, DAY_OF_WEEK_IN_MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, AM_PM, HOUR1,
                HOUR0, TIME_ZONE};

        private final int calendarField;

        protected Field(String name, int calendarField) {
            super(name);
            this.calendarField = calendarField;
            if (calendarField >= 0 && getClass() == Field.class) {
                BY_CALENDAR_FIELD[calendarField] = this;
            }
        }

        public static Field ofCalendarField(int field) {
            if (field < 0 || field >= Calendar.FIELD_COUNT) {
                throw new IllegalArgumentException("Unknown Calendar constant " + field);
            }
            return BY_CALENDAR_FIELD[field];
        }

        public int getCalendarField() {
            return calendarField;
        }
    }
}
