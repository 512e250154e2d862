package java.text;

import java.time.format.FormatStyle;
import java.util.Date;
import java.util.Locale;

/** Writes and reads a {@link Date}. */
public abstract class DateFormat extends Format {
    public static final int FULL = 0;
    public static final int LONG = 1;
    public static final int MEDIUM = 2;
    public static final int SHORT = 3;
    public static final int DEFAULT = MEDIUM;

    private boolean lenient = true;

    protected DateFormat() {}

    public static DateFormat getInstance() {
        return new SimpleDateFormat();
    }

    public static DateFormat getDateInstance() {
        return getDateInstance(DEFAULT);
    }

    public static DateFormat getDateInstance(int style) {
        return new SimpleDateFormat(FormatStyle.values()[style].datePattern);
    }

    public static DateFormat getDateInstance(int style, Locale locale) {
        return getDateInstance(style);
    }

    public static DateFormat getTimeInstance(int style) {
        return new SimpleDateFormat(style == SHORT ? "h:mm a" : style == MEDIUM ? "h:mm:ss a" : "h:mm:ss a z");
    }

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
