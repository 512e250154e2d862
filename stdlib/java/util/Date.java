package java.util;

import java.io.Serializable;
import java.time.Instant;
import mvm.FormatsItself;

/** A moment, to the millisecond. It is shown in UTC. */
public class Date implements Serializable, Cloneable, Comparable<Date>, FormatsItself {
    private long millis;

    public Date() {
        this(System.currentTimeMillis());
    }

    public Date(long millis) {
        this.millis = millis;
    }

    public Date(int yearsSince1900, int month, int day) {
        this(yearsSince1900, month, day, 0, 0, 0);
    }

    public Date(int yearsSince1900, int month, int day, int hour, int minute) {
        this(yearsSince1900, month, day, hour, minute, 0);
    }

    public Date(int yearsSince1900, int month, int day, int hour, int minute, int second) {
        this(new GregorianCalendar(1900 + yearsSince1900, month, day, hour, minute, second).getTimeInMillis());
    }

    public static Date from(Instant instant) {
        return new Date(instant.toEpochMilli());
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long millis) {
        this.millis = millis;
    }

    private Calendar calendar() {
        Calendar calendar = Calendar.getInstance();
        calendar.setTime(this);
        return calendar;
    }

    public int getYear() {
        return calendar().get(Calendar.YEAR) - 1900;
    }

    public int getDay() {
        return calendar().get(Calendar.DAY_OF_WEEK) - Calendar.SUNDAY;
    }

    public int getMonth() {
        return calendar().get(Calendar.MONTH);
    }

    public int getDate() {
        return calendar().get(Calendar.DATE);
    }

    public int getHours() {
        return calendar().get(Calendar.HOUR_OF_DAY);
    }

    public int getMinutes() {
        return calendar().get(Calendar.MINUTE);
    }

    public int getSeconds() {
        return calendar().get(Calendar.SECOND);
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(millis);
    }

    public boolean before(Date other) {
        return millis < other.millis;
    }

    public boolean after(Date other) {
        return millis > other.millis;
    }

    @Override
    public Object clone() {
        return new Date(millis);
    }

    @Override
    String formatAs(char conversion, int detail) {
        return calendar().formatAs(conversion, detail);
    }

    @Override
    public int compareTo(Date other) {
        return Long.compare(millis, other.millis);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Date && compareTo((Date) other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(millis);
    }

    @Override
    public String toString() {
        return formatAs('t', 'c');
    }
}
