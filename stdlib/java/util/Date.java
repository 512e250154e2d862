package java.util;

import static java.util.Calendar.DAY_OF_MONTH;
import static java.util.Calendar.DAY_OF_WEEK;
import static java.util.Calendar.HOUR_OF_DAY;
import static java.util.Calendar.MINUTE;
import static java.util.Calendar.MONTH;
import static java.util.Calendar.SECOND;
import static java.util.Calendar.YEAR;

import java.io.Serializable;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import mvm.Machine;
import mvm.text.Conventions;
import mvm.time.ClassicTimes;

/** An instant, to the millisecond. Its fields are those of the default zone. */
public class Date implements Serializable, Cloneable, Comparable<Date> {
    static {
        ClassicTimes.installed = new CalendarTimes();
    }

    private long millis;

    public Date() {
        this(System.currentTimeMillis());
    }

    public Date(long millis) {
        this.millis = millis;
    }

    public Date(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    public Date(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public Date(int year, int month, int day, int hour, int minute, int second) {
        this(new GregorianCalendar(year + 1900, month, day, hour, minute, second).getTimeInMillis());
    }

    public Date(String text) {
        this(parse(text));
    }

    public static long UTC(int year, int month, int day, int hour, int minute, int second) {
        Calendar calendar = new GregorianCalendar(year + 1900, month, day, hour, minute, second);
        calendar.setTimeZone(TimeZone.getTimeZone("UTC"));
        return calendar.getTimeInMillis();
    }

    public static long parse(String text) {
        return new LooseDate(text).millis();
    }

    public static Date from(Instant instant) {
        try {
            return new Date(instant.toEpochMilli());
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private Calendar fields() {
        return new GregorianCalendar(TimeZone.shared(), millis);
    }

    private void set(int field, int value) {
        Calendar calendar = fields();
        calendar.set(field, value);
        millis = calendar.getTimeInMillis();
    }

    public int getYear() {
        return fields().get(YEAR) - 1900;
    }

    public void setYear(int year) {
        set(YEAR, year + 1900);
    }

    public int getMonth() {
        return fields().get(MONTH);
    }

    public void setMonth(int month) {
        set(MONTH, month);
    }

    public int getDate() {
        return fields().get(DAY_OF_MONTH);
    }

    public void setDate(int day) {
        set(DAY_OF_MONTH, day);
    }

    public int getHours() {
        return fields().get(HOUR_OF_DAY);
    }

    public void setHours(int hour) {
        set(HOUR_OF_DAY, hour);
    }

    public int getMinutes() {
        return fields().get(MINUTE);
    }

    public void setMinutes(int minute) {
        set(MINUTE, minute);
    }

    public int getSeconds() {
        return fields().get(SECOND);
    }

    public void setSeconds(int second) {
        set(SECOND, second);
    }

    public int getDay() {
        return fields().get(DAY_OF_WEEK) - 1;
    }

    public int getTimezoneOffset() {
        return -TimeZone.shared().getOffset(millis) / 60_000;
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long millis) {
        this.millis = millis;
    }

    public boolean before(Date other) {
        return getTime() < other.getTime();
    }

    public boolean after(Date other) {
        return getTime() > other.getTime();
    }

    @Override
    public int compareTo(Date other) {
        return Long.compare(getTime(), other.getTime());
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Date that && getTime() == that.getTime();
    }

    @Override
    public int hashCode() {
        return (int) (getTime() ^ getTime() >> 32);
    }

    @Override
    public String toString() {
        Calendar fields = fields();
        String text = fields.formatAsTime('c', Conventions.US.tableKey);
        return text.substring(0, text.lastIndexOf(' ') + 1) + fields.get(YEAR);
    }

    public String toLocaleString() {
        return DateFormat.getDateTimeInstance().format(this);
    }

    public String toGMTString() {
        DateFormat format = new SimpleDateFormat("d MMM y HH:mm:ss 'GMT'", Locale.US);
        format.setTimeZone(TimeZone.getTimeZone("GMT"));
        return format.format(this);
    }
}
