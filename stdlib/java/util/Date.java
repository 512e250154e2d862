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

    public static Date from(Instant instant) {
        return new Date(instant.toEpochMilli());
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long millis) {
        this.millis = millis;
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
    public String formatAs(char conversion, int detail) {
        Calendar calendar = Calendar.getInstance();
        calendar.setTime(this);
        return calendar.formatAs(conversion, detail);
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
