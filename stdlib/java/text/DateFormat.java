package java.text;

import java.util.Date;

/** Writes and reads a {@link Date}. */
public abstract class DateFormat extends Format {
    private boolean lenient = true;

    protected DateFormat() {}

    public abstract String format(Date date);

    public abstract Date parse(String text) throws ParseException;

    @Override
    public String format(Object value) {
        if (value instanceof Number millis) {
            return format(new Date(millis.longValue()));
        }
        if (value instanceof Date date) {
            return format(date);
        }
        throw new IllegalArgumentException("Cannot format given Object as a Date");
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean lenient) {
        this.lenient = lenient;
    }
}
