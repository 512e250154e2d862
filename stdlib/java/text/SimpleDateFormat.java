package java.text;

import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import mvm.time.Dates;
import mvm.time.ParsedTime;
import mvm.time.TimePattern;

/** Writes and reads dates after a pattern, in English and UTC. */
public class SimpleDateFormat extends DateFormat {
    private String source;
    private TimePattern pattern;

    public SimpleDateFormat() {
        this("M/d/yy, h:mm a");
    }

    public SimpleDateFormat(String pattern) {
        applyPattern(pattern);
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        this(pattern);
    }

    public void applyPattern(String source) {
        this.pattern = new TimePattern(source, true);
        this.source = source;
    }

    public String toPattern() {
        return source;
    }

    @Override
    public String format(Date date) {
        Calendar calendar = Calendar.getInstance();
        calendar.setTime(date);
        return pattern.format(calendar.asTemporal());
    }

    @Override
    public Date parse(String text) throws ParseException {
        ParsedTime fields = new ParsedTime(text);
        try {
            if (pattern.parse(fields)) {
                return toDate(fields);
            }
        } catch (IllegalArgumentException outOfRange) {
            fields.position = text.length();
        }
        throw new ParseException("Unparseable date: \"" + text + "\"", fields.position);
    }

    private Date toDate(ParsedTime fields) {
        Calendar calendar = new GregorianCalendar(fields.getOrDefault(ChronoField.YEAR, 1970),
                fields.getOrDefault(ChronoField.MONTH_OF_YEAR, 1) - 1,
                fields.getOrDefault(ChronoField.DAY_OF_MONTH, fields.getOrDefault(ChronoField.DAY_OF_YEAR, 1)),
                fields.getOrDefault(ChronoField.HOUR_OF_DAY, 0), fields.getOrDefault(ChronoField.MINUTE_OF_HOUR, 0),
                fields.getOrDefault(ChronoField.SECOND_OF_MINUTE, 0));
        calendar.set(Calendar.MILLISECOND, fields.getOrDefault(ChronoField.NANO_OF_SECOND, 0) / Dates.NANOS_PER_MILLI);
        calendar.setLenient(isLenient());
        return calendar.getTime();
    }
}
